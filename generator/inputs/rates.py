"""A coupon's rate: a number, or a formula over an index."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Annotated

from generator.inputs import values, yaml_tree
from generator.inputs.records import Percent, ReadBy, Record, Slug, limit_from, read_record
from generator.inputs.values import Unreadable
from generator.problems import Place, Problem, Refusal, error, warning
from generator.russian import figures
from generator.workdays.limits import Limit


class Formula(Record):
    index: Slug
    spread: Annotated[Decimal, ReadBy(values.signed_percent)] = Decimal(0)
    cap: Percent | None = None
    floor: Percent | None = None
    fixing: Annotated[Limit, limit_from("period_start", "period_end")] | None = None
    daily_lag: Annotated[int, ReadBy(values.between(0, 366))] | None = None

    def verify(self) -> None:
        if (self.fixing is None) == (self.daily_lag is None):
            hint = "fixing — если ставка определяется на весь период, daily_lag — если доход считается по дням"
            raise Unreadable("в формуле нужно ровно одно из полей fixing и daily_lag", hint)
        if self.cap is not None and self.floor is not None and self.floor > self.cap:
            raise Unreadable("нижняя граница ставки (floor) выше верхней (cap)")

    def rate(self, index_value: Decimal) -> Decimal:
        """Never below zero: holders do not pay the issuer."""
        rate = max(index_value + self.spread, self.floor or Decimal(0))
        return rate if self.cap is None else min(rate, self.cap)


def rate(value: object) -> Decimal | Formula:
    if isinstance(value, str) and value.lstrip().startswith("{"):  # a formula in one cell or one option
        try:
            value = yaml_tree.parse(value, "").root
        except Refusal as refusal:
            raise Unreadable(f"формула не читается: {refusal.problems[0].message}") from None
    return read_record(Formula, value) if isinstance(value, dict) else values.percent(value)


def fraction_doubt(read: Decimal | Formula, typed: object, place: Place) -> Iterator[Problem]:
    """0,195 is how Excel holds 19,5%. A rate of 0,01% is real: issuers set it to push holders to a put."""
    if isinstance(read, Decimal) and Decimal("0.01") < read < 1 and "%" not in str(typed):
        hint = f"Напишите {figures.percent(read * 100)} или, если ставка верна, {figures.percent(read)}"
        report = warning if read == round(read, 2) else error  # real rates stop at hundredths
        message = f"ставка прочитана как {figures.percent(read)} годовых, а похожа на долю"
        yield report(place, "rate-looks-like-fraction", message, hint)


Rate = Annotated[Decimal | Formula, ReadBy(rate, {"type": ["string", "number", "object"]})]
