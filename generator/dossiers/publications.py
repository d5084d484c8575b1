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
    """Frozen notices that the log vouches for, though the terms no longer give their duty."""
    ledger = picture.ledger
    moments = {entry["published"].day: entry["published"] for entry in ledger.entries if ledger.is_published(entry)}
    for name in sorted(picture.archive.names):
        duty, done = ledger.duties.get(name), ledger.done.get((name, "newsfeed"))
        if duty and (duty.publication or not done):
            continue
        notice = picture.archive.notice(name)
        if moment := done.moment if done else moments.get(notice.signed):
            url, kind = done.url if done else None, duty.rule.kind if duty else "other"
            yield Publication(name, notice, moment, url, notice.title, kind, notice.event_day, None, "")


def publications(picture: Picture) -> list[Publication]:
    """Newest first."""
    duties = picture.ledger.duties.values()
    out = [_of_duty(duty, picture.notice(duty), published) for duty in duties if (published := duty.publication)]
    ranked = sorted(enumerate([*out, *_orphans(picture)]), key=lambda pair: (pair[1].moment.order, pair[0]))
    return [publication for _, publication in reversed(ranked)]
