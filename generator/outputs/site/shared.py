"""The pages that span all issues: home, archive, search, feed, sitemap and the free pages."""

from collections.abc import Callable, Iterator
from datetime import datetime, time
from typing import NamedTuple

from markupsafe import Markup

from generator.inputs.folder import Folder
from generator.inputs.rules import KINDS
from generator.outputs import data
from generator.outputs.site.frame import Frame
from generator.outputs.site.issue import Glance, Listing, Part
from generator.outputs.site.pages import Page, read_pages
from generator.outputs.staging import Stage
from generator.workdays.clock import MOSCOW

PAGE_SIZE = 100
_FEED_SIZE = 50
_ASSETS = ("style.css", "search.js", "calculator.js")
_FINISHED = ("redeemed", "called", "annulled")


class Shelf(NamedTuple):
    """One way into the archive."""

    stem: str
    name: str
    listings: list[Listing]

    def address(self, page: int = 1) -> str:
        # An issue's id cannot hold «~», so no other shelf's address can be the same.
        return f"archive/{self.stem}{f'~{page}' if page > 1 else ''}.html"


def _shelves(prefix: str, listings: list[Listing], key: Callable[[Listing], tuple[str, str]]) -> list[Shelf]:
    shelves: dict[tuple[str, str], list[Listing]] = {}
    for listing in listings:
        shelves.setdefault(key(listing), []).append(listing)
    return [Shelf(f"{prefix}-{stem}", name, held) for (stem, name), held in shelves.items()]


def _archive(frame: Frame, listings: list[Listing], stage: Stage) -> None:
    kinds = [f"kind-{kind}" for kind in KINDS]
    everything = Shelf("index", "Все сообщения", listings)
    facets = {
        "year": _shelves("year", listings, lambda each: (str(each.moment.day.year),) * 2),
        "issue": sorted(_shelves("issue", listings, lambda each: (each.issue, each.series or "Эмитент"))),
        "kind": sorted(
            _shelves("kind", listings, lambda each: (each.kind, KINDS[each.kind])),
            key=lambda shelf: kinds.index(shelf.stem),
        ),
    }
    ways = Markup(frame.render("archive-ways.html", everything.address(), facets=facets, everything=everything))
    for facet, shelves in {"all": [everything], **facets}.items():
        for shelf in shelves:
            starts = range(0, len(shelf.listings) or 1, PAGE_SIZE)
            for page, start in enumerate(starts, 1):
                shown = Markup("".join(each.row for each in shelf.listings[start : start + PAGE_SIZE]))
                context = {
                    "facet": facet,
                    "shelf": shelf,
                    "rows": shown,
                    "ways": ways,
                    "page": page,
                    "pages": len(starts),
                }
                frame.write(stage, "archive.html", shelf.address(page), **context)


def _search_records(parts: list[Part], pages: list[Page]) -> Iterator[list[str]]:
    """Address, title, the line beneath it, and further words to match."""
    for glance, listings, downloads in parts:
        series = glance.series if glance else ""
        numbers = f"{glance.isin or ''} {glance.number}" if glance else ""
        if glance:
            yield [f"issues/{glance.id}/index.html", f"Облигации серии {series}", f"Выпуск · {numbers.strip()}", ""]
        for each in listings:
            about = " · ".join(filter(None, (str(each.moment), series)))
            yield [each.address, each.subject, about, f"{each.title} {KINDS[each.kind]} {numbers} {each.keywords}"]
        for file in downloads:
            yield [file.address, file.title, " · ".join(filter(None, ("Документ", file.type, series))), numbers]
    for page in pages:
        yield [page.address, page.title, "Страница", " ".join(page.words.split())]


def _search_index(parts: list[Part], pages: list[Page]) -> str:
    """A script, not JSON, because a page opened from disk may not fetch. Repeated words are stored once."""
    words: dict[str, int] = {}
    records = [[*record[:3], words.setdefault(record[3], len(words))] for record in _search_records(parts, pages)]
    return f"window.SEARCH_INDEX = {data.as_json({'records': records, 'words': list(words)})}"


def _stamp(listing: Listing) -> str:
    return datetime.combine(listing.moment.day, listing.moment.clock or time.min, MOSCOW).isoformat()


def _home(frame: Frame, parts: list[Part], glances: list[Glance], listings: list[Listing], stage: Stage) -> None:
    payments = sorted(
        ((each, period) for each in glances for period in each.upcoming), key=lambda pair: pair[1].payment
    )
    frame.write(
        stage,
        "home.html",
        "index.html",
        today=frame.today,
        glances=sorted(glances, key=lambda each: each.status in _FINISHED),
        payments=payments[:5],
        listings=listings[:6],
        downloads=parts[0].downloads,
    )


def write_shared(frame: Frame, content: Folder, parts: list[Part], stage: Stage) -> None:
    """`parts` has the issuer's own first."""
    glances = [part.glance for part in parts if part.glance]
    listings = sorted(
        (each for part in parts for each in part.listings), key=lambda each: each.moment.order, reverse=True
    )
    pages, pages_folder = read_pages(content), content.subfolder("pages")
    _home(frame, parts, glances, listings, stage)
    _archive(frame, listings, stage)
    for page in pages:
        frame.write(stage, "page.html", page.address, page=page, body=Markup(page.body))
    for name in sorted({name for page in pages for name in page.files}):
        stage.write(f"pages/{name}", pages_folder.read(name))
    frame.write(stage, "search.html", "search.html")
    stage.write("assets/search-index.js", _search_index(parts, pages))
    for asset in _ASSETS:
        frame.write(stage, asset, f"assets/{asset}")
    if frame.logo and frame.issuer.logo:
        stage.write(frame.logo, content.read(frame.issuer.logo))
    entries = [(each, _stamp(each)) for each in listings[:_FEED_SIZE]]
    frame.write(
        stage, "feed.xml", "feed.xml", entries=entries, updated=entries[0][1] if entries else "2000-01-01T00:00:00Z"
    )
    if frame.base_url:  # a sitemap must give absolute addresses
        frame.write(
            stage,
            "sitemap.xml",
            "sitemap.xml",
            addresses=sorted(
                each for each in stage.written if each.endswith(".html") and not each.startswith("documents/")
            ),
        )
    # It is served at any address, so its links cannot be relative.
    frame.write(stage, "404.html", "404.html", root=frame.base_url or "/")
    index = {
        "issuer": {"name": frame.issuer.name, "inn": frame.issuer.inn, "ogrn": frame.issuer.ogrn},
        "issues": [
            {
                "id": each.id,
                "series": each.series,
                "isin": each.isin,
                "status": each.status,
                "schedule": f"issues/{each.id}/schedule.json",
            }
            for each in glances
        ],
        "notices": [f"notices/{part.listings[0].issue}/notices.json" for part in parts if part.listings],
    }
    stage.write("index.json", data.as_json(index, indent=1))
