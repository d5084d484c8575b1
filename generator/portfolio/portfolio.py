"""A content folder as of one day. Issues are independent, and each is read when first asked for."""

from collections.abc import Iterator
from functools import cached_property, partial
from pathlib import Path

from generator.bonds.bond import Bond
from generator.checks.acceptance import NEVER_ACCEPTED, fingerprint
from generator.checks.dates import future_dates
from generator.checks.every import bond_warnings, duty_problems, without_refused_entries
from generator.checks.issuer_code import issuer_code_in_doubt
from generator.checks.notices import NoticeCheck
from generator.checks.terms import impossible_terms
from generator.duties.duty import Duty
from generator.duties.ledger import Ledger
from generator.duties.marks import Marks
from generator.duties.occasions import OtherDefault
from generator.duties.triggers.arrears import defaults_of
from generator.model.events import Accepted, PageAddressChanged
from generator.model.issue import ISSUER
from generator.model.issuer import Change, Issuer
from generator.model.log import Log
from generator.notices.drafting import Drafter
from generator.notices.notice import Notice
from generator.notices.templates import Templates
from generator.portfolio.private import PrivateView
from generator.portfolio.public import PublicView, with_announced_puts
from generator.problems import Problem, Refusal, collecting, did_you_mean, error, has_errors, in_order, warning
from generator.readers.content import Content, IssueFiles
from generator.readers.folder import Folder
from generator.readers.publications import read_frozen_texts
from generator.register.documents import public_documents
from generator.register.publications import publications
from generator.register.register import Register
from generator.workdays.clock import Moment


def _with_new_pages(issuer: Issuer, log: Log) -> Issuer:
    changes = [Change(from_=entry.date, pages=entry.pages) for entry in log.of(PageAddressChanged)]
    return issuer.but(changes=(*issuer.changes, *changes))


