"""What was due with each coupon, what was paid, and what a delay leads to."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from generator.bonds.bond import NOTHING, Bond
from generator.bonds.periods import Period
from generator.inputs.log import Entry
from generator.workdays.limits import Count, Duration


class Transfer(NamedTuple):
    """The money sent on one day, and all that had been sent by then. None is an amount not yet known."""

    day: date
    entries: tuple[Entry, ...]
    amount: Decimal | None
    so_far: Decimal | None
    completes: bool


@dataclass(frozen=True)
class Settlement:
    period: Period
    bonds: int
    due: Decimal | None
    transfers: tuple[Transfer, ...]
    missed: tuple[Entry, ...]
    is_assumed: bool  # due before `tracked_from`, with nothing logged

    @property
    def paid_on(self) -> date | None:
        if self.is_assumed:
            return self.period.payment
        return next((transfer.day for transfer in self.transfers if transfer.completes), None)

    @property
    def is_missed(self) -> bool:
        """Silence is never a miss; a late or short payment is."""
        if self.paid_on:
            return self.paid_on > self.period.payment
        return bool(self.missed or self.transfers)

    def unpaid_on(self, day: date) -> Decimal | None:
        """At the close of `day`."""
        sent = next((transfer.so_far for transfer in reversed(self.transfers) if transfer.day <= day), NOTHING)
        return None if self.due is None or sent is None else max(NOTHING, self.due - sent)

    def reason_on(self, day: date) -> str | None:
        """The latest reason given by `day`, or else the first one given at all."""
        given = [entry for entry in self.missed if entry.date <= day] or self.missed[:1]
        return given[-1]["reason"] if given else None


def settlement(bond: Bond, number: int) -> Settlement:
    period = bond.period(number)
    paid = bond.logged_for("paid", number)
    missed = tuple(bond.logged_for("payment-missed", number))
    bonds = next((entry["bonds"] for entry in paid if "bonds" in entry.fields), None)
    bonds = bond.earning(period) if bonds is None else bonds
    due = None if period.per_bond is None else period.per_bond * bonds
    transfers: list[Transfer] = []
    for day in sorted({entry.date for entry in paid}):
        entries = tuple(entry for entry in paid if entry.date == day)
        before = transfers[-1].so_far if transfers else NOTHING
        if before is None or any("amount" not in entry.fields for entry in entries):
            so_far = due
        else:
            so_far = before + sum(entry["amount"] for entry in entries)
        amount = None if so_far is None or before is None else so_far - before
        transfers.append(Transfer(day, entries, amount, so_far, due is None or so_far is None or so_far >= due))
        if transfers[-1].completes:
            break
    is_history = period.payment < (bond.terms.tracked_from or date.min) and period.payment <= bond.today
    return Settlement(period, bonds, due, tuple(transfers), missed, is_history and not paid and not missed)


def grace_end(bond: Bond, owed: Settlement) -> Count:
    """The last day on which paying averts a default. Money sent in part goes to the coupon first."""
    own, usual = bond.terms.default_after, bond.conventions.default_after

    def counted(part: str) -> Count:
        length: Duration = getattr(own, part, None) or getattr(usual, part)
        return length.after("payment").counted_from(owed.period.payment, bond.calendar)

    for_coupon, principal = counted("coupon"), (owed.period.principal + owed.period.premium) * owed.bonds
    if not principal:
        return for_coupon
    unpaid = owed.unpaid_on(for_coupon.day)
    if unpaid is not None and unpaid <= principal:
        return counted("principal")
    return min(for_coupon, counted("principal"), key=lambda count: count.day)
