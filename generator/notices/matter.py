"""The figures behind a notice. Templates word them and do no arithmetic."""

from dataclasses import dataclass, replace
from datetime import date
from decimal import ROUND_DOWN, Decimal
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

from generator.bonds.bond import Bond
from generator.bonds.periods import Coupon, Period
from generator.bonds.puts import Put, put_in, put_numbers, put_terms
from generator.bonds.settlements import Settlement, settlement
from generator.duties.duty import Duty
from generator.inputs.log import Entry
from generator.inputs.rules import PutTerms
from generator.inputs.terms import in_money
from generator.inputs.values import KOPECK


def _times(amount: Decimal | None, count: int) -> Decimal | None:
    return None if amount is None else amount * count


def _share(part: Decimal | int | None, of: Decimal | int | None) -> Decimal | None:
    """Rounded down, so that a shortfall never reads as 100%."""
    if part is None or of is None:
        return None
    return min(Decimal(100), Decimal(part) * 100 / of).quantize(KOPECK, ROUND_DOWN) if of else Decimal(100)


class Accrual(NamedTuple):
    """Consecutive coupons of equal size."""

    first: Coupon
    last: Coupon
    bonds: int
    total: Decimal | None


class Owed(NamedTuple):
    settlement: Settlement
    coupon_total: Decimal | None
    principal_total: Decimal
    premium_total: Decimal
    unpaid: Decimal | None
    sent: Decimal | None
    sent_share: Decimal | None

    @property
    def sent_per_bond(self) -> Decimal | None:
        """Rounded down: holders are never told of a kopeck that they do not get."""
        bonds = self.settlement.bonds
        return (self.sent / bonds).quantize(KOPECK, ROUND_DOWN) if self.sent is not None and bonds else None


class Instalment(NamedTuple):
    coupon: Coupon
    share: Decimal | None
    left: Decimal


@dataclass
class Matter:
    duty: Duty
    bond: Bond

    @cached_property
    def coupons(self) -> list[Coupon]:
        span = self.duty.occasion.facts["coupons"]
        return [self.bond.coupon(number) for number in span.numbers]

    @property
    def periods(self) -> list[Period]:
        return [coupon for coupon in self.coupons if isinstance(coupon, Period)]

    @cached_property
    def accruals(self) -> list[Accrual]:
        accruals = []
        for (_, amount, bonds), same in groupby(
            self.coupons, lambda each: (each.rate, each.amount, self.bond.earning(each))
        ):
            run = list(same)
            accruals.append(Accrual(run[0], run[-1], bonds, _times(amount, bonds)))
        return accruals

    @property
    def put_numbers(self) -> list[int]:
        """The puts on either side of the coupons that a decision covers."""
        span = self.duty.occasion.facts["coupons"]
        return [number for number in put_numbers(self.bond) if number in (span.first - 1, span.last)]

    def put(self, number: int) -> Put:
        return put_in(self.bond, number)

    @property
    def put_terms(self) -> PutTerms:
        return put_terms(self.bond)

    def owed_on(self, day: date) -> Owed:
        """At the close of `day`; for a part payment, just after it."""
        owed = settlement(self.bond, self.duty.occasion.facts["coupon"])
        period, unpaid = owed.period, owed.unpaid_on(day)
        if (position := self.duty.occasion.facts.get("transfer")) is not None:
            unpaid = replace(owed, transfers=owed.transfers[: position + 1]).unpaid_on(day)
        if owed.is_assumed:
            unpaid = Decimal(0)
        sent = None if owed.due is None or unpaid is None else owed.due - unpaid
        totals = _times(period.amount, owed.bonds), period.principal * owed.bonds, period.premium * owed.bonds
        return Owed(owed, *totals, unpaid, sent, _share(sent, owed.due))

    @property
    def placed_share(self) -> Decimal | None:
        return _share(self.bond.placed, self.bond.terms.quantity)

    @property
    def redeemed(self) -> int:
        """Bonds on the issuer's own account are written off with the rest."""
        return sum(self.bond.holdings(self.duty.occasion.governed_on))

    def instalments(self, entry: Entry) -> list[Instalment]:
        terms = self.bond.terms
        parts = ((number, in_money(part, terms)) for span, part in entry["parts"] for number in span.numbers)
        return [
            Instalment(self.bond.coupon(number), _share(part, terms.nominal), self.bond.nominal_in(number) - part)
            for number, part in parts
        ]

    def price_on(self, day: date) -> Decimal | None:
        """The outstanding nominal with accrued interest."""
        period, accrued = self.bond.period_on(day), self.bond.accrued(day)
        return period.nominal + accrued if period and accrued is not None else None

    def income_due(self, paid: Entry) -> date:
        """The date that the entry gives, or that was named when the income was determined."""
        determined = [entry["payment"] for entry in self.bond.logged("income-determined") if entry.date <= paid.date]
        due: date = paid.get("payment") or (determined[-1] if determined else paid.date)
        return due

    times = staticmethod(_times)
