"""Coupon numbers, and the parts of the nominal repaid with them, as people type them."""

import re
from decimal import Decimal
from typing import NamedTuple

from generator.inputs import bounds
from generator.inputs.values import (
    DASHES,
    Unreadable,
    format_hint,
    money,
    number,
    percent,
    quoted,
    several,
    split_currency,
    text,
)


class Span(NamedTuple):
    """Consecutive coupons. `typed` keeps two spellings of one span apart, so that the overlap is reported."""

    first: int
    last: int
    typed: str = ""

    @property
    def numbers(self) -> range:
        return range(self.first, self.last + 1)

    def __str__(self) -> str:
        return str(self.first) if self.first == self.last else f"{self.first}-{self.last}"

    def __repr__(self) -> str:
        return str(self)


def span(value: object) -> Span:
    typed = text(value)
    match = re.fullmatch(r"(\d{1,5})(?:[.,]0+)?(?: ?- ?(\d{1,5}))?", typed.translate(DASHES), re.ASCII)
    if not match:
        raise Unreadable(f"{quoted(typed)} — не номер купона и не диапазон номеров", format_hint(typed, "5 или 5-8"))
    first, last = int(match[1]), int(match[2] or match[1])
    if not 1 <= first <= last <= bounds.PERIODS:
        raise Unreadable(f"номера купонов {quoted(typed)} должны идти по возрастанию, от 1 до {bounds.PERIODS}")
    return Span(first, last, str(value))


def coupon(value: object) -> int:
    first, last, typed = span(value)
    if first != last:
        raise Unreadable(f"здесь нужен один купон, а указаны {quoted(typed)}", "Сделайте по записи на каждый купон")
    return first


def coupon_list(value: object) -> tuple[int, ...]:
    return tuple(sorted({number for each in several(span)(value) for number in each.numbers}))


class Part(NamedTuple):
    """A part of the nominal: money in `currency`, or per cent of the original nominal if that is None."""

    size: Decimal
    currency: str | None


def read_part(value: object) -> Part:
    typed = text(value)
    if typed.endswith("%"):
        return Part(percent(typed), None)
    if (currency := split_currency(typed)[1]) is None:
        number(typed)
        raise Unreadable(f"неясно, проценты {quoted(typed)} или деньги", f"Напишите «{typed}%» или «{typed} RUB»")
    return Part(money(typed), currency)


def parts(value: object) -> tuple[tuple[Span, Part], ...]:
    """`{8: 25%, 10: 250 RUB}`, or in one cell `8: 25%; 10: 250 RUB`."""
    if isinstance(value, dict):
        pairs = list(value.items())
    else:
        pairs = [pair.partition(":")[::2] for pair in re.split(r";|, ", text(value).strip("{}"))]
    if not pairs or not all(size for _, size in pairs):
        raise Unreadable("нужны номера купонов и части номинала", "Пример: «8: 25%; 10: 250 RUB»")
    return tuple(sorted(((span(coupons), read_part(size)) for coupons, size in pairs), key=lambda pair: pair[0]))
