"""The log of corporate actions, merged from every log*.yaml, log*.csv and log*.xlsx of a folder."""

import datetime
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from generator.inputs import yaml_tree
from generator.inputs.dates import Moment
from generator.inputs.events import EVENTS, FIELDS, Event, event_named
from generator.inputs.folder import Folder
from generator.inputs.rates import fraction_doubt
from generator.inputs.tables import read_tables
from generator.inputs.values import Unreadable, currencies, folded, quoted
from generator.problems import Place, Problem, Refusal, collecting, did_you_mean, error, warning
from generator.russian import figures

_EVENT_KEYS = {folded(word) for word in ("event", *FIELDS["event"].headers)}
_DATE_KEYS = {folded(word) for word in ("date", *FIELDS["date"].headers)}
_ROW_NUMBER_KEYS = {"№", "№ п/п", "n"}
_ANY_KEY = {folded(word) for field in FIELDS.values() for word in (field.name, *field.headers)}
_NOT_THE_FACT = ("published", "url", "note", "document")
_MOVES = {name: min if field.moves == "earlier" else max for name, field in FIELDS.items() if field.moves}
_EVENT_ORDER = {name: position for position, name in enumerate(EVENTS)}


@dataclass(frozen=True, slots=True, eq=False)
class Entry:
    date: datetime.date
    event: str
    fields: Mapping[str, Any]
    place: Place
    currencies: frozenset[str] = frozenset()  # those that its sums were typed with

    def __getitem__(self, name: str) -> Any:
        return self.fields[name]

    def get(self, name: str, default: Any = None) -> Any:
        return self.fields.get(name, default)

    @property
    def duty_name(self) -> str:
        """The duty that it refers to, which may be typed with its issue in front."""
        typed: str = self.fields["duty"]
        return typed.rpartition("/")[2]

    @property
    def trigger(self) -> datetime.date:
        """The day that limits run from: a letter may come before the event is posted, minutes after a decision."""
        day = self.date
        for name in sorted(self.fields.keys() & _MOVES.keys()):
            day = _MOVES[name](day, self.fields[name])
        return day

    @property
    def rank(self) -> tuple[str, tuple[datetime.date, datetime.time]]:
        """Its order among the same day's entries of its event, which never depends on the order in the file."""
        return self.get("key", "").zfill(4), self.get("published", Moment(datetime.date.max)).order

    @property
    def fact(self) -> str:
        """Equal for two entries that say the same thing."""
        said = sorted((name, repr(value)) for name, value in self.fields.items() if name not in _NOT_THE_FACT)
        return f"{self.date} {self.event} {said}"


def _read_fields(
    event: Event, typed: Mapping[str, Any], place: Place, lines: Mapping[str, int]
) -> tuple[dict[str, Any], list[Problem]]:
    fields: dict[str, Any] = {}
    faults = []
    for key, value in typed.items():
        name = event.field(key)
        try:
            if name is None:
                known = event.fields if key.isascii() else [FIELDS[each].headers[0].lower() for each in event.fields]
                hint = did_you_mean(key, known)
                raise Unreadable(f"у события {event} нет такого поля", hint, "unknown-key")
            if name in fields:
                raise Unreadable(f"поле {name} заполнено дважды", code="duplicate-key")
            fields[name] = None  # typed, even if it proves unreadable: that is not also a missing field
            fields[name] = FIELDS[name].read(value)
        except Unreadable as fault:
            at = Place(place.file, lines.get(key, place.line))
            faults.append(error(at, fault.code, f"{key}: {fault.message}", fault.hint))
    for need in (("date",), *event.needs):
        if not any(name in fields for name in need):
            names = " или ".join(f"«{FIELDS[name].headers[0]}» ({name})" for name in need)
            faults.append(error(place, "missing-field", f"у события {event} не заполнено поле {names}"))
    return fields, faults


def read_entry(typed: Any, place: Place, problems: list[Problem]) -> Entry:
    if not isinstance(typed, dict):
        hint = "Пример: - {date: 06.11.2026, event: paid, coupon: 5}"
        raise Refusal(error(place, "bad-value", "запись журнала должна состоять из полей «имя: значение»", hint))
    lines = getattr(typed, "lines", {})
    key = "event" if "event" in typed else next((key for key in typed if folded(key) in _EVENT_KEYS), None)
    if key is None:
        raise Refusal(error(place, "missing-field", "в записи не указано событие: поле event («Событие»)"))
    try:
        event = event_named(typed[key])
    except Unreadable as fault:
        raise Refusal(fault.at(Place(place.file, lines.get(key, place.line)))) from None
    fields, faults = _read_fields(event, typed, place, lines)
    if faults:
        raise Refusal(*faults)
    moment: Moment = fields.pop("date")
    del fields["event"]
    if event.name == "done":
        fields.setdefault("channel", "newsfeed")
        if moment.clock:
            fields.setdefault("time", moment.clock)
    sums = (value for key, value in typed.items() if FIELDS[event.field(key) or ""].type in ("money", "price"))
    entry = Entry(moment.day, event.name, fields, place, currencies(sums))
    if "published" in fields and fields["published"].day < min(entry.date, entry.trigger):
        message = f"публикация {fields['published']} раньше самого события {figures.day(entry.date)}"
        raise Refusal(error(place, "published-before-event", message))
    if "rate" in fields:
        as_typed = next(value for key, value in typed.items() if event.field(key) == "rate")
        problems += fraction_doubt(fields["rate"], as_typed, place)
    return entry


