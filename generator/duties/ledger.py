"""All the duties of one issue, or of the issuer itself, that a set of log entries gives."""

from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date

from generator.bonds.bond import Bond
from generator.duties import life, sequels
from generator.duties.deadlines import Viewpoint, deadline
from generator.duties.duty import Deadline, Duty, Performance
from generator.duties.occasions import Occasion, expected, of_entry
from generator.inputs.content import Papers
from generator.inputs.dates import Moment
from generator.inputs.events import CHANNELS
from generator.inputs.log import Entry
from generator.inputs.rulebooks import Rule, Rulebook
from generator.problems import Problem, error
from generator.workdays.calendar import Calendar

_PUBLIC_CHANNELS = ("newsfeed", "page")
_CHANNEL_ORDER = {channel: position for position, channel in enumerate(CHANNELS)} | {"decision": -1}
_SEEN_BY_ALL = (*_PUBLIC_CHANNELS, "print")
_NO_OCCASION = life.REPLAYED | {"done", "report-prepared", "demand-received"}


def _performed(entry: Entry) -> Performance:
    return Performance(Moment(entry.date, entry.get("time")), entry.get("url"), entry.place)


class Ledger:
    def __init__(
        self, papers: Papers, entries: Sequence[Entry], bond: Bond | None, calendar: Calendar, today: date
    ) -> None:
        self.papers, self.entries, self.bond = papers, entries, bond
        self.view = Viewpoint(calendar, today, papers.governed.tracked_from or date.min)
        self.duties: dict[str, Duty] = {}
        self.problems: list[Problem] = []
        self.done: dict[tuple[str, str], Performance] = {}
        for entry in sorted(self._logged("done"), key=lambda entry: _performed(entry).moment.order):
            self.done.setdefault((entry["duty"].removeprefix(f"{papers.id}/"), entry["channel"]), _performed(entry))
        self._own_anchors = life.anchors_of(bond) if bond else {}
        self._derive(self._occasions())
        rights = [duty for duty in self.duties.values() if duty.occasion.kind == "holders-right"]
        demands = self._logged("demand-received")
        self._derive(sequels.demand(entry, rights, papers.regimes.on(entry.date), calendar) for entry in demands)

    def replayed(self, entries: Sequence[Entry]) -> "Ledger":
        bond = replace(self.bond, entries=entries) if self.bond else None
        return Ledger(self.papers, entries, bond, self.view.calendar, self.view.today)

    def _logged(self, event: str) -> list[Entry]:
        return [entry for entry in self.entries if entry.event == event]

    def _occasions(self) -> Iterator[Occasion]:
        bond, today = self.bond, self.view.today
        if bond:
            yield from life.occasions_of(bond)
        for entry in self.entries:
            if entry.event not in _NO_OCCASION:
                occasion = of_entry(entry, "holders-right" if entry.event == "holders-right-arose" else "")
                if bond:
                    occasion.anchors = life.next_purchase(bond, entry.date) | occasion.anchors
                yield occasion
        yield from expected(self.entries)
        recurring = {
            rule.name: rule for _, book in self.papers.regimes.books for rule in book.rules.values() if rule.every
        }
        for rule in recurring.values():
            first = bond.start if bond else rule.since or self.papers.governed.tracked_from or today
            if first:
                last = bond.period(bond.last).end if bond else date.max
                yield from sequels.reporting_periods(rule, first, last, today, self._logged("report-prepared"))

    def _derive(self, occasions: Iterator[Occasion]) -> None:
        calendar, today = self.view.calendar, self.view.today
        waiting = deque(occasions)
        while waiting:
            occasion = waiting.popleft()
            regime = self.papers.regimes.on(occasion.governed_on)
            for rule in regime.by_occasion.get(occasion.kind, ()):
                duty = self._duty(rule, regime, occasion) if occasion.matches(rule.when) else None
                if not duty or not self._admit(duty):
                    continue
                if f"after {rule.name}" in regime.by_occasion:
                    waiting += sequels.posting(duty)
                if rule.covenant and self.bond:
                    waiting += sequels.broken_covenant(duty, calendar, today)
                if rule.name == "holders-right":
                    waiting += sequels.demand_window(duty, calendar, today)

    def _admit(self, duty: Duty) -> bool:
        twin = self.duties.setdefault(duty.name, duty)
        if twin is not duty and duty.occasion.state == "happened" and duty.occasion.announcers:
            hint = "Если это разные события, добавьте одной из записей поле key, например key: 2"
            message = f"обязанность {duty.name} уже возникла из другой записи: {twin.place}"
            self.problems.append(error(duty.place, "same-day-twice", message, hint))
        return twin is duty

    def _duty(self, rule: Rule, regime: Rulebook, occasion: Occasion) -> Duty | None:
        name = "-".join(filter(None, (rule.duty or rule.name, occasion.key)))
        anchors = self._own_anchors | occasion.anchors
        trigger = anchors.get(rule.dated_by, occasion.day)
        if trigger:
            anchors["event"] = trigger
        obligations = {each.channel: each for each in rule.obligations if occasion.matches(each.when)}
        if not (self.bond and self.bond.is_listed(occasion.governed_on)):
            obligations.pop("exchange", None)
        performed = {each: self._performance(name, each, rule, occasion) for each in {"newsfeed", *obligations}}
        if disclosure := performed["newsfeed"]:
            anchors["disclosure"] = disclosure.moment.day
        deadlines: list[Deadline] = [
            deadline(
                obligations[channel],
                occasion.state,
                anchors,
                cutoff=regime.cutoff if channel == "newsfeed" else None,
                performance=performed[channel],
                provisional=occasion.provisional,
                view=self.view,
            )
            for channel in sorted(obligations, key=_CHANNEL_ORDER.__getitem__)
            if obligations[channel].limits != "off"
        ]
        causes = occasion.announcers or occasion.entries
        place = causes[0].place if causes else self.papers.document.at("coupons")
        return Duty(self.papers.id, name, rule, regime, occasion, trigger, deadlines, place) if deadlines else None

    def _performance(self, name: str, channel: str, rule: Rule, occasion: Occasion) -> Performance | None:
        """The earliest act in the log that performs the duty on this channel."""
        if occasion.state in ("foreseen", "undecided") and channel != "payment":
            return None
        acts = [self.done[name, channel]] if (name, channel) in self.done else []
        if channel == "decision":
            acts += (Performance(Moment(entry.date), None, entry.place) for entry in occasion.announcers)
        elif channel == "payment" and (since := occasion.facts.get("settles_from")):
            acts += (_performed(entry) for entry in self._logged("redeemed-on-demand") if entry.date >= since)
        elif channel in _PUBLIC_CHANNELS and rule.notice:
            published = (entry for entry in occasion.announcers if self.is_published(entry))
            acts += (Performance(entry["published"], entry.get("url"), entry.place) for entry in published)
        # Nothing is performed before it happens; the audit reports such a mark.
        timely = (act for act in acts if channel == "payment" or act.moment.day >= occasion.earliest)
        return min(timely, key=lambda act: act.moment.order, default=None)

    def is_published(self, entry: Entry) -> bool:
        return "published" in entry.fields and entry["published"].day <= self.view.today

    def disclosed_entries(self) -> list[Entry]:
        """The entries whose notice is out, and the records of publication themselves."""
        marked = (
            duty for duty in self.duties.values() if duty.publication and (duty.name, duty.main.channel) in self.done
        )
        told = {id(entry) for duty in marked for entry in duty.occasion.entries}
        return [
            entry
            for entry in self.entries
            if id(entry) in told
            or self.is_published(entry)
            or (entry.event == "done" and entry["channel"] in _SEEN_BY_ALL)
        ]
