"""Dates and numbers as a Russian document prints them."""

import re
from datetime import date
from decimal import Decimal
from functools import lru_cache

MONTHS = (
    "января", "февраля", "марта", "апреля", "мая", "июня",
    "июля", "августа", "сентября", "октября", "ноября", "декабря",
)  # fmt: skip
WEEKDAYS = ("пн", "вт", "ср", "чт", "пт", "сб", "вс")
CURRENCY_SIGNS = {"RUB": "руб.", "CNY": "юан.", "USD": "долл. США", "EUR": "евро"}

# The space comes first in the pattern because the regex engine then skips straight to spaces.
_BREAKABLE = re.compile(r" (?:(?<=\d )(?=\d{3}\b)|(?<=№ )|(?<= [гд]\. )|(?=[—–] ))")


@lru_cache(maxsize=16384)
def day(value: date) -> str:
    return f"{value.day:02}.{value.month:02}.{value.year}"


def day_and_weekday(value: date) -> str:
    return f"{day(value)} ({WEEKDAYS[value.weekday()]})"


def long_day(value: date) -> str:
    return f"{value.day}\u00a0{MONTHS[value.month - 1]} {value.year}"


def whole(value: int) -> str:
    return f"{value:,}".replace(",", " ")


def money(value: Decimal) -> str:
    return f"{value:,.2f}".replace(",", " ").replace(".", ",")


def precise(value: Decimal) -> str:
    """With a point and at least two decimals, never rounded: how JSON gives rates and money."""
    return f"{value:.2f}" if value == round(value, 2) else f"{value.normalize():f}"


def percent(value: Decimal) -> str:
    return precise(value).replace(".", ",") + "%"


def plural(count: int, one: str, few: str, many: str) -> str:
    """The form of a noun after `count`: 1 день, 2 дня, 5 дней."""
    if 11 <= count % 100 <= 14:
        return many
    return one if count % 10 == 1 else few if 2 <= count % 10 <= 4 else many


def counted(count: int, one: str, few: str, many: str) -> str:
    return f"{whole(count)} {plural(count, one, few, many)}"


def file_size(size: int) -> str:
    if size < 1024 * 1024:
        return f"{max(1, round(size / 1024))} КБ"
    return f"{size / 1024 / 1024:.1f} МБ".replace(".", ",")


def unbroken(text: str) -> str:
    """For pages and paper: no line break inside a number, after №, «г.» or «д.», or before a dash."""
    return _BREAKABLE.sub("\u00a0", text)