class Portfolio:
    def __init__(self, content: Path | Content, now: Moment, *, accepting: bool = True) -> None:
        self.content = content if isinstance(content, Content) else Content(content)
        self.now, self.today = now, now.day
        self._accepting = accepting
        self._defaults: dict[str, list[OtherDefault] | None] = {}
        self.templates = Templates(self.content.folder)
        self._read: dict[str, tuple[PrivateView | None, list[Problem]]] = {}

    @property
    def ids(self) -> list[str]:
        """The issuer's own id first, then the issues'."""
        return [ISSUER, *self.content.issue_ids]

    def _bond(self, files: IssueFiles, problems: list[Problem]) -> Bond | None:
        issue, log = files.issue, files.log.through(self.today)
        if not issue.terms:
            return None
        bond = Bond(issue.terms, log, issue.regimes.first, self.content.calendar, self.content.indexes, self.today)
        return without_refused_entries(bond, files.document, problems)

    def _defaults_of(self, issue: str) -> list[OtherDefault] | None:
        """From the bond alone: its duties may in turn depend on the issue that asks. None if it has errors."""
        if issue not in self._defaults:
            problems: list[Problem] = []
            self._defaults[issue] = None
            with collecting(problems):
                bond = self._bond(self.content.files_of(issue, problems, impossible_terms), problems)
                if bond and not has_errors(problems):
                    self._defaults[issue] = defaults_of(issue, bond, Marks(issue, bond.log, self.now))
        return self._defaults[issue]

    def _defaults_beside(self, files: IssueFiles, problems: list[Problem]) -> Iterator[OtherDefault]:
        for other in (each for each in self.content.issue_ids if each != files.issue.id):
            if (defaults := self._defaults_of(other)) is None:
                message = f"в выпуске {other} ошибки, поэтому неизвестно, нет ли по нему дефолта"
                problems.append(warning(files.document.at("cross_default"), "cross-default-unknown", message))
            yield from defaults or ()

    def _ledger(self, files: IssueFiles, problems: list[Problem]) -> Ledger:
        problems += future_dates(files.log, self.now)
        bond = self._bond(files, problems)
        if bond and not has_errors(problems):  # a refused entry would set off warnings that its mending takes away
            problems += bond_warnings(bond, files.document)
        log = bond.log if bond else files.log.through(self.today)
        elsewhere = list(self._defaults_beside(files, problems)) if bond and bond.amended.has_cross_default else []
        return Ledger(files.issue, log, bond, self.content.calendar, Marks(files.issue.id, log, self.now), elsewhere)

    def examine(self, issue: str, folder: Folder | None = None) -> tuple[PrivateView | None, list[Problem]]:
        """Read an issue afresh. `folder` may hold a change that is not yet written."""
        problems: list[Problem] = []
        with collecting(problems):
            files = self.content.files_of(issue, problems, impossible_terms, folder)
            ledger = self._ledger(files, problems)
            problems += issuer_code_in_doubt(self.content.issuer, files)
            issuer = _with_new_pages(self.content.issuer, ledger.log) if issue == ISSUER else self.issuer
            texts = read_frozen_texts(files.folder, problems)
            register = Register(files, ledger, texts, Drafter(self.templates, issuer, ledger.bond))
            found = duty_problems(register)
            problems += [each for each in found if each.severity == "error"] if has_errors(problems) else found
            view = PrivateView(register)
            return view, self.unaccepted(view, problems)
        return None, problems

    def examined(self, issue: str) -> tuple[PrivateView | None, list[Problem]]:
        if issue not in self._read:
            self._read[issue] = self.examine(issue)
        return self._read[issue]

    @cached_property
    def issuer(self) -> Issuer:
        own = self.examined(ISSUER)[0]
        return _with_new_pages(self.content.issuer, own.ledger.log) if own else self.content.issuer

    @cached_property
    def public_issuer(self) -> Issuer:
        own = self.examined(ISSUER)[0]
        return _with_new_pages(self.content.issuer, own.public_log) if own else self.content.issuer

    def _as_disclosed(self, view: PrivateView) -> tuple[Ledger, Drafter]:
        return view.public_ledger, Drafter(self.templates, self.public_issuer, view.public_bond)

    def public_view(self, view: PrivateView) -> PublicView:
        out = publications(view.register, partial(self._as_disclosed, view))
        return PublicView(
            view.id,
            with_announced_puts(view.public_bond, out),
            out,
            public_documents(view.files, view.ledger, view.public_log),
        )

    def _notice_check(self, view: PrivateView) -> NoticeCheck:
        return NoticeCheck(view.register, partial(self._as_disclosed, view))

    def notice_problems(self, view: PrivateView) -> list[Problem]:
        """Those that show only when every notice is written out, which is slow."""
        (check := self._notice_check(view)).go_on()
        return self.unaccepted(view, check.problems)

    def fingerprints(self, issue: str, code: str) -> list[str]:
        """Of the warnings of this code that stand."""
        view, problems = self.examined(issue)
        if not view:
            return []
        found = [*problems, *self.notice_problems(view), *(self.folder_problems() if issue == ISSUER else ())]
        warnings = (each for each in found if (each.severity, each.code) == ("warning", code))
        return sorted({fingerprint(each, view.files.log, self.content.folder.path) for each in warnings})

    def folder_problems(self) -> list[Problem]:
        """Of the files that belong to no issue, read or not."""
        list(self.content.indexes.values())
        return self.unaccepted_by_issuer([*self.content.problems, *self.content.indexes.problems])

    def unaccepted(self, view: PrivateView, problems: list[Problem]) -> list[Problem]:
        codes = {each.code for each in problems if each.severity == "warning"} - set(NEVER_ACCEPTED)
        entries = [entry for entry in view.ledger.log.of(Accepted) if entry.code in codes and self._accepting]
        if not entries:
            return problems
        path, accepted = self.content.folder.path, set[str]()
        for entry in entries:
            # An entry typed by hand names no warnings, and means those that stood at the end of its day.
            accepted.update(
                entry.warnings or Portfolio(path, Moment(entry.date), accepting=False).fingerprints(view.id, entry.code)
            )
        return [
            each
            for each in problems
            if each.severity == "error" or fingerprint(each, view.files.log, path) not in accepted
        ]

    def unaccepted_by_issuer(self, problems: list[Problem]) -> list[Problem]:
        own = self.examined(ISSUER)[0]
        return self.unaccepted(own, problems) if own else problems

    def problems_of(self, *issues: str) -> list[Problem]:
        """Those of the folder as a whole, and of these issues."""
        own = [problem for issue in (ISSUER, *issues) for problem in self.examined(issue)[1]]
        return in_order([*self.unaccepted_by_issuer([*self.content.problems, *self.content.indexes.problems]), *own])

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

    def private_view(self, issue: str) -> PrivateView:
        view = self.sound(issue).examined(issue)[0]
        assert view, "an issue that cannot be read has an error"
        return view

    def readable(self, *issues: str) -> Iterator[PrivateView]:
        """These issues, or with none named all issues, except those that have errors of their own."""
        for view, problems in map(self.examined, issues or self.ids):
            if view and not has_errors(problems):
                yield view

    # The public API, described in docs/commands.md.

    @property
    def problems(self) -> list[Problem]:
        return self.problems_of(*self.ids)

    @property
    def bonds(self) -> dict[str, Bond]:
        return {view.id: view.bond for view in self.readable() if view.bond}

    @property
    def duties(self) -> dict[str, Duty]:
        return {duty.id: duty for view in self.readable() for duty in view.duties.values()}

    def notice(self, duty: str) -> Notice:
        issue, _, name = duty.partition("/")
        return self.private_view(issue).notice(name)