def _is_header(cells: list[str]) -> bool:
    names = set(map(_column_name, cells))
    return bool(names & _DATE_KEYS and names & _EVENT_KEYS)


def _column_name(header: str) -> str:
    """«Ставка, %» and «Сумма (руб.)» are the columns «ставка» and «сумма»."""
    return folded(header.partition(",")[0].partition("(")[0].strip(" %*:"))


def _table_entries(folder: Folder, name: str, problems: list[Problem]) -> Iterator[tuple[Any, Place]]:
    for (header_line, headers), rows in read_tables(folder, name, _is_header, "«Дата» и «Событие»"):
        columns = {}
        for position, header in enumerate(headers):
            key = _column_name(header)
            if (
                key in _ROW_NUMBER_KEYS
                or key.startswith("#")
                or not any(any(cells[position : position + 1]) for _, cells in rows)
            ):
                continue
            at = folder.place(name, header_line)
            if key not in _ANY_KEY:
                message = f"неизвестный столбец {quoted(header)}" if key else f"у столбца {position + 1} нет заголовка"
                hints = did_you_mean(key, sorted(_ANY_KEY)), "Заголовок столбца для своих пометок начните со знака #"
                problems.append(error(at, "unknown-key", message, ". ".join(filter(None, hints))))
            elif key in columns:
                problems.append(error(at, "duplicate-key", f"столбец {quoted(header)} повторяется"))
            else:
                columns[key] = position
        for line, cells in rows:
            typed = {key: cells[at] for key, at in columns.items() if at < len(cells) and cells[at].strip("-–—")}
            if typed:
                yield typed, folder.place(name, line)


def _yaml_entries(folder: Folder, name: str, problems: list[Problem]) -> Iterator[tuple[Any, Place]]:
    document = yaml_tree.parse(folder.text(name), folder.place(name).file, problems)
    if document.root is None:
        return
    if not isinstance(document.root, yaml_tree.Items):
        raise Refusal(error(document.at(), "bad-value", "журнал должен быть списком", "Начинайте каждую запись с «- »"))
    for position, typed in enumerate(document.root):
        if typed is not None:
            yield typed, folder.place(name, document.root.lines[position])


def _without_repeats(entries: list[Entry], problems: list[Problem]) -> list[Entry]:
    """In an order that does not depend on the order in the files."""
    groups: dict[tuple[datetime.date, int], list[Entry]] = {}
    for entry in entries:
        groups.setdefault((entry.date, _EVENT_ORDER[entry.event]), []).append(entry)
    kept: list[Entry] = []
    for _, group in sorted(groups.items()):
        if len(group) == 1:
            kept += group
            continue
        seen: dict[str, Entry] = {}
        for entry in sorted(group, key=lambda entry: (entry.rank, entry.fact)):
            twin = seen.setdefault(entry.fact, entry)
            is_transfer = entry.event == "paid" and "amount" in entry.fields
            if twin is not entry:
                hint = "Учтены оба перевода. Если их и было два, различите их полем key" if is_transfer else ""
                problems.append(warning(entry.place, "logged-twice", f"запись повторяет {twin.place}", hint))
            if twin is entry or is_transfer:
                kept.append(entry)
    return kept


def read_log(folder: Folder, scope: str, problems: list[Problem]) -> list[Entry]:
    """Every readable entry, by date. `scope` is "issue" or "issuer"."""
    entries = []
    for name in folder.files():
        stem, _, suffix = name.lower().rpartition(".")
        if not stem.startswith("log"):
            continue
        if suffix in ("xls", "xlsm", "xlsb", "ods", "tsv", "txt", "json"):
            hint = "Сохраните его как .xlsx, .csv или .yaml либо уберите «log» из начала имени"
            problems.append(error(folder.place(name), "unread-file", "журнал в таком формате не читается", hint))
        if suffix not in ("yaml", "yml", "csv", "xlsx"):
            continue
        with collecting(problems):
            for typed, place in (_yaml_entries if suffix[0] == "y" else _table_entries)(folder, name, problems):
                with collecting(problems):
                    entries.append(_in_scope(read_entry(typed, place, problems), scope))
    return _without_repeats(entries, problems)


def _in_scope(entry: Entry, scope: str) -> Entry:
    if EVENTS[entry.event].scope not in (scope, "any"):
        where = "выпуска, в папке issues" if scope == "issuer" else "эмитента, рядом с issuer.yaml"
        raise Refusal(error(entry.place, "wrong-log", f"событие {EVENTS[entry.event]} записывают в журнал {where}"))
    return entry
