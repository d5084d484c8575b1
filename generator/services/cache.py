"""A workspace for a process that stays up: an issue is read again only when something that it depends on changes.

Builds never use it, so nothing remembered can reach the site. It serves one thread at a time.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from generator.bonds.arrears import arrears
from generator.checks.dates import future_dates
from generator.checks.notices import NoticeCheck
from generator.duties.occasions import OtherDefault
from generator.model.issue import ISSUER
from generator.model.rates import Formula
from generator.notices.drafting import Drafter
from generator.notices.templates import Templates
from generator.portfolio.portfolio import Portfolio
from generator.portfolio.private import PrivateView
from generator.problems import REQUEST, Problem, Refusal, error, has_errors
from generator.readers.content import Content
from generator.services.workspace import Workspace
from generator.storage.snapshot import Snapshot, digest, snapshot
from generator.workdays.clock import Moment

STALE = "stale-form"


@dataclass
class _SlowCheck:
    details: str  # the issuer's, which notices print
    check: NoticeCheck
    problems: list[Problem] | None = None  # once it is finished


@dataclass
class _Reading:
    view: PrivateView | None
    problems: list[Problem]
    depends_on: tuple[str, ...]
    state: list[object]  # of each of those, when it was read
    confirmed: Mapping[str, str]  # the issuer's confirmations of limits, as they were then
    slow: _SlowCheck | None = None


@dataclass
class _Memory:
    content: tuple[str, Content, Templates] | None = None
    readings: dict[str, _Reading] = field(default_factory=dict)
    defaults: dict[str, tuple[list[object], list[OtherDefault] | None]] = field(default_factory=dict)


def _dependencies(view: PrivateView | None, problems: list[Problem], now: Moment) -> tuple[str, ...]:
    if not view or has_errors(problems):
        # A damaged record may be mended in place, which its folder's stamp does not show.
        is_unseen = any(problem.code in ("bad-record", "file-system") for problem in problems)
        return ("files", "indexes", "details", *(["nothing lasts"] if is_unseen else []))
    filings, bond = view.register.filings, view.bond
    needs = {
        "files": True,
        # Amendments may have replaced a formula, and a delay bears interest at the key rate.
        "indexes": bool(
            bond
            and (
                bond.amended.amendments
                or arrears(bond)
                or any(isinstance(rate, Formula) for rate in bond.rates.by_coupon.values())
            )
        ),
        "defaults": bool(bond and bond.amended.has_cross_default),
        "details": any(not filing.frozen.record for filing in filings),  # a bare text is known by its signature
        "minute": any(future_dates(view.files.log, now)) or any(filing.state == "ahead" for filing in filings),
    }
    return tuple(name for name, is_needed in needs.items() if is_needed)


class CachedPortfolio(Portfolio):
    def __init__(self, path: Path, now: Moment, memory: _Memory) -> None:
        # Looked at before it is read, so that a change in between is found the next time.
        self.snapshot: Snapshot = snapshot(path)
        beside, self._memory = self.snapshot.beside_issuer, memory
        # The one log for all issues may name an issue by what its terms say.
        terms = {
            issue: [stamp for name, stamp in own.items() if name.lower().startswith("terms.")]
            for issue, own in self.snapshot.issues.items()
        }
        key = digest(beside, terms)
        if not memory.content or memory.content[0] != key or not beside:
            content = Content(path)
            memory.content = key, content, Templates(content.folder)
        super().__init__(memory.content[1], now)
        self.templates = memory.content[2]
        for gone in memory.readings.keys() - set(self.ids):
            del memory.readings[gone]
        books = {name: stamp for name, stamp in beside.items() if name.lower().endswith((".yaml", ".yml"))}
        self._rules = digest(
            [pair for pair in books.items() if not pair[0].lower().startswith(("log", "issuer."))],
            beside.get("templates"),
            self._issuer_code(),
        )

    def _issuer_code(self) -> object:
        """Of all that issuer.yaml says, no schedule, date or check of an issue reads anything else."""
        try:
            return self.content.issuer.code
        except Refusal as refusal:
            return refusal.problems

    def _confirmed(self) -> Mapping[str, str]:
        try:
            return self.content.issuer.confirmed
        except Refusal:
            return {}

    def _state(self, issue: str, dependency: str) -> object:
        beside = self.snapshot.beside_issuer
        match dependency:
            case "files":
                own = beside if issue == ISSUER else self.snapshot.issues.get(issue)
                return self.today, self._rules, own, self.content.shared_rows(issue)
            case "indexes":
                return beside.get("indexes")
            case "defaults":
                return self._all_defaults
            case "details":
                return beside
            case "minute":
                return self.now
        return object()

    def _defaults_of(self, issue: str) -> list[OtherDefault] | None:
        state, kept = [self._state(issue, "files"), self._state(issue, "indexes")], self._memory.defaults.get(issue)
        if not kept or kept[0] not in (state, [*state, self.now]):
            found = super()._defaults_of(issue)
            may_be_marked = any(not each.is_disclosed for each in found or ())  # with a time that is yet to come
            kept = self._memory.defaults[issue] = [*state, self.now] if may_be_marked else state, found
        return kept[1]

    @cached_property
    def _all_defaults(self) -> list[object]:
        return [(issue, found) for issue in self.content.issue_ids if (found := self._defaults_of(issue)) != []]

    def _reading(self, issue: str) -> _Reading | None:
        kept = self._memory.readings.get(issue)
        return kept if kept and kept.state == [self._state(issue, each) for each in kept.depends_on] else None

    def examined(self, issue: str) -> tuple[PrivateView | None, list[Problem]]:
        if issue not in self._read:
            if not (reading := self._reading(issue)):
                view, problems = self.examine(issue)
                depends_on = _dependencies(view, problems, self.now)
                state = [self._state(issue, each) for each in depends_on]
                reading = _Reading(view, problems, depends_on, state, self._confirmed())
                self._memory.readings[issue] = reading
            elif reading.view and issue != ISSUER:
                reading.view.register.drafter = Drafter(self.templates, self.issuer, reading.view.bond)
            self._read[issue] = reading.view, reading.problems
        return self._read[issue]

    def private_view(self, issue: str) -> PrivateView:
        """Take a limit's source only from this view.

        A confirmation changes the source in every issue, but no date, so lists do not wait for all to be read again.
        """
        if (reading := self._memory.readings.get(issue)) and reading.confirmed != self._confirmed():
            del self._memory.readings[issue]
            self._read.pop(issue, None)
        return super().private_view(issue)

    @cached_property
    def _details(self) -> str:
        return repr(self.issuer)

    def known_notice_problems(self, issue: str) -> list[Problem] | None:
        """None if the slow check has not been finished since the last change."""
        slow = reading.slow if (reading := self._reading(issue)) else None
        return slow.problems if slow and slow.details == self._details else None

    def check_notices(self, view: PrivateView, is_enough: Callable[[], bool]) -> bool:
        """Takes the slow check up where it stopped. False while there is more of it to do."""
        if not (reading := self._reading(view.id)) or reading.view is not view:
            return True  # a reading that is not kept can keep no check
        if not reading.slow or reading.slow.details != self._details:
            reading.slow = _SlowCheck(self._details, self._notice_check(view))
        if (slow := reading.slow).problems is None and slow.check.go_on(is_enough):
            slow.problems = self.unaccepted(view, slow.check.problems)
        return slow.problems is not None

    def notice_problems(self, view: PrivateView) -> list[Problem]:
        if not (reading := self._reading(view.id)) or reading.view is not view:
            return super().notice_problems(view)
        self.check_notices(view, lambda: False)
        return self.known_notice_problems(view.id) or []

    def version(self, issues: Iterable[str]) -> str:
        """Changes with anything that a page about these issues shows."""
        folders = [self.snapshot.beside_issuer, *(self.snapshot.issues.get(issue, {}) for issue in sorted(set(issues)))]
        # A form's own document is stored before its entry is written.
        return digest(self.today, [[pair for pair in stamps.items() if pair[0] != "documents"] for stamps in folders])

    def site_version(self) -> str:
        """Changes with anything that the site shows, the coming of a mark's minute included."""
        waits = any("minute" in reading.depends_on for reading in self._memory.readings.values())
        return digest(self.now if waits else self.today, self.snapshot)


@dataclass(frozen=True)
class CachedWorkspace(Workspace):
    memory: _Memory = field(default_factory=_Memory)
    expected: tuple[tuple[str, ...], str] | None = None

    def portfolio(self) -> CachedPortfolio:
        return CachedPortfolio(self.content, self.now(), self.memory)

    @contextmanager
    def changing(self) -> Iterator[Portfolio]:
        with super().changing() as portfolio:
            assert isinstance(portfolio, CachedPortfolio)
            if self.expected and portfolio.version(self.expected[0]) != self.expected[1]:
                message = "пока страница была открыта, данные изменились, поэтому ничего не записано"
                raise Refusal(error(REQUEST, STALE, message, "Страница обновлена: проверьте ее и повторите"))
            yield portfolio

    def expecting(self, issues: Iterable[str], version: str) -> "CachedWorkspace":
        """A service that is given this one changes nothing unless these issues are still as the user saw them."""
        return replace(self, expected=(tuple(issues), version))
