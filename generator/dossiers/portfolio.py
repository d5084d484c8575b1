"""A content folder as of one day. Issues are independent, and each is read when first asked for."""

from collections.abc import Iterator
from datetime import date
from functools import cached_property
from pathlib import Path

from generator.bonds.bond import Bond
from generator.bonds.contradictions import without_contradictions
from generator.bonds.doubts import doubts
from generator.dossiers.documents import missing_documents
from generator.dossiers.dossier import Dossier, Picture
from generator.dossiers.review import freezing
from generator.duties.audit import audit
from generator.duties.duty import Duty
from generator.duties.ledger import Ledger
from generator.inputs.content import Content, Papers
from generator.inputs.folder import Folder
from generator.inputs.identifiers import ISSUER
from generator.inputs.issuer import Change, Issuer
from generator.inputs.log import Entry
from generator.notices.notice import Notice
from generator.notices.templates import Templates
from generator.problems import Problem, Refusal, collecting, did_you_mean, error, has_errors, in_order, warning
from generator.russian import figures


def _with_new_pages(issuer: Issuer, ledger: Ledger) -> Issuer:
    moves = (entry for entry in ledger.entries if entry.event == "page-address-changed")
    changes = [Change(from_=entry.date, pages=entry["pages"]) for entry in moves]
    return issuer.but(changes=(*issuer.changes, *changes))


class Portfolio:
    def __init__(self, content: Path, today: date) -> None:
        self.content, self.today = Content(content), today
        self.templates = Templates(self.content.folder)
        self._read: dict[str, tuple[Dossier | None, list[Problem]]] = {}

    @property
    def ids(self) -> list[str]:
        """The issuer's own id first, then the issues'."""
        return [ISSUER, *self.content.issue_ids]

    def _happened(self, log: list[Entry], problems: list[Problem]) -> Iterator[Entry]:
        for entry in log:
            if entry.date > self.today:
                message = f"запись датирована будущим днем, {figures.day(entry.date)}, и пока не учитывается"
                problems.append(warning(entry.place, "future-date", message))
                continue
            if "published" in entry.fields and entry["published"].day > self.today:
                message = f"публикация датирована будущим днем, {entry['published']}, и пока не учитывается"
                problems.append(warning(entry.place, "future-date", message))
            yield entry

    def _ledger(self, papers: Papers, problems: list[Problem]) -> Ledger:
        entries, calendar = list(self._happened(papers.log, problems)), self.content.calendar
        if not papers.terms:
            return Ledger(papers, entries, None, calendar, self.today)
        bond = Bond(papers.terms, entries, papers.regimes.first, calendar, self.content.indexes, self.today)
        bond = without_contradictions(bond, papers.document, problems)
        if not has_errors(problems):  # a refused entry would set off warnings that its mending takes away
            problems += doubts(bond, papers.document)
        return Ledger(papers, bond.entries, bond, calendar, self.today)

    def examine(self, issue: str, folder: Folder | None = None) -> tuple[Dossier | None, list[Problem]]:
        """Read an issue afresh. `folder` may hold a change that is not yet written."""
        problems: list[Problem] = []
        with collecting(problems):
            papers = self.content.papers(issue, problems, folder)
            ledger = self._ledger(papers, problems)
            issuer = _with_new_pages(self.content.issuer, ledger) if issue == ISSUER else self.issuer
            dossier = Dossier(papers, ledger, self.templates, issuer, problems)
            found = [*audit(ledger, dossier.archive.names), *missing_documents(ledger), *freezing(dossier)]
            problems += [each for each in found if each.severity == "error"] if has_errors(problems) else found
            return dossier, problems
        return None, problems

    def _examined(self, issue: str) -> tuple[Dossier | None, list[Problem]]:
        if issue not in self._read:
            self._read[issue] = self.examine(issue)
        return self._read[issue]

    @cached_property
    def issuer(self) -> Issuer:
        own = self._examined(ISSUER)[0]
        return _with_new_pages(self.content.issuer, own.ledger) if own else self.content.issuer

    @cached_property
    def public_issuer(self) -> Issuer:
        own = self._examined(ISSUER)[0]
        return _with_new_pages(self.content.issuer, own.public_ledger) if own else self.content.issuer

    def public_picture(self, dossier: Dossier) -> Picture:
        return Picture(dossier.public_ledger, dossier.archive, self.templates, self.public_issuer)

    def problems_of(self, *issues: str) -> list[Problem]:
        """Those of the folder as a whole, and of these issues."""
        own = [problem for issue in (ISSUER, *issues) for problem in self._examined(issue)[1]]
        return in_order([*self.content.problems, *own, *self.content.indexes.problems])

    def known(self, issue: str) -> str:
        if issue not in self.ids:
            place = self.content.folder.place("issues")
            raise Refusal(error(place, "unknown-issue", f"нет выпуска «{issue}»", did_you_mean(issue, self.ids)))
        return issue

    def sound(self, *issues: str) -> "Portfolio":
        """Refuse if these issues, or with none named any issue, have errors."""
        if has_errors(problems := self.problems_of(*map(self.known, issues or self.ids))):
            raise Refusal(*(problem for problem in problems if problem.severity == "error"))
        return self

    def dossier(self, issue: str) -> Dossier:
        dossier = self.sound(issue)._examined(issue)[0]
        assert dossier, "an issue that cannot be read has an error"
        return dossier

    def readable(self) -> Iterator[Dossier]:
        """The dossiers that have no errors of their own."""
        for dossier, problems in map(self._examined, self.ids):
            if dossier and not has_errors(problems):
                yield dossier

    # The public API, described in docs/commands.md.

    @property
    def problems(self) -> list[Problem]:
        return self.problems_of(*self.ids)

    @property
    def bonds(self) -> dict[str, Bond]:
        return {dossier.id: dossier.bond for dossier in self.readable() if dossier.bond}

    @property
    def duties(self) -> dict[str, Duty]:
        return {duty.id: duty for dossier in self.readable() for duty in dossier.duties.values()}

    def notice(self, duty: str) -> Notice:
        issue, _, name = duty.partition("/")
        return self.dossier(issue).notice(name)
