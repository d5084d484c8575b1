"""One issue, or the issuer itself: its papers, its duties and its notices."""

from collections.abc import Sequence
from datetime import date
from functools import cached_property

from generator.bonds.bond import Bond
from generator.duties.duty import Duty
from generator.duties.ledger import Ledger
from generator.inputs.content import Papers
from generator.inputs.folder import Folder
from generator.inputs.issuer import Issuer
from generator.inputs.log import Entry
from generator.notices.drafting import Drafter, Original
from generator.notices.notice import Notice, from_text
from generator.notices.templates import Templates
from generator.problems import Problem, Refusal, did_you_mean, error
from generator.russian import figures


class Archive:
    """published/: the text of each notice as it went out."""

    def __init__(self, issue: Folder) -> None:
        self.folder = issue.subfolder("published")
        self.names = frozenset(name.removesuffix(".txt") for name in self.folder.files() if name.endswith(".txt"))

    def notice(self, name: str) -> Notice:
        return from_text(self.folder.text(f"{name}.txt"))


class Picture:
    """Duties and notices as one set of log entries gives them."""

    def __init__(self, ledger: Ledger, archive: Archive, templates: Templates, issuer: Issuer) -> None:
        self.ledger, self.archive = ledger, archive
        self._drafter = Drafter(templates, issuer, ledger.bond)

    def draft(self, duty: Duty, signed: date | None = None) -> Notice:
        """The notice as today's data gives it, signed on the day of its publication if it has one."""
        signed = signed or (duty.publication.moment.day if duty.publication else self.ledger.view.today)
        is_correction = duty.occasion.kind == "correction"
        return self._drafter.draft(duty, signed, self._original(duty) if is_correction else None)

    def notice(self, duty: Duty) -> Notice:
        return self.archive.notice(duty.name) if duty.name in self.archive.names else self.draft(duty)

    def _original(self, correction: Duty) -> Original:
        name = corrected_by(correction)
        duty = self.ledger.duties.get(name)
        corrected = self.draft(duty) if duty and duty.has_notice else None
        published = self.archive.notice(name) if name in self.archive.names else corrected
        publication = duty.publication if duty else self.ledger.done.get((name, "newsfeed"))
        return Original(published.title if published else None, publication, corrected)


def corrected_by(correction: Duty) -> str:
    return correction.occasion.entries[0].duty_name


class Dossier:
    def __init__(
        self, papers: Papers, ledger: Ledger, templates: Templates, issuer: Issuer, problems: list[Problem]
    ) -> None:
        self.id, self.papers, self.ledger, self.problems = papers.id, papers, ledger, problems
        self.archive = Archive(papers.folder)
        self.private = Picture(ledger, self.archive, templates, issuer)

    @property
    def bond(self) -> Bond | None:
        return self.ledger.bond

    @property
    def duties(self) -> dict[str, Duty]:
        return self.ledger.duties

    @cached_property
    def public_ledger(self) -> Ledger:
        """The same engine over the disclosed entries alone. Nothing else may feed the site."""
        disclosed: Sequence[Entry] = self.ledger.disclosed_entries()
        return self.ledger if len(disclosed) == len(self.ledger.entries) else self.ledger.replayed(disclosed)

    def duty(self, name: str) -> Duty:
        if name not in self.duties:
            hint = did_you_mean(name, self.duties) or f"Обязанности перечисляет «raskrytie deadlines {self.id} --all»"
            raise Refusal(error(self.papers.document.at(), "unknown-duty", f"нет обязанности {self.id}/{name}", hint))
        return self.duties[name]

    def notice(self, name: str) -> Notice:
        """The frozen text if there is one, and otherwise the draft."""
        if name in self.archive.names:
            return self.archive.notice(name)
        duty = self.duty(name)
        if not duty.rule.notice:
            raise Refusal(error(duty.place, "no-notice", f"{duty.id} — обязанность без сообщения: {duty.title}"))
        if not duty.has_notice:
            raise Refusal(too_early(duty))
        return self.private.draft(duty)


def too_early(duty: Duty) -> Problem:
    occasion = duty.occasion
    hint = f"Когда оно произойдет, выполните «raskrytie record {duty.issue} {occasion.recorded_as}»"
    if not occasion.recorded_as:
        hint = f"Черновик появится {figures.day(occasion.governed_on)}"
    return error(duty.place, "not-happened", f"{duty.id}: событие еще не наступило или не записано в журнал", hint)
