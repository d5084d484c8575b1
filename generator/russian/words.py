"""Figures followed by their words, with every noun in agreement."""

from decimal import Decimal
from functools import lru_cache

from generator.russian import figures

Forms = tuple[str, str, str]

_CENTS: Forms = ("цент", "цента", "центов")
# The unit and its hundredth. Every unit is masculine, and hundredths are written in digits.
_CURRENCIES: dict[str, tuple[Forms, Forms]] = {
    "RUB": (("рубль", "рубля", "рублей"), ("копейка", "копейки", "копеек")),
    "CNY": (("китайский юань", "китайских юаня", "китайских юаней"), ("фэнь", "фэня", "фэней")),
    "USD": (("доллар США", "доллара США", "долларов США"), _CENTS),
    "EUR": (("евро", "евро", "евро"), _CENTS),
}


@lru_cache(maxsize=4096)
def spelled(number: int, *, to: str = "cardinal", gender: str = "m", case: str = "n") -> str:
    from num2words import num2words  # loads some fifty languages, and most commands spell nothing

    if gender != "m" and number >= 1_000_000:  # the library would make the millions feminine too
        millions, rest = divmod(number, 1_000_000)
        tail = spelled(rest, gender=gender, case=case).lower() if rest else ""
        return f"{spelled(millions * 1_000_000, case=case)} {tail}".strip()
    words: str = num2words(number, lang="ru", to=to, gender=gender, case=case, animate=False)
    if words.startswith("тысяча "):  # the library's ordinals drop «одна»
        words = f"одна {words}"
    return words.replace("ё", "е").capitalize()


def money(amount: Decimal, currency: str) -> str:
    """14 930 000,00 (Четырнадцать миллионов девятьсот тридцать тысяч) рублей 00 копеек"""
    units, hundredths = divmod(int(amount * 100), 100)
    unit, hundredth = _CURRENCIES[currency]
    return (
        f"{figures.money(amount)} ({spelled(units)}) {figures.plural(units, *unit)} "
        f"{hundredths:02} {figures.plural(hundredths, *hundredth)}"
    )


def pieces(count: int) -> str:
    """21 (Двадцать одна) штука"""
    return f"{figures.whole(count)} ({spelled(count, gender='f')}) {figures.plural(count, 'штука', 'штуки', 'штук')}"


def ordinal(number: int) -> str:
    """21-й (Двадцать первый)"""
    return f"{number}-й ({spelled(number, to='ordinal')})"


def genitive(count: int, one: str, many: str, gender: str = "m") -> str:
    """What follows «в течение»: 21 (Двадцати одного) дня, 5 (Пяти) дней."""
    return f"{count} ({spelled(count, gender=gender, case='g')}) {figures.plural(count, one, many, many)}"
