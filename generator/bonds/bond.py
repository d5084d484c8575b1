"""One issue as its terms and a set of log entries make it.

The same class gives the issuer's private picture (all entries) and the public one (the disclosed entries), so it
must make sense of any subset of a valid log.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import ROUND_HALF_UP, Decimal
from functools import cached_property
from typing import NamedTuple

from generator.bonds.interest import daily_rates, interest
from generator.bonds.periods import Coupon, Period, boundaries, undated_days
from generator.inputs.coupons import Span
from generator.inputs.indexes import UNKNOWN, Index
from generator.inputs.log import Entry
from generator.inputs.rates import Formula
from generator.inputs.rulebooks import Rulebook
from generator.inputs.terms import Terms, in_money
from generator.inputs.values import KOPECK
from generator.workdays.calendar import DAY, Calendar

NOTHING = Decimal("0.00")
# How each event changes the number of bonds with holders, and on the issuer's own account.
_MOVEMENTS = {
    "put-settled": (-1, 1),
    "buyback-settled": (-1, 1),
    "bonds-resold": (1, -1),
    "redeemed-on-demand": (-1, 0),
    "bonds-cancelled": (0, -1),
}


class Call(NamedTuple):
    entry: Entry
    coupon: int
    day: date
    premium: Decimal


class Holdings(NamedTuple):
    outstanding: int
    held_by_issuer: int


def coupons_of(decision: Entry) -> Span:
    """The coupons that a rate decision covers. An auction sets the first unless it says otherwise."""
    span: Span = decision.get("coupons", Span(1, 1))
    return span


@dataclass(eq=False)
class Bond:
    terms: Terms
    entries: Sequence[Entry]  # by date
    conventions: Rulebook  # the defaults for what the terms leave out
    calendar: Calendar
    indexes: Mapping[str, Index]
    today: date
    indexes_through: date = date.max
    _periods: dict[int, Period] = field(default_factory=dict, init=False, repr=False)

    def as_of(self, day: date) -> "Bond":
        """The bond as it could be known on an earlier day."""
        known = self.entries[: bisect_right(self.entries, day, key=lambda entry: entry.date)]
        return replace(self, entries=known, today=day, indexes_through=day)

    @cached_property
    def _by_event(self) -> dict[str, list[Entry]]:
        grouped: dict[str, list[Entry]] = {}
        for entry in self.entries:
            grouped.setdefault(entry.event, []).append(entry)
        return grouped

    def logged(self, *events: str) -> list[Entry]:
        """Entries of these events, by date."""
        if len(events) == 1:
            return self._by_event.get(events[0], [])
        return sorted((entry for event in events for entry in self.logged(event)), key=lambda entry: entry.date)

    @cached_property
    def _by_coupon(self) -> dict[tuple[str, int], list[Entry]]:
        grouped: dict[tuple[str, int], list[Entry]] = {}
        for entry in self.logged("paid", "payment-missed", "put-settled"):
            grouped.setdefault((entry.event, entry["coupon"]), []).append(entry)
        return grouped

    def logged_for(self, event: str, coupon: int) -> list[Entry]:
        return self._by_coupon.get((event, coupon), [])

    def index(self, formula: Formula) -> Index:
        return self.indexes.get(formula.index, UNKNOWN).as_of(self.indexes_through)

    @cached_property
    def start(self) -> date | None:
        scheduled = self.logged("placement-scheduled")
        return scheduled[-1]["start"] if scheduled else self.terms.placement.start

    @cached_property
    def placement_end(self) -> date | None:
        """The day the placement ended or, until that is logged, the last day that the terms allow."""
        if completed := self.logged("placement-completed"):
            return completed[0].date
        ends = self.terms.placement.ends
        return ends.counted_from(self.start, self.calendar).day if ends and self.start else None

    @cached_property
    def annulment(self) -> Entry | None:
        """An issue that failed or was declared invalid pays nothing more."""
        return next(iter(self.logged("issue-failed", "issue-invalid")), None)

    @cached_property
    def ends(self) -> tuple[date, ...]:
        """Item N is the end of period N as issued, whatever was called; item 0 is the start."""
        return boundaries(self.start, self.terms.coupons) if self.start else ()

    def number_ending_on_or_after(self, day: date) -> int:
        return max(1, bisect_left(self.ends, day))

    @cached_property
    def call(self) -> Call | None:
        if not (self.ends and (decided := self.logged("call-decided"))):
            return None
        entry = decided[0]
        day = entry.get("call_date") or self.ends[entry["coupon"]]
        if not self.ends[0] < day <= self.ends[-1]:
            return None
        offered = [option["premium"] for option in self.options_on(day) if "premium" in option.fields]
        by_terms = self.terms.call.premium if self.terms.call else None
        premium = entry.get("premium", offered[-1] if offered else by_terms or NOTHING)
        return Call(entry, self.number_ending_on_or_after(day), day, premium)

    def options_on(self, day: date) -> list[Entry]:
        return [option for option in self.logged("call-option-set") if day in self.option_dates(option)]

    def option_dates(self, option: Entry) -> list[date]:
        ends = [self.ends[number] for number in option.get("call_coupons", ())] if self.ends else []
        return [*ends, *option.get("call_dates", ())]

    @cached_property
    def call_dates(self) -> list[date]:
        """The dates that the terms and the logged options name for a call."""
        named = {day for option in self.logged("call-option-set") for day in self.option_dates(option)}
        if self.terms.call and self.ends:
            named.update(self.terms.call.dates, (self.ends[number] for number in self.terms.call.coupons))
        return sorted(named)

    def barrier_call_date(self, barrier: Entry) -> date | None:
        """The later of the period's end and the shortest notice after the event."""
        if not (self.conventions.barrier_call and self.ends and barrier.date <= self.ends[-1]):
            return None
        soonest = self.conventions.barrier_call.moved(barrier.date, 1, self.calendar)
        return max(soonest, self.ends[self.number_ending_on_or_after(barrier.date)])

    @property
    def last(self) -> int:
        """The number of the coupon with which the bond is redeemed."""
        return self.call.coupon if self.call else self.terms.coupons.total

    @cached_property
    def decisions(self) -> list[Entry]:
        return self.logged("rate-set", "auction-held")

    @cached_property
    def rates(self) -> dict[int, Decimal | Formula]:
        said = [*self.terms.coupons.rates.items(), *((coupons_of(entry), entry["rate"]) for entry in self.decisions)]
        return {number: rate for span, rate in said for number in span.numbers}

    def decision_on(self, number: int) -> Entry | None:
        return next((entry for entry in self.decisions if number in coupons_of(entry).numbers), None)

    @cached_property
    def stated_amounts(self) -> dict[int, Decimal]:
        return {number: amount for span, amount in self.terms.coupons.amounts.items() for number in span.numbers}

    @cached_property
    def first_unset(self) -> int | None:
        """The first coupon that still needs a rate."""
        settled = self.rates.keys() | self.stated_amounts.keys()
        return next((number for number in range(1, self.last + 1) if number not in settled), None)

    @cached_property
    def instalments(self) -> dict[int, Decimal]:
        logged = (pair for entry in self.logged("amortization-set") for pair in entry["parts"])
        parts = [*self.terms.amortization.items(), *logged]
        return {number: in_money(part, self.terms) for span, part in parts for number in span.numbers}

    def nominal_in(self, number: int) -> Decimal:
        return self.terms.nominal - sum(part for each, part in self.instalments.items() if each < number)

    def _coupon(self, number: int, days: int | None) -> Coupon:
        nominal, rate = self.nominal_in(number), self.rates.get(number)
        principal = nominal if number == self.last else self.instalments.get(number, NOTHING)
        if isinstance(rate, Formula):
            return Coupon(number, nominal, principal, rate, None, None)
        amount = None if rate is None or not days else interest(nominal, rate * days, self.terms.coupons.rounding)
        return Coupon(number, nominal, principal, None, rate, amount)

    def coupon(self, number: int) -> Coupon:
        """A period if the placement has a date; otherwise as much as is known without one."""
        if self.start:
            return self.period(number)
        coupon = self._coupon(number, undated_days(number, self.terms.coupons))
        return replace(coupon, amount=self.stated_amounts.get(number, coupon.amount))

    def period(self, number: int) -> Period:
        if number not in self._periods:
            self._periods[number] = self._period(number)
        return self._periods[number]

    def _period(self, number: int) -> Period:
        call = self.call if self.call and self.call.coupon == number else None
        start, end = self.ends[number - 1], call.day if call else self.ends[number]
        payment = self.calendar.on_or_after(end)
        record_limit = self.terms.record_date or self.conventions.record_date
        assert record_limit, "the common rulebook has one"
        record = record_limit.counted_from(payment if record_limit.anchor == "payment" else end, self.calendar).day
        coupon = self._coupon(number, (end - start).days)
        rate, amount, fixing, index_value = coupon.rate, coupon.amount, None, None
        if formula := coupon.formula:
            if formula.fixing:
                anchor = start if formula.fixing.anchor == "period_start" else self.ends[number]
                fixing = formula.fixing.counted_from(anchor, self.calendar).day
                index_value = self.index(formula).on(fixing)
                rate = None if index_value is None else formula.rate(index_value)
            else:
                fixing = end - DAY * (formula.daily_lag or 0)
            amount = self._earned(coupon.nominal, rate, formula, start, end)
        is_whole = end == self.ends[number]  # what the terms state is for a period that was not cut short
        return Period(
            number=number,
            nominal=coupon.nominal,
            principal=coupon.principal,
            formula=formula,
            rate=rate,
            amount=self.stated_amounts.get(number, amount) if is_whole else self._cut(number, amount, end),
            start=start,
            end=end,
            payment=payment,
            record=self.terms.coupons.record_dates.get(number, record) if is_whole else record,
            provisional=not (self.calendar.is_known(payment) and self.calendar.is_known(record)),
            premium=call.premium if call else NOTHING,
            fixing=fixing,
            index_value=index_value,
            computed_amount=amount,
            computed_record=record,
        )

    def _earned(
        self, nominal: Decimal, rate: Decimal | None, formula: Formula | None, start: date, until: date
    ) -> Decimal | None:
        days = (until - start).days
        if formula and formula.daily_lag is not None:
            rates = daily_rates(formula, self.index(formula), start, until)
            rate_days = sum(rates, Decimal(0)) if len(rates) == days else None
        else:
            rate_days = None if rate is None else rate * days
        return None if rate_days is None else interest(nominal, rate_days, self.terms.coupons.rounding)

    def _cut(self, number: int, earned: Decimal | None, day: date) -> Decimal | None:
        """Interest up to a day inside a period. With a stated amount and no rate, it is that amount pro rata."""
        if earned is not None or number in self.rates or number not in self.stated_amounts:
            return earned
        start, end = self.ends[number - 1 : number + 1]
        return (self.stated_amounts[number] * (day - start).days / (end - start).days).quantize(KOPECK, ROUND_HALF_UP)

    @cached_property
    def periods(self) -> list[Period]:
        return [self.period(number) for number in range(1, self.last + 1)] if self.start else []

    @property
    def coupons(self) -> list[Coupon]:
        return [self.coupon(number) for number in range(1, self.last + 1)]

    @property
    def maturity(self) -> date | None:
        return self.ends[-1] if self.ends else None

    def period_on(self, day: date) -> Period | None:
        """A period's end belongs to the next one, whose accrued interest is then zero."""
        number = bisect_right(self.ends, day)
        return self.period(number) if 0 < number <= self.last and day < self.period(number).end else None

    def accrued(self, day: date) -> Decimal | None:
        """None outside the bond's life, and while the rate is unknown."""
        if not (period := self.period_on(day)):
            return NOTHING if self.start and day == self.period(self.last).end else None
        if day == period.start:
            return NOTHING
        return self._cut(
            period.number, self._earned(period.nominal, period.rate, period.formula, period.start, day), day
        )

    @cached_property
    def placed(self) -> int:
        completed = self.logged("placement-completed")
        return completed[0]["placed"] if completed else self.terms.placement.placed or self.terms.quantity

    @cached_property
    def movements(self) -> list[tuple[Entry, Holdings]]:
        """Each purchase, resale or cancellation, with the holdings that it leaves."""
        holdings, steps = Holdings(self.placed, 0), []
        for entry in self.logged(*_MOVEMENTS):
            with_holders, with_issuer = (sign * entry["bonds"] for sign in _MOVEMENTS[entry.event])
            holdings = Holdings(holdings.outstanding + with_holders, holdings.held_by_issuer + with_issuer)
            steps.append((entry, holdings))
        return steps

    def holdings(self, day: date) -> Holdings:
        """At the close of `day`."""
        return next((left for entry, left in reversed(self.movements) if entry.date <= day), Holdings(self.placed, 0))

    def earning(self, coupon: Coupon) -> int:
        """The bonds that a coupon is paid on: those with holders on its record date."""
        return max(0, self.holdings(coupon.record if isinstance(coupon, Period) else date.max).outstanding)

    def is_listed(self, day: date) -> bool:
        return self.terms.listed or any(entry.date <= day for entry in self.logged("listed"))
