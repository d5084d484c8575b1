"""issuer.yaml and calendar.yaml."""

import re
from datetime import date
from typing import Annotated

from generator.inputs import dates, identifiers, values
from generator.inputs.records import SCALAR_OR_LIST, Day, Days, Format, ReadBy, Record, Text
from generator.inputs.rules import Governed
from generator.inputs.values import Unreadable, quoted
from generator.russian import figures


def _colour(value: object) -> str:
    if not (match := re.fullmatch(r"#?([0-9a-f]{6})", values.text(value).lower())):
        raise Unreadable(f"{quoted(values.text(value))} — не цвет", "Пример: '#1f4e79', в кавычках")
    return f"#{match[1]}"


def _logo(value: object) -> str:
    if not (name := identifiers.file_name(value)).lower().endswith((".svg", ".png", ".jpg", ".jpeg", ".webp")):
        raise Unreadable(f"{quoted(name)} — не изображение", "Подойдет файл SVG, PNG, JPEG или WebP")
    return name


Pages = Annotated[tuple[str, ...], ReadBy(values.web_addresses, SCALAR_OR_LIST)]


class Signer(Record):
    position: Text
    name: Text
    authority: Text | None = None


class Change(Record):
    """Details that hold from a date on. Notices signed before it keep the older ones."""

    from_: Day
    name: Text | None = None
    short_name: Text | None = None
    address: Text | None = None
    pages: Pages | None = None
    signer: Signer | None = None


class Issuer(Governed):
    name: Text
    short_name: Text
    address: Text
    ogrn: Annotated[str, ReadBy(identifiers.ogrn)]
    inn: Annotated[str, ReadBy(identifiers.inn)]
    code: Annotated[str, ReadBy(identifiers.latin)]
    pages: Pages
    signer: Signer
    url: Annotated[str, ReadBy(values.web_address)] | None = None
    contacts: Text | None = None
    logo: Annotated[str, ReadBy(_logo)] | None = None
    colour: Annotated[str, ReadBy(_colour)] = "#1d4466"
    changes: tuple[Change, ...] = ()

    def on(self, day: date) -> "Issuer":
        issuer = self
        for change in sorted(self.changes, key=lambda change: change.from_):
            if change.from_ <= day:
                issuer = issuer.but(**{name: value for name, value in vars(change).items() if name != "from_"})
        return issuer


class LocalCalendar(Record):
    format: Format = 1
    days_off: Days = ()
    working_days: Days = ()
    known_through: Annotated[date, ReadBy(dates.end_of_year_or_day)] | None = None

    def verify(self) -> None:
        if both := set(self.days_off) & set(self.working_days):
            raise Unreadable(f"день {figures.day(min(both))} указан и как выходной, и как рабочий")
