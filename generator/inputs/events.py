"""The catalogue of events and their fields, from law/events.yaml."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Any

from generator.inputs import coupons, dates, identifiers, rates, values
from generator.inputs.values import Unreadable, folded, quoted
from generator.problems import did_you_mean
from generator.workdays import law


def _price(value: object) -> Decimal | str:
    """Money if it is typed as a number; otherwise the words that say how the price is found."""
    typed = values.paragraphs(value)
    return typed if any(map(str.isalpha, values.split_currency(typed)[0])) or "%" in typed else values.money(typed)


_READERS: dict[str, Callable[[object], object]] = {
    "text": values.text,
    "paragraphs": values.paragraphs,
    "count": values.count,
    "money": values.money,
    "price": _price,
    "rate": rates.rate,
    "coupon": coupons.coupon,
    "span": coupons.span,
    "coupon_list": coupons.coupon_list,
    "parts": coupons.parts,
    "day": dates.day,
    "days": values.several(dates.day),
    "moment": dates.moment,
    "clock": dates.clock,
    "url": values.web_address,
    "urls": values.web_addresses,
    "slug": identifiers.slug,
    "duty": identifiers.duty,
    "file": identifiers.file_name,
}
_ON_ANY_ENTRY = ("date", "event", "published", "url", "document", "key", "note")
_ON_A_DECISION = ("body", "basis", "minutes")


@dataclass(frozen=True)
class Field:
    name: str
    type: str
    headers: tuple[str, ...]
    label: str
    moves: str | None
    choices: Mapping[str, str]
    synonyms: Mapping[str, str]

    @cached_property
    def read(self) -> Callable[[object], object]:
        if self.synonyms:
            return lambda value: _READERS[self.type](self.synonyms.get(folded(values.text(value)), value))
        if not self.choices:
            return _READERS[self.type]
        synonyms = {words: name for name, words in self.choices.items()}
        first_words = {words.split()[0]: name for words, name in synonyms.items()}
        return values.one_of({name: name for name in self.choices} | synonyms | first_words)


@dataclass(frozen=True)
class Event:
    name: str
    title: str
    aliases: tuple[str, ...]
    scope: str
    once: bool
    needs: tuple[tuple[str, ...], ...]
    own_fields: tuple[str, ...]
    is_decision: bool
    expects: tuple[str, ...]
    supersedes: bool
    keyed_by: str | None

    def __str__(self) -> str:
        return f"«{self.title}» ({self.name})"

    @cached_property
    def fields(self) -> tuple[str, ...]:
        return (*self.own_fields, *(_ON_A_DECISION if self.is_decision else ()), *_ON_ANY_ENTRY)

    @cached_property
    def _spellings(self) -> dict[str, str]:
        return {folded(word): name for name in self.fields for word in (*FIELDS[name].headers, name)}

    def field(self, typed: str) -> str | None:
        """The field that a key or a column's header means for this event."""
        return typed if typed in self.fields else self._spellings.get(folded(typed))


def _field(name: str, spec: dict[str, Any]) -> Field:
    return Field(
        name=name,
        type=spec.get("type", "choice"),
        headers=tuple(spec["header"]),
        label=spec["label"],
        moves=spec.get("moves"),
        choices=spec.get("choices", {}),
        synonyms=spec.get("synonyms", {}),
    )


def _event(name: str, spec: dict[str, Any]) -> Event:
    needs = tuple(tuple(need.split("|")) for need in spec.get("needs", ()))
    return Event(
        name=name,
        title=spec["title"],
        aliases=tuple(spec.get("aliases", ())),
        scope=spec.get("scope", "issue"),
        once="once" in spec,
        needs=needs,
        own_fields=(*(field for need in needs for field in need), *spec.get("takes", ())),
        is_decision="decision" in spec,
        expects=tuple(spec.get("expects", ())),
        supersedes="supersedes" in spec,
        keyed_by=spec.get("keyed_by"),
    )


_CATALOGUE = law.read("events.yaml")
FIELDS = {name: _field(name, spec) for name, spec in _CATALOGUE["fields"].items()}
EVENTS = {name: _event(name, spec) for name, spec in _CATALOGUE["events"].items()}
CHANNELS = FIELDS["channel"].choices
_EVENT_NAMES = {folded(word): event for event in EVENTS.values() for word in (event.name, event.title, *event.aliases)}


def event_named(value: object) -> Event:
    typed = values.text(value)
    if event := EVENTS.get(typed) or _EVENT_NAMES.get(folded(typed)):
        return event
    known = EVENTS if typed.isascii() else [word for word in _EVENT_NAMES if not word.isascii()]
    hint = did_you_mean(typed, known) or "Все события перечисляет «raskrytie record --help»"
    raise Unreadable(f"неизвестное событие {quoted(typed)}", hint, "unknown-event")
