"""All-day events as an iCalendar file (RFC 5545).

Written by hand because the icalendar package takes longer over a large site than all its pages do. The tests read
the result back with that package.
"""

from collections.abc import Iterable, Iterator
from datetime import date
from functools import lru_cache
from typing import NamedTuple

from generator.workdays.calendar import DAY

_OCTETS = 74


class Event(NamedTuple):
    uid: str
    day: date
    summary: str
    description: str
    provisional: bool
    reminders: tuple[int, ...] = ()  # days ahead; each rings at nine in the morning


@lru_cache(maxsize=4096)
def _folded(line: str) -> bytes:
    data, parts = line.encode(), []
    while len(data) > _OCTETS:
        cut = _OCTETS
        while data[cut] & 0xC0 == 0x80:  # never inside a letter
            cut -= 1
        parts.append(data[:cut])
        data = data[cut:]
    return b"\r\n ".join([*parts, data])


def _escaped(text: str) -> str:
    return text.replace("\\", "\\\\").replace(";", "\\;").replace(",", "\\,").replace("\n", "\\n")


def _lines(event: Event) -> Iterator[str]:
    summary = _escaped(event.summary + (" (дата предварительная)" if event.provisional else ""))
    start, end = (day.isoformat().replace("-", "") for day in (event.day, event.day + DAY))
    yield "BEGIN:VEVENT"
    yield f"UID:{event.uid}"
    yield "DTSTAMP:20000101T000000Z"  # fixed, so that equal input gives equal bytes
    yield f"DTSTART;VALUE=DATE:{start}"
    yield f"DTEND;VALUE=DATE:{end}"
    yield f"SUMMARY:{summary}"
    yield f"DESCRIPTION:{_escaped(event.description)}"
    yield f"STATUS:{'TENTATIVE' if event.provisional else 'CONFIRMED'}"
    yield "TRANSP:TRANSPARENT"
    for days in event.reminders:
        trigger = f"-PT{days * 24 - 9}H" if days else "PT9H"
        yield from ("BEGIN:VALARM", "ACTION:DISPLAY", f"DESCRIPTION:{summary}", f"TRIGGER:{trigger}", "END:VALARM")
    yield "END:VEVENT"


def calendar(name: str, events: Iterable[Event]) -> bytes:
    head = ("BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Raskrytie//RU", f"X-WR-CALNAME:{_escaped(name)}")
    lines = (*head, *(line for event in events for line in _lines(event)), "END:VCALENDAR")
    return b"\r\n".join(map(_folded, lines)) + b"\r\n"
