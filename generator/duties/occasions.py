"""Occasions: things that happen or are foreseen, to which rules attach duties."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Any, Literal

from generator.inputs.events import EVENTS
from generator.inputs.log import Entry

# `standing` waits for no event; `undecided` is a decision that the schedule demands and nobody has taken yet.
State = Literal["happened", "foreseen", "standing", "undecided"]


@dataclass(slots=True)
class Occasion:
    kind: str
    key: str  # what follows the rule's name in the duty's id
    day: date | None
    state: State = "happened"
    entries: tuple[Entry, ...] = ()  # what its notice makes public
    announcers: tuple[Entry, ...] = ()  # whose `published` covers its notice
    anchors: dict[str, date] = field(default_factory=dict)
    facts: Mapping[str, Any] = field(default_factory=dict)
    subject: str = ""  # tells it from the rule's other occasions, as in «купон 5»
    why: str = ""  # how `day` was found, where it is not simply the entry's date
    provisional: bool = False
    recorded_as: str = ""  # the event and fields that will log it

    @property
    def governed_on(self) -> date:
        """The day whose regime applies."""
        return self.day or min(self.anchors.values())

    @property
    def earliest(self) -> date:
        """The first day on which it could be announced: a decision may be before its minutes are drawn up."""
        own = (entry.date for entry in self.announcers if entry.trigger == self.day)
        return min((self.day, *own)) if self.day else date.min

    def matches(self, when: Mapping[str, tuple[str, ...]]) -> bool:
        for name, wanted in when.items():
            fact = self.facts.get(name)
            words = (("yes", "true") if fact else ("no", "false")) if isinstance(fact, bool) else (str(fact),)
            if not set(words).intersection(wanted):
                return False
        return True


def due(day: date, today: date) -> State:
    return "happened" if day <= today else "foreseen"


def key_of(entry: Entry) -> str:
    event = EVENTS[entry.event]
    if event.once:
        return ""
    parts = (entry[event.keyed_by].rpartition("/")[2] if event.keyed_by else None, entry.date, entry.get("key"))
    return "-".join(str(part).lower() for part in parts if part)


def of_entry(entry: Entry, kind: str = "", key: str | None = None, **facts: Any) -> Occasion:
    anchors = {name: value for name, value in entry.fields.items() if type(value) is date}
    why = "" if entry.trigger == entry.date else "дата получения, протокола или вступления в силу из записи журнала"
    key = key_of(entry) if key is None else key
    return Occasion(
        kind or entry.event,
        key,
        entry.trigger,
        "happened",
        (entry,),
        (entry,),
        anchors,
        {**entry.fields, **facts},
        why=why,
    )


def expected(entries: Sequence[Entry]) -> Iterator[Occasion]:
    """What earlier entries promised, such as the results of a buyback, and no later one has delivered."""
    waiting: list[Entry] = []
    for entry in entries:
        event = EVENTS[entry.event]
        if event.supersedes:
            waiting = [each for each in waiting if EVENTS[each.event].expects[0] != event.expects[0]]
        if event.expects:
            waiting.append(entry)
        elif answered := next((each for each in waiting if EVENTS[each.event].expects[0] == entry.event), None):
            waiting.remove(answered)
    for kind, day in dict.fromkeys(
        (EVENTS[each.event].expects[0], each[EVENTS[each.event].expects[1]]) for each in waiting
    ):
        yield Occasion(kind, str(day), day, "foreseen", why="дата названа в журнале заранее", recorded_as=kind)
