"""The private folder: drafts for the news agency, the desk page and the calendar of deadlines."""

import os
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, timedelta
from typing import NamedTuple

from generator.dossiers.agenda import is_on_agenda
from generator.dossiers.dossier import Dossier
from generator.dossiers.portfolio import Portfolio
from generator.dossiers.review import incomplete
from generator.duties.duty import Deadline, Duty
from generator.duties.explanation import STATUSES, occasion_in_words, reasons
from generator.inputs.events import CHANNELS
from generator.notices.notice import Notice
from generator.outputs import ics
from generator.outputs.staging import Stage
from generator.problems import Problem, Refusal, error


@dataclass(frozen=True)
class DraftOptions:
    encoding: str = "utf-8"
    published_too: bool = False


class Step(NamedTuple):
    """One channel of a duty, as the desk shows it."""

    channel: str
    deadline: Deadline
    status: str
    reasons: list[str]
    command: str


class Card(NamedTuple):
    id: str
    issue: str
    title: str
    note: str
    occasion: str
    day: date | None
    is_overdue: bool
    steps: list[Step]
    draft: Notice | None


class Desk(NamedTuple):
    cards: list[Card]
    events: list[ics.Event]
    problems: list[Problem]


def _encoded(text: str, encoding: str, duty: Duty) -> bytes:
    try:
        return text.encode(encoding)
    except UnicodeEncodeError:
        lost = " ".join(
            f"«{sign}» (U+{ord(sign):04X})" for sign in sorted(set(text)) if not sign.encode(encoding, "ignore")
        )
        message = f"в сообщении {duty.id} есть знаки, которых нет в кодировке {encoding}: {lost}"
        raise Refusal(
            error(duty.place, "not-in-encoding", message, "Замените их в данных или выгрузите в UTF-8")
        ) from None


def _write_draft(stage: Stage, duty: Duty, notice: Notice, encoding: str) -> None:
    from generator.outputs import word  # python-docx is slow to import

    stage.write(f"{duty.id}.txt", _encoded(notice.text, encoding, duty))
    stage.write(f"{duty.id}.section2.txt", _encoded(notice.section2, encoding, duty))
    stage.write(f"{duty.id}.docx", word.document(notice.text))


def command_for(duty: Duty, deadline: Deadline) -> str:
    """What records the next step."""
    if duty.occasion.recorded_as:
        return f"raskrytie record {duty.issue} {duty.occasion.recorded_as}"
    if duty.occasion.state == "foreseen":
        return ""
    return f"raskrytie publish {duty.id}" + ("" if deadline is duty.main else f" --channel {deadline.channel}")


def _events(duty: Duty, steps: list[Step], issue: str, inn: str) -> Iterator[ics.Event]:
    for step in steps:
        deadline = step.deadline
        if deadline.due:
            summary = f"{issue}: {duty.title} — {step.channel}" + (
                f", до {deadline.time:%H:%M}" if deadline.time else ""
            )
            description = "\n".join([*step.reasons, f"Источник: {deadline.citation}", step.command])
            uid = f"{duty.id}/{deadline.channel}@{inn}.raskrytie"
            reminders = (0, 1) if duty.occasion.state in ("happened", "foreseen") else (0, 1, 7)
            yield ics.Event(uid, deadline.due, summary, description, deadline.provisional, reminders)


def write_issue(portfolio: Portfolio, dossier: Dossier, stage: Stage, options: DraftOptions) -> Desk:
    desk, today, calendar = Desk([], [], []), portfolio.today, portfolio.content.calendar
    issue = dossier.bond.terms.series if dossier.bond else "Эмитент"
    for duty in dossier.duties.values():
        notice = None
        if duty.needs_draft or (options.published_too and duty.has_notice):
            notice = dossier.private.notice(duty)
            desk.problems.extend(incomplete(duty, notice))
            _write_draft(stage, duty, notice, options.encoding)
        waiting = [deadline for deadline in duty.deadlines if deadline.status not in ("done", "late")]
        if not waiting:
            continue
        steps = [
            Step(
                CHANNELS[each.channel],
                each,
                STATUSES[each.status],
                list(reasons(each, duty.trigger, calendar)),
                command_for(duty, each),
            )
            for each in waiting
        ]
        desk.events.extend(_events(duty, steps, issue, portfolio.issuer.inn))
        if any(is_on_agenda(duty, deadline, today) for deadline in waiting):
            day = min((deadline.due for deadline in waiting if deadline.due), default=None)
            is_overdue = any(deadline.status == "overdue" for deadline in waiting)
            draft = notice if duty.needs_draft else None
            desk.cards.append(
                Card(duty.id, issue, duty.title, duty.rule.note, occasion_in_words(duty), day, is_overdue, steps, draft)
            )
    return desk


def _grouped(cards: list[Card], today: date) -> dict[str, list[Card]]:
    groups: dict[str, list[Card]] = {"overdue": [], "today": [], "week": [], "later": []}
    sunday = today + timedelta(days=6 - today.weekday())
    for card in sorted(cards, key=lambda card: (card.day or date.max, card.id)):
        day = card.day or date.max
        groups[
            "overdue" if card.is_overdue else "today" if day <= today else "week" if day <= sunday else "later"
        ].append(card)
    return groups


def write_desk(portfolio: Portfolio, desks: list[Desk], problems: list[Problem], stage: Stage) -> None:
    issuer = portfolio.issuer.on(portfolio.today)
    context = {
        "issuer": issuer,
        "today": portfolio.today,
        "content": portfolio.content.folder.place("").file,
        "groups": _grouped([card for desk in desks for card in desk.cards], portfolio.today),
        "warnings": [problem for problem in problems if problem.code != "overdue"],
    }
    stage.write("index.html", portfolio.templates.render("drafts/desk.html", context))
    events = (event for desk in desks for event in desk.events)
    stage.write("deadlines.ics", ics.calendar(f"Сроки раскрытия: {issuer.short_name}", events))
    ignore_all = "# Undisclosed facts: never commit or deploy this folder.\n*\n"
    theirs = os.path.join(stage.target, ".gitignore")
    if not os.path.lexists(theirs) or os.path.getsize(theirs) == len(ignore_all):
        stage.write(".gitignore", ignore_all)
