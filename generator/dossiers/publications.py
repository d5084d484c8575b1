"""The notices that are out, taken from the public picture alone."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from generator.dossiers.dossier import Picture, corrected_by
from generator.duties.duty import Duty, Performance
from generator.inputs.dates import Moment
from generator.notices.notice import Notice

_SEARCHED_FIELDS = ("description", "reason", "name", "exchange")


@dataclass(frozen=True, slots=True)
class Publication:
    name: str
    notice: Notice
    moment: Moment
    url: str | None
    subject: str
    kind: str
    event_day: date | None
    corrects: str | None
    keywords: str


def _of_duty(duty: Duty, notice: Notice, published: Performance) -> Publication:
    facts = duty.occasion.facts
    return Publication(
        name=duty.name,
        notice=notice,
        moment=published.moment,
        url=published.url,
        subject=facts.get("title") or duty.title,
        kind=duty.rule.kind,
        event_day=notice.event_day or duty.trigger,
        corrects=corrected_by(duty) if duty.occasion.kind == "correction" else None,
        # The entry's own words may have been edited since; only those that the notice bears are public.
        keywords=" ".join(
            facts[name][:300] for name in _SEARCHED_FIELDS if name in facts and facts[name] in notice.text
        ),
    )


def _orphans(picture: Picture) -> Iterator[Publication]:
    """Frozen notices that the log vouches for, though the public picture does not give them as published duties."""
    ledger = picture.ledger
    announcing = {entry["published"].day: entry for entry in ledger.entries if ledger.is_published(entry)}
    for name in sorted(picture.archive.names):
        duty, done = ledger.duties.get(name), ledger.done.get((name, "newsfeed"))
        if duty and duty.publication:
            continue
        notice = picture.archive.notice(name)
        if not done and (entry := announcing.get(notice.signed)):
            done = Performance(entry["published"], entry.get("url"), entry.place)
        if done:
            kind = duty.rule.kind if duty else "other"
            yield Publication(name, notice, done.moment, done.url, notice.title, kind, notice.event_day, None, "")


def _public_text(picture: Picture, duty: Duty) -> Notice:
    """A text that needs an undisclosed entry is left to the newsfeed until it is frozen."""
    notice = picture.notice(duty)
    return Notice(notice.title, []) if not notice.frozen_text and notice.gaps else notice


def publications(picture: Picture) -> list[Publication]:
    """Newest first."""
    orphans = list(_orphans(picture))
    # Changed terms can give an entry's notice a new id. The frozen text is what went out, and it stands alone.
    accounted_for = {(each.moment.day, each.name.partition("-")[0]) for each in orphans}
    out = [
        _of_duty(duty, _public_text(picture, duty), published)
        for duty in picture.ledger.duties.values()
        if (published := duty.publication)
        and (
            duty.name in picture.archive.names
            or (published.moment.day, duty.name.partition("-")[0]) not in accounted_for
        )
    ]
    ranked = sorted(enumerate([*out, *orphans]), key=lambda pair: (pair[1].moment.order, pair[0]))
    return [publication for _, publication in reversed(ranked)]
