"""Rules as they are written, in a rulebook or under `deadlines` in a term file."""

from datetime import date, time
from typing import Annotated, Literal

from generator.inputs import coupons, dates, values
from generator.inputs.records import (
    SCALAR_OR_LIST,
    Day,
    FileName,
    Flag,
    Format,
    Length,
    ReadBy,
    Record,
    Slug,
    Text,
    choice,
    limit_from,
    slots,
)
from generator.inputs.values import Unreadable
from generator.workdays.limits import Duration, Limit

Limits = tuple[Limit, ...] | Literal["off"]
KINDS = {
    "placement": "Эмиссия и размещение",
    "income": "Начисленные доходы",
    "payment": "Выплаты",
    "redemption": "Погашение",
    "purchase": "Оферты и приобретение",
    "default": "Неисполнение и права владельцев",
    "report": "Отчетность",
    "other": "Иные события",
    "correction": "Исправления",
}


def _is_off(value: object) -> bool:
    return isinstance(value, str) and value.lower() in ("off", "false", "нет")


def _limits(value: object) -> Limits:
    """`off` drops the channel; `none` keeps it as a duty for which the source gives no limit."""
    if _is_off(value):
        return "off"
    return () if value == "none" else values.several(dates.limit)(value)


def _keep(value: object) -> Duration | Literal["redemption"]:
    return "redemption" if value == "until redemption" else dates.duration(value)


def _window(value: object) -> Duration:
    window = dates.duration(value)
    if window.unit not in ("working day", "day") or not window.number:
        raise Unreadable("период предъявления задается числом дней", "Пример: 5 working days")
    return window


_Limits = Annotated[Limits, ReadBy(_limits, SCALAR_OR_LIST)] | None
_Words = Annotated[tuple[str, ...], ReadBy(values.several(values.text), SCALAR_OR_LIST)]
Keep = Annotated[Duration | Literal["redemption"], ReadBy(_keep)]
CouponList = Annotated[tuple[int, ...], ReadBy(coupons.coupon_list, SCALAR_OR_LIST)]
RecordDate = Annotated[Limit, limit_from("payment", "period_end")]


class Cited(Record):
    clause: Text | None = None
    source: Text | None = None
    unverified: Flag = False


class Channels(Cited):
    decision: _Limits = None
    newsfeed: _Limits = None
    page: _Limits = None
    print: _Limits = None
    exchange: _Limits = None
    depository: _Limits = None
    representative: _Limits = None
    regulator: _Limits = None
    holder: _Limits = None
    payment: _Limits = None
    internal: _Limits = None

    def limits(self) -> dict[str, Limits]:
        return {
            name: limits for name, limits in vars(self).items() if name in slots(Channels) and name not in slots(Cited)
        }


class Case(Channels):
    """Limits that replace the rule's own when the event's facts match."""

    when: dict[Text, _Words]


class RuleText(Channels):
    """What one file says of a rule. A field left out keeps what the rulebook beneath says."""

    off: Flag = False
    title: Text | None = None
    note: Text | None = None
    trigger: Slug | None = None
    when: dict[Text, _Words] | None = None
    every: Annotated[str, choice("quarter", "year")] | None = None
    quarters: Annotated[tuple[int, ...], ReadBy(values.several(values.between(1, 4)), SCALAR_OR_LIST)] | None = None
    since: Annotated[date, ReadBy(dates.end_of_year_or_day)] | None = None
    after: Slug | None = None
    duty: Slug | None = None
    dated_by: Annotated[str, choice("event", "payment")] | None = None
    notice: Slug | None = None
    heading: Text | None = None
    kind: Annotated[str, choice(*KINDS)] | None = None
    keep: Keep | None = None
    covenant: Flag | None = None
    cases: tuple[Case, ...] = ()

    @classmethod
    def in_full(cls, typed: object) -> object:
        return {"off": "true"} if _is_off(typed) else typed


Rules = dict[Slug, RuleText]


class PutTerms(Record):
    window: Annotated[Duration, ReadBy(_window)] | None = None
    purchase: Annotated[Limit, limit_from("window_end", "period_end", "payment")] | None = None
    coupons: CouponList = ()


class Grace(Record):
    coupon: Length | None = None
    principal: Length | None = None


class Ground(Cited):
    """A ground for holders to demand redemption. With no `window` they may do so until the right ends."""

    title: Text
    window: Annotated[Limit, limit_from("disclosure", "event")] | None = None
    payment: Annotated[Limit, limit_from("window_end", "disclosure", "event", "demand")]
    undisclosed_after: Length | None = None
    undisclosed_payment: Annotated[Limit, limit_from("demand")] | None = None


class RulebookText(Record):
    format: Format = 1
    extends: Text | None = None
    title: Text | None = None
    about: Text | None = None
    document: Text | None = None
    until: Day | None = None
    until_unverified: Flag | None = None
    form: Annotated[str, choice("714-P", "454-P", "11-46")] | None = None
    cutoff: Annotated[time, ReadBy(dates.clock)] | None = None
    keep: Keep | None = None
    standard: Channels | None = None
    record_date: RecordDate | None = None
    put: PutTerms | None = None
    default_after: Grace | None = None
    call_before_put: Flag | None = None
    barrier_call: Length | None = None
    grounds: dict[Slug, Ground] = {}
    rules: Rules = {}


class ListedDocument(Record):
    """A file that is public from `date` on."""

    file: FileName
    title: Text
    date: Day


class Governed(Record):
    """What a term file and the issuer's file both say: the rules that bind them, and their documents."""

    format: Format = 1
    rules: Text = "714-P"
    rules_from: dict[Day, Text] = {}
    deadlines: Rules = {}
    grounds: dict[Slug, Ground] = {}
    tracked_from: Day | None = None
    documents: tuple[ListedDocument, ...] = ()

    def tracks(self, day: date) -> bool:
        return not self.tracked_from or day >= self.tracked_from
