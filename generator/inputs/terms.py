"""terms.yaml: what the issue decision says."""

from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Decimal
from itertools import pairwise
from typing import Annotated

from generator.inputs import bounds, identifiers, values
from generator.inputs.coupons import Part, Span, coupon, read_part
from generator.inputs.rates import Rate
from generator.inputs.records import Coupons, Day, Days, Flag, Money, ReadBy, Record, Text, choice, limit_from
from generator.inputs.rules import CouponList, Governed, Grace, PutTerms, RecordDate
from generator.inputs.values import Unreadable
from generator.inputs.yaml_tree import Document
from generator.problems import Problem, error
from generator.russian import figures
from generator.workdays.limits import Limit

_Days = Annotated[int, ReadBy(values.between(1, 366 * bounds.BOND_YEARS))]
_Bonds = Annotated[int, ReadBy(values.between(1, 10**12))]
_LARGEST_ISSUE = 10**15


class Registration(Record):
    number: Annotated[str, ReadBy(identifiers.latin)]
    date: Day | None = None
    authority: Text | None = None


class Placement(Record):
    start: Day | None = None
    method: Annotated[str, choice("open", "closed", открытая="open", закрытая="closed")] = "open"
    ends: Annotated[Limit, limit_from("start")] | None = None
    buyers: Text | None = None
    placed: _Bonds | None = None


class CouponTerms(Record):
    count: Annotated[int, ReadBy(values.between(1, bounds.PERIODS))] | None = None
    days: _Days | None = None
    months: Annotated[int, ReadBy(values.between(1, 12 * bounds.BOND_YEARS))] | None = None
    ends: Days = ()
    first_days: _Days | None = None
    first_end: Day | None = None
    rates: dict[Coupons, Rate] = {}
    amounts: dict[Coupons, Money] = {}
    record_dates: dict[Annotated[int, ReadBy(coupon)], Day] = {}
    rounding: Annotated[str, choice("half-up", "down")] = "half-up"

    def verify(self) -> None:
        if sum(map(bool, (self.days, self.months, self.ends))) != 1:
            raise Unreadable("периоды задает ровно одно из полей days, months и ends")
        if not self.ends and not self.count:
            raise Unreadable("не указано число купонов (count)", code="missing-field")
        if self.ends and self.count not in (None, len(self.ends)):
            raise Unreadable(f"в count указано {self.count}, а дат в ends — {len(self.ends)}")
        if sum(map(bool, (self.first_days, self.first_end, self.ends))) > 1:
            raise Unreadable("первый период задает только одно из полей first_days, first_end и ends")
        for earlier, later in pairwise(self.ends):
            if later <= earlier:
                raise Unreadable(f"даты в ends должны возрастать, а {figures.day(later)} не позже предыдущей")
        if self.total > bounds.PERIODS or self.total * (self.days or (self.months or 0) * 30) > 366 * bounds.BOND_YEARS:
            message = f"в выпуске может быть до {bounds.PERIODS} периодов и до {bounds.BOND_YEARS} лет"
            raise Unreadable(message, code="too-large")

    @property
    def total(self) -> int:
        return self.count or len(self.ends)


class CallTerms(Record):
    coupons: CouponList = ()
    dates: Days = ()
    premium: Money | None = None


class Terms(Governed):
    series: Text
    security: Text
    registration: Registration
    nominal: Money
    quantity: _Bonds
    coupons: CouponTerms
    isin: Annotated[str, ReadBy(identifiers.isin)] | None = None
    cfi: Annotated[str, ReadBy(identifiers.latin)] | None = None
    programme: Text | None = None
    currency: Annotated[str, choice("RUB", "CNY", "USD", "EUR", RUR="RUB", SUR="RUB")] = "RUB"
    listed: Flag = True
    qualified: Flag = False
    placement: Placement = Placement()
    amortization: dict[Coupons, Annotated[Part, ReadBy(read_part)]] = {}
    record_date: RecordDate | None = None
    put: PutTerms | None = None
    call: CallTerms | None = None
    default_after: Grace | None = None


def _misnumbered(spans: Mapping[Span, object], total: int, document: Document, *path: str) -> Iterator[Problem]:
    taken: set[int] = set()
    for span in spans:
        place = document.at(*path, span.typed)
        if span.last > total:
            yield error(place, "no-such-coupon", f"купона {span.last} нет: всего купонов {total}")
        elif twice := taken.intersection(span.numbers):
            yield error(place, "coupon-twice", f"купон {min(twice)} указан в {path[-1]} дважды")
        taken.update(span.numbers)


def impossibilities(terms: Terms, document: Document) -> Iterator[Problem]:
    """What is wrong between fields that are each readable."""
    total = terms.coupons.total
    if not 0 < terms.nominal * terms.quantity <= _LARGEST_ISSUE:
        yield error(document.at("nominal"), "bad-value", "номинал равен нулю или объем выпуска неправдоподобно велик")
    root = document.root
    for path, sums in (
        (("nominal",), [root["nominal"]]),
        (("coupons", "amounts"), root["coupons"].get("amounts", {}).values()),
        (("call", "premium"), [root.get("call", {}).get("premium", "0")]),
    ):
        if foreign := values.currencies(sums) - {terms.currency}:
            message = f"сумма указана в {min(foreign)}, а валюта выпуска (currency) — {terms.currency}"
            yield error(document.at(*path), "wrong-currency", message)
    if (terms.placement.placed or 0) > terms.quantity:
        yield error(document.at("placement", "placed"), "too-many-bonds", "размещено больше облигаций, чем выпущено")
    yield from _misnumbered(terms.coupons.rates, total, document, "coupons", "rates")
    yield from _misnumbered(terms.coupons.amounts, total, document, "coupons", "amounts")
    yield from _misnumbered(terms.amortization, total, document, "amortization")
    for path, numbers in (
        (("coupons", "record_dates"), terms.coupons.record_dates),
        (("put", "coupons"), terms.put.coupons if terms.put else ()),
        (("call", "coupons"), terms.call.coupons if terms.call else ()),
    ):
        yield from _misnumbered({Span(number, number): None for number in numbers}, total, document, *path)
    if (start := terms.placement.start) and (end := first_end(terms)) and end <= start:
        yield error(document.at("coupons"), "bad-value", "первый период кончается не позже начала размещения")


def first_end(terms: Terms) -> date | None:
    """The end of the first period, where the terms give it as a date."""
    return terms.coupons.ends[0] if terms.coupons.ends else terms.coupons.first_end


def in_money(part: Part, terms: Terms) -> Decimal:
    if part.currency:
        return part.size
    return (terms.nominal * part.size / 100).quantize(values.KOPECK, "ROUND_HALF_UP")
