"""Entries that cannot be true (errors). Each check sees a bond without the entries that earlier checks refused."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from decimal import Decimal
from itertools import pairwise

from generator.bonds.bond import Bond, coupons_of
from generator.bonds.puts import put_numbers
from generator.bonds.settlements import settlement
from generator.inputs.events import EVENTS
from generator.inputs.log import Entry
from generator.inputs.rates import Formula
from generator.inputs.terms import first_end, in_money
from generator.inputs.yaml_tree import Document
from generator.problems import Place, Problem, did_you_mean, error
from generator.russian.figures import day, money, whole

_NEED_A_SCHEDULE = ("paid", "payment-missed", "put-settled", "call-decided")
_AFTER_THE_START = ("paid", "payment-missed", "placement-completed", "put-settled", "buyback-settled", "income-paid")


def _numbers(entry: Entry) -> Iterator[int]:
    if "coupon" in entry.fields:
        yield entry["coupon"]
    if "coupons" in entry.fields:
        yield entry["coupons"].last
    yield from entry.get("call_coupons", ())
    yield from (span.last for span, _ in entry.get("parts", ()))


def _entries_alone(bond: Bond, terms_file: Document) -> Iterator[Problem]:
    total, first = bond.terms.coupons.total, first_end(bond.terms)
    for entry in bond.entries:
        if (highest := max(_numbers(entry), default=0)) > total:
            yield error(entry.place, "no-such-coupon", f"купона {highest} нет: всего купонов {total}")
        elif "window_start" in entry.fields and entry["window_end"] < entry["window_start"]:
            yield error(entry.place, "bad-dates", "прием заявлений кончается раньше, чем начинается")
        elif "purchase" in entry.fields and entry["purchase"] < entry["window_start"]:
            yield error(entry.place, "bad-dates", "дата приобретения раньше начала приема заявлений")
        elif "start" in entry.fields and first and entry["start"] >= first:
            yield error(
                entry.place, "bad-dates", f"размещение начинается не раньше конца первого периода, {day(first)}"
            )
        elif max(entry.get("placed", 0), entry.get("bonds", 0)) > bond.terms.quantity:
            yield error(entry.place, "too-many-bonds", f"в выпуске всего {whole(bond.terms.quantity)} шт.")
        elif "ground" in entry.fields and entry["ground"] not in bond.conventions.grounds:
            hint = did_you_mean(entry["ground"], bond.conventions.grounds)
            yield error(entry.place, "bad-value", f"неизвестное основание «{entry['ground']}»", hint)
        elif foreign := entry.currencies - {bond.terms.currency}:
            yield error(entry.place, "wrong-currency", f"сумма в {min(foreign)}, а выпуск — в {bond.terms.currency}")
        elif entry.event == "paid" and entry.get("amount") == 0:
            yield error(
                entry.place, "bad-value", "сумма перевода равна нулю", "Невыплату записывают как payment-missed"
            )


def _repeats(bond: Bond, terms_file: Document) -> Iterator[Problem]:
    said: dict[object, Place] = {}
    for entry in bond.entries:
        is_final = entry.event == "paid" and "amount" not in entry.fields
        if EVENTS[entry.event].once or is_final:
            key = (entry.event, entry["coupon"] if is_final else None)
            if key in said:
                yield error(
                    entry.place, "event-twice", f"это событие уже записано: {said[key]}", "Оставьте одну запись"
                )
            said.setdefault(key, entry.place)


def _start_dates(bond: Bond, terms_file: Document) -> Iterator[Problem]:
    for earlier, later in pairwise(bond.logged("placement-scheduled")):
        if earlier.date == later.date and earlier.rank == later.rank:
            message = f"в один день назначены две даты начала, и неясно, какая последняя: {earlier.place}"
            yield error(later.place, "same-day-twice", message, "Добавьте более поздней записи поле key: 2")


def _rates(bond: Bond, terms_file: Document) -> Iterator[Problem]:
    said = [
        (span, rate, terms_file.at("coupons", "rates", span.typed)) for span, rate in bond.terms.coupons.rates.items()
    ]
    said += [(coupons_of(entry), entry["rate"], entry.place) for entry in bond.decisions]
    set_at: dict[int, Place] = {}
    for span, rate, place in said:
        if twice := set_at.keys() & span.numbers:
            message = f"ставка купона {min(twice)} уже установлена: {set_at[min(twice)]}"
            yield error(place, "rate-set-twice", message, "Оставьте одну запись")
        else:
            set_at.update(dict.fromkeys(span.numbers, place))
        if isinstance(rate, Formula) and rate.index.lower() not in set(bond.indexes):
            hint = f"Сохраните историю значений в indexes/{rate.index}.csv, со столбцами «Дата» и «Ставка»"
            yield error(place, "unknown-index", f"нет индекса «{rate.index}»", hint)


def _amortization(bond: Bond, terms_file: Document) -> Iterator[Problem]:
    terms = bond.terms
    said = [(span, part, terms_file.at("amortization", span.typed)) for span, part in terms.amortization.items()]
    said += [(span, part, entry.place) for entry in bond.logged("amortization-set") for span, part in entry["parts"]]
    repaid: Decimal = Decimal(0)
    taken: set[int] = set()
    for span, part, place in sorted(said, key=lambda each: each[0]):
        repaid += in_money(part, terms) * len(span.numbers)
        if part.currency not in (None, terms.currency):
            yield error(place, "wrong-currency", f"часть номинала в {part.currency}, а выпуск — в {terms.currency}")
        elif twice := taken.intersection(span.numbers):
            yield error(place, "coupon-twice", f"амортизация с купоном {min(twice)} указана дважды")
        elif repaid > terms.nominal:
            message = f"амортизация в сумме дает {money(repaid)}, больше номинала {money(terms.nominal)}"
            yield error(place, "amortization-over-nominal", message)
        elif repaid == terms.nominal and span.last < terms.coupons.total and part.size:
            message = f"номинал погашен целиком с купоном {span.last}, а купонов {terms.coupons.total}"
            yield error(place, "amortization-over-nominal", message)
        taken.update(span.numbers)


def _before_placement(bond: Bond, terms_file: Document) -> Iterator[Problem]:
    if not bond.start:
        hint = "Укажите placement.start в условиях выпуска или запишите событие placement-scheduled"
        for entry in bond.logged(*_NEED_A_SCHEDULE):
            yield error(entry.place, "before-placement", "у выпуска еще нет даты начала размещения", hint)
        return
    for entry in bond.logged(*_AFTER_THE_START):
        if entry.date < bond.start:
            yield error(entry.place, "before-placement", f"событие раньше начала размещения {day(bond.start)}")


def _call(bond: Bond, terms_file: Document) -> Iterator[Problem]:
    for entry in bond.logged("call-decided"):
        allowed = set(bond.call_dates)
        if allowed:
            allowed.update(filter(None, map(bond.barrier_call_date, bond.logged("barrier-reached"))))
        if allowed and bond.conventions.call_before_put:
            uncalled = replace(bond, entries=[other for other in bond.entries if other is not entry])
            allowed.update(bond.ends[number] for number in put_numbers(uncalled))
        if not bond.call:
            message = f"дата погашения вне срока обращения, с {day(bond.ends[0])} по {day(bond.ends[-1])}"
            yield error(entry.place, "call-forbidden", message)
        elif entry.get("coupon", bond.call.coupon) != bond.call.coupon:
            yield error(entry.place, "bad-dates", f"дата {day(bond.call.day)} приходится на купон {bond.call.coupon}")
        elif bond.call.day < entry.date:
            yield error(entry.place, "bad-dates", f"дата погашения {day(bond.call.day)} раньше самого решения")
        elif allowed and bond.call.day not in allowed:
            hint = f"Разрешены даты: {', '.join(map(day, sorted(allowed)))}"
            yield error(entry.place, "call-forbidden", f"условия не допускают погашения {day(bond.call.day)}", hint)


def _holdings(bond: Bond, terms_file: Document) -> Iterator[Problem]:
    by_day = {entry.date: (entry, left) for entry, left in bond.movements}
    for entry, left in by_day.values():
        if min(left) < 0:
            whose = "у владельцев" if left.outstanding < 0 else "на счете эмитента"
            yield error(entry.place, "too-many-bonds", f"это на {whole(-min(left))} шт. больше, чем есть {whose}")
            return


def _payments(bond: Bond, terms_file: Document) -> Iterator[Problem]:
    for entry in bond.logged("paid", "payment-missed", "put-settled"):
        if entry["coupon"] > bond.last:
            yield error(entry.place, "no-such-coupon", f"выпуск погашается досрочно с купоном {bond.last}")
        elif entry.event == "put-settled" and entry["coupon"] == bond.last:
            yield error(entry.place, "no-such-coupon", "в последнем купонном периоде оферты не бывает")
        elif entry.get("bonds", 0) > bond.placed:
            yield error(entry.place, "too-many-bonds", f"размещено всего {whole(bond.placed)} шт.")
        elif entry.event == "paid" and len(bond.logged_for("paid", entry["coupon"])) > 1:
            paid_on = settlement(bond, entry["coupon"]).paid_on
            if paid_on and entry.date > paid_on:
                yield error(entry.place, "event-twice", f"купон {entry['coupon']} выплачен целиком еще {day(paid_on)}")


_CHECKS: tuple[Callable[[Bond, Document], Iterator[Problem]], ...] = (
    _entries_alone,
    _repeats,
    _start_dates,
    _rates,
    _amortization,
    _before_placement,
    _call,
    _holdings,
    _payments,
)


def without_contradictions(bond: Bond, terms_file: Document, problems: list[Problem]) -> Bond:
    for check in _CHECKS:
        if found := list(check(bond, terms_file)):
            problems += found
            refused = {problem.place for problem in found}
            bond = replace(bond, entries=[entry for entry in bond.entries if entry.place not in refused])
    return bond
