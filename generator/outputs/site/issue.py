"""One issue's part of the site: its page, its files and its notices."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from generator.bonds.bond import Bond
from generator.bonds.periods import Period
from generator.bonds.puts import puts
from generator.dossiers.documents import mentions, path_of
from generator.dossiers.dossier import Picture
from generator.dossiers.publications import Publication, publications
from generator.duties.ledger import Ledger
from generator.inputs.dates import Moment
from generator.inputs.folder import touching
from generator.inputs.rates import Formula
from generator.inputs.terms import Terms
from generator.outputs import data, ics
from generator.outputs.site import standing
from generator.outputs.site.chart import calculator_data, chart
from generator.outputs.site.frame import Frame
from generator.outputs.staging import Stage
from generator.russian import figures


class Listing(NamedTuple):
    """A notice as lists, the feed and the search show it."""

    address: str
    issue: str
    series: str
    subject: str
    title: str
    kind: str
    moment: Moment
    keywords: str
    row: str = ""  # its line in the archive, where it stands on four pages


class Download(NamedTuple):
    address: str
    title: str
    type: str
    size: int
    day: date


class Glance(NamedTuple):
    """An issue as the home page shows it."""

    id: str
    series: str
    isin: str | None
    number: str
    currency: str
    status: str
    bonds: int
    nominal: Decimal
    maturity: date | None
    current: Period | None
    upcoming: list[Period]


class Part(NamedTuple):
    """What the site's shared pages need to know of one issue."""

    glance: Glance | None
    listings: list[Listing]
    downloads: list[Download]


def _downloads(ledger: Ledger, stage: Stage) -> Iterator[Download]:
    earliest = {mention.file: mention for mention in sorted(mentions(ledger), key=lambda each: each.day, reverse=True)}
    for mention in earliest.values():
        path, address = path_of(mention, ledger), f"documents/{ledger.papers.id}/{mention.file}"
        with touching(path):
            content = Path(path).read_bytes()
        stage.write(address, content)
        yield Download(address, mention.title, Path(path).suffix[1:].upper() or "Файл", len(content), mention.day)


def _notices(frame: Frame, issue: str, terms: Terms | None, out: list[Publication], stage: Stage) -> Iterator[Listing]:
    by_name = {each.name: each for each in out}
    corrections = [each for each in out if each.corrects]
    for each in out:
        address = f"notices/{issue}/{each.name}.html"
        frame.write(
            stage,
            "notice.html",
            address,
            issue=issue,
            terms=terms,
            publication=each,
            body=frame.notice_body(each.notice),
            original=by_name.get(each.corrects or ""),
            corrections=[correction for correction in corrections if correction.corrects == each.name],
        )
        series = terms.series if terms else ""
        listing = Listing(
            address, issue, series, each.subject, each.notice.title, each.kind, each.moment, each.keywords
        )
        yield listing._replace(row=str(frame.templates.macro("site/parts.html", "listing", listing, "../")))
    if out:
        records = [
            {
                "id": f"{issue}/{each.name}",
                "title": each.notice.title,
                "kind": each.kind,
                "event": each.event_day,
                "published": each.moment.day,
                "time": each.moment.clock.isoformat("minutes") if each.moment.clock else None,
                "newsfeed": each.url,
                "corrects": each.corrects,
                "text": each.notice.text,
            }
            for each in out
        ]
        stage.write(f"notices/{issue}/notices.json", data.as_json({"notices": records}))


def _calendar_events(issue: str, bond: Bond, inn: str) -> Iterator[ics.Event]:
    series, sign = bond.terms.series, figures.CURRENCY_SIGNS[bond.terms.currency]
    for period in bond.periods:
        summary = f"{series}: купон {period.number}" + (" и погашение" if period.principal else "")
        total = period.per_bond
        words = "Размер пока не определен" if total is None else f"{figures.money(total)} {sign} на облигацию"
        yield ics.Event(
            f"{issue}/coupon-{period.number}@{inn}.raskrytie", period.payment, summary, words, period.provisional
        )
    for put in puts(bond):
        words = f"Заявления по {figures.day(put.window_end)}, приобретение {figures.day(put.purchase)}"
        uid = f"{issue}/put-{put.coupon}@{inn}.raskrytie"
        yield ics.Event(uid, put.window_start, f"{series}: начало оферты", words, put.provisional)


def _formulas(bond: Bond) -> Iterator[tuple[int, int, Formula]]:
    for formula, same in groupby(bond.coupons, lambda coupon: coupon.formula):
        if formula:
            numbers = [coupon.number for coupon in same]
            yield numbers[0], numbers[-1], formula


def _issue_page(frame: Frame, ledger: Ledger, bond: Bond, part: Part, stage: Stage) -> Glance:
    issue, terms, rows, offers = ledger.papers.id, bond.terms, standing.rows(bond, ledger), puts(bond)
    current, status = bond.period_on(bond.today), standing.status(bond, rows)
    glance = Glance(
        id=issue,
        series=terms.series,
        isin=terms.isin,
        number=terms.registration.number,
        currency=terms.currency,
        status=status,
        bonds=bond.holdings(bond.today).outstanding,
        nominal=current.nominal if current else terms.nominal,
        maturity=rows[-1].period.end if rows else None,
        current=current,
        upcoming=[row.period for row in rows if row.mark in ("next", "ahead") and not bond.annulment][:3],
    )
    frame.write(
        stage,
        "issue.html",
        f"issues/{issue}/index.html",
        today=frame.today,
        glance=glance,
        bond=bond,
        terms=terms,
        rows=rows,
        puts=offers,
        formulas=list(_formulas(bond)),
        chart=chart(bond, rows, offers) if rows else None,
        calculator=data.as_json(calculator_data(bond)).strip(),
        listings=part.listings,
        downloads=part.downloads,
    )
    stage.write(f"issues/{issue}/schedule.json", data.as_json(data.schedule(issue, bond)))
    if rows:
        name = f"{frame.issuer.short_name}, {terms.series}"
        stage.write(f"issues/{issue}/schedule.csv", data.schedule_csv(bond))
        stage.write(f"issues/{issue}/schedule.ics", ics.calendar(name, _calendar_events(issue, bond, frame.issuer.inn)))
    return glance


def write_issue(frame: Frame, public: Picture, stage: Stage) -> Part:
    ledger, out = public.ledger, publications(public)
    bond = ledger.bond
    if bond and not (bond.terms.placement.start or out):
        return Part(None, [], [])
    listings = list(_notices(frame, ledger.papers.id, ledger.papers.terms, out, stage))
    part = Part(None, listings, list(_downloads(ledger, stage)))
    return part._replace(glance=_issue_page(frame, ledger, bond, part, stage)) if bond else part
