from decimal import Decimal

import pytest

from generator.russian import words


@pytest.mark.parametrize(
    ("amount", "currency", "text"),
    [
        ("14930000", "RUB", "14 930 000,00 (Четырнадцать миллионов девятьсот тридцать тысяч) рублей 00 копеек"),
        ("1001.01", "RUB", "1 001,01 (Одна тысяча один) рубль 01 копейка"),
        ("22.22", "RUB", "22,22 (Двадцать два) рубля 22 копейки"),
        ("111.14", "RUB", "111,14 (Сто одиннадцать) рублей 14 копеек"),
        ("0.05", "RUB", "0,05 (Ноль) рублей 05 копеек"),
        ("2000000002", "RUB", "2 000 000 002,00 (Два миллиарда два) рубля 00 копеек"),
        ("21.03", "CNY", "21,03 (Двадцать один) китайский юань 03 фэня"),
        ("3.21", "USD", "3,21 (Три) доллара США 21 цент"),
        ("5", "EUR", "5,00 (Пять) евро 00 центов"),
    ],
)
def test_money(amount, currency, text):
    assert words.money(Decimal(amount), currency) == text


@pytest.mark.parametrize(
    ("count", "text"),
    [
        (21, "21 (Двадцать одна) штука"),
        (1_000_000, "1 000 000 (Один миллион) штук"),
        (2_002_002, "2 002 002 (Два миллиона две тысячи две) штуки"),
        (21_000_001, "21 000 001 (Двадцать один миллион одна) штука"),
    ],
)
def test_pieces(count, text):
    assert words.pieces(count) == text


def test_ordinals_and_the_genitive():
    assert words.ordinal(1092) == "1092-й (Одна тысяча девяносто второй)"
    assert words.ordinal(40) == "40-й (Сороковой)"
    assert words.genitive(21, "дня", "дней") == "21 (Двадцати одного) дня"
    assert words.genitive(90, "дня", "дней") == "90 (Девяноста) дней"
