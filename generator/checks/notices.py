"""Problems that show only when the notices are written out."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial

from generator.checks.differences import differs_from_data, differs_on_site
from generator.duties.duty import Duty
from generator.duties.ledger import Ledger
from generator.model.entry import Entry
from generator.model.events import Correction, Payout
from generator.notices.drafting import Drafter
from generator.notices.notice import Notice, from_text
from generator.problems import Problem, Refusal, collecting, warning
from generator.register.filings import Filing
from generator.register.register import Register
from generator.russian.figures import day


def incomplete(duty: Duty, notice: Notice) -> Iterator[Problem]:
    if notice.gaps:
        yield warning(duty.place, "notice-incomplete", f"в сообщении {duty.id} не хватает: {'; '.join(notice.gaps)}")


def _telling(duty: Duty, register: Register, text: str, secrets: Sequence[Entry]) -> list[Entry]:
    """Those of `secrets` without which the text would be another. Halving keeps a long log quick."""
    with suppress(Refusal):
        if not secrets or register.draft(duty, without=secrets).text == text:
            return []
    if len(secrets) == 1:
        return list(secrets)
    half = len(secrets) // 2
    return _telling(duty, register, text, secrets[:half]) + _telling(duty, register, text, secrets[half:])


def _discloses_others(duty: Duty, notice: Notice, register: Register) -> Iterator[Problem]:
    if (other := duty.occasion.details.elsewhere) and not other.is_disclosed:
        message = f"сообщение {duty.id} раскроет и дефолт по выпуску {other.issue}, о котором еще не сообщалось"
        yield warning(duty.place, "discloses-other-entry", message, "Сначала опубликуйте сообщение о нем")
    if told := _telling(duty, register, notice.text, register.secrets_beside(duty)):
        named = "; ".join(f"«{entry.definition.title}» от {day(entry.date)} ({entry.place})" for entry in told[:3])
        message = f"сообщение {duty.id} раскроет и то, о чем еще не сообщалось: {named}"
        yield warning(
            duty.place, "discloses-other-entry", message, "Сначала опубликуйте сообщение об этом, или оба вместе"
        )


def _corrects_nothing(duty: Duty, register: Register) -> Iterator[Problem]:
    entry = duty.occasion.entry
    if isinstance(entry, Correction) and (filing := register.filing_named(entry.duty_name)):
        published, corrected = from_text(filing.frozen.text), register.original(filing.name).corrected
        quoted = entry.text or (corrected.text if corrected else "")
        if quoted.split() in (published.text.split(), published.section2.split()):
            message = f"исправление {duty.id} повторяет опубликованный текст без изменений"
            hint = "Сначала исправьте данные или укажите новый текст в поле text"
            yield warning(duty.place, "correction-changes-nothing", message, hint, field="text")


def _is_reworded(correction: Filing) -> bool:
    record = correction.frozen.record
    is_retyped = any(isinstance(entry, Correction) and entry.text for entry in correction.announcers)
    return is_retyped or not (record and record.is_draft)


def _drops_earlier_wording(duty: Duty, register: Register) -> Iterator[Problem]:
    """A correction starts from the notice that it names, and only the data carries an earlier one's changes over."""
    entry = duty.occasion.entry
    if isinstance(entry, Correction) and (filing := register.filing_named(entry.duty_name)):
        for earlier in filter(_is_reworded, register.corrections_of(filing)):
            message = (
                f"исправление {duty.id} составлено по первоначальному тексту, "
                f"а его уже правили вручную в исправлении от {day(earlier.moment.day)}"
            )
            yield warning(duty.place, "earlier-correction", message, "Проверьте, что та правка есть и в новом тексте")


def _unknown_currency(duty: Duty, register: Register) -> Iterator[Problem]:
    bond, paid = register.ledger.bond, [each for each in duty.occasion.announcers if isinstance(each, Payout)]
    is_unsaid = paid and not any(each.fx_rate or each.rub_bonds is not None for each in paid)
    if (
        is_unsaid
        and bond
        and bond.terms.currency != "RUB"
        and not bond.terms.settles_in
        and duty.occasion.kind != "redemption"
    ):
        message = (
            f"сообщение {duty.id} называет выплату в {bond.terms.currency}, а в какой валюте платили, нигде не сказано"
        )
        hint = "Если в рублях, укажите в записи курс (fx_rate); валюту выплат по выпуску задает settles_in"
        yield warning(duty.place, "currency-assumed", message, hint, field="fx_rate")


def _doubts(duty: Duty, notice: Notice, register: Register) -> list[Problem]:
    return [
        *incomplete(duty, notice),
        *_unknown_currency(duty, register),
        *_discloses_others(duty, notice, register),
        *_corrects_nothing(duty, register),
        *_drops_earlier_wording(duty, register),
    ]


def draft_warnings(duty: Duty, notice: Notice, register: Register) -> list[Problem]:
    """What to know before this draft goes out. `check` leaves out the assumptions, which are usually right."""
    assumed = [
        warning(duty.place, "notice-assumes", f"проверьте в сообщении {duty.id}: {each}") for each in notice.assumptions
    ]
    return _doubts(duty, notice, register) + assumed


def _of_draft(duty: Duty, register: Register) -> Iterator[Problem]:
    if duty.needs_draft:
        yield from _doubts(duty, register.draft(duty), register)


def _of_unfrozen(duty: Duty, register: Register, public: Callable[[], tuple[Ledger, Drafter]]) -> Iterator[Problem]:
    yield from incomplete(duty, notice := register.draft(duty))
    yield from differs_on_site(duty, notice, register, *public())


class NoticeCheck:
    """Renders every notice again, so `check` does it and `build` does not. It can stop after any notice."""

    def __init__(self, register: Register, public: Callable[[], tuple[Ledger, Drafter]]) -> None:
        self.problems: list[Problem] = []
        self._left = deque(partial(differs_from_data, filing, register) for filing in register.public.values())
        self._left += (partial(_of_draft, duty, register) for duty in register.ledger.duties.values())
        self._left += (partial(_of_unfrozen, duty, register, public) for duty in register.unfrozen)

    def go_on(self, is_enough: Callable[[], bool] = lambda: False) -> bool:
        """True when no notice is left. At least one is checked."""
        while self._left:
            with collecting(self.problems):
                self.problems += self._left[0]()
            self._left.popleft()
            if is_enough():
                break
        return not self._left
