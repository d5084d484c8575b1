"""Problems that show only when the notices are written out."""

from collections.abc import Iterator

from generator.dossiers.dossier import Dossier, Picture, corrected_by
from generator.duties.duty import Duty
from generator.inputs.events import CHANNELS
from generator.notices.notice import Notice
from generator.problems import Problem, collecting, warning
from generator.russian.figures import counted, day


def incomplete(duty: Duty, notice: Notice) -> Iterator[Problem]:
    if notice.gaps:
        yield warning(duty.place, "notice-incomplete", f"в сообщении {duty.id} не хватает: {'; '.join(notice.gaps)}")


def unfrozen(dossier: Dossier) -> list[Duty]:
    return [duty for duty in dossier.duties.values() if duty.publication and duty.name not in dossier.archive.names]


def freezing(dossier: Dossier) -> Iterator[Problem]:
    if loose := unfrozen(dossier):
        number = counted(
            len(loose), "опубликованного сообщения", "опубликованных сообщений", "опубликованных сообщений"
        )
        hint = "Пока он не сохранен, правка данных меняет и сайт. Выполните «raskrytie publish --logged»"
        yield warning(loose[0].place, "notice-not-frozen", f"не сохранен текст {number}", hint)
    for name in sorted(dossier.archive.names):
        if (duty := dossier.duties.get(name)) and duty.has_notice and not duty.publication:
            hint = f"Если сообщение вышло, выполните «raskrytie publish {duty.id}»; если нет, удалите файл"
            place = dossier.archive.folder.place(f"{name}.txt")
            yield warning(place, "frozen-not-published", "текст сохранен, а публикация в журнале не отмечена", hint)


def _only_in(notice: Notice, other: Notice) -> dict[str, str]:
    """For each item, its first figure that `other` has nowhere: an edited text may have moved it to another item."""
    known = {figure for figures in other.figures.values() for figure in figures}
    return {
        item: figure for item, figures in notice.figures.items() for figure in reversed(figures) if figure not in known
    }


def _drift(dossier: Dossier, duty: Duty, published: Notice, fresh: Notice) -> Iterator[Problem]:
    if new := _only_in(fresh, published):
        old = _only_in(published, fresh)
        changes = (
            f"в п. {item.rstrip('.')} — {figure}" + (f" вместо {old[item]}" if item in old else "")
            for item, figure in new.items()
        )
        message = f"по нынешним данным сообщение {duty.id} было бы другим: {'; '.join(changes)}"
        command = f"raskrytie record {dossier.id} correction --duty {duty.name}"
        hint = f"Если ошибка в данных, верните их; если в сообщении, выпустите исправление: «{command}»"
        yield warning(dossier.archive.folder.place(f"{duty.name}.txt"), "notice-differs", message, hint)


def _differs_on_site(duty: Duty, notice: Notice, public: Picture) -> Iterator[Problem]:
    twin = public.ledger.duties.get(duty.name)
    if not (twin and twin.publication and public.draft(twin).text == notice.text):
        message = f"сообщение {duty.id} опирается на нераскрытые записи, поэтому на сайте оно иное или его нет"
        yield warning(duty.place, "site-text-differs", message, "Выполните «raskrytie publish --logged»")


def review(dossier: Dossier, public: Picture) -> list[Problem]:
    """Renders every notice again, so `check` does it and `build` does not."""
    problems: list[Problem] = []
    picture, duties = dossier.private, dossier.duties.values()
    corrections = [duty for duty in duties if duty.occasion.kind == "correction"]
    for duty in duties:
        with collecting(problems):
            if duty.name in dossier.archive.names and duty.has_notice:
                if not any(corrected_by(correction) == duty.name for correction in corrections):
                    problems += _drift(dossier, duty, dossier.archive.notice(duty.name), picture.draft(duty))
            elif duty.needs_draft or duty.publication:
                problems += incomplete(duty, notice := picture.draft(duty))
                if duty.publication and public.ledger is not picture.ledger:
                    problems += _differs_on_site(duty, notice, public)
    return problems


def falling_due(dossier: Dossier, working_days: int) -> Iterator[Problem]:
    """Duties not yet performed whose day to act is at most this many working days off."""
    calendar, today, _ = dossier.ledger.view
    horizon = calendar.shift(today, working_days)
    for duty in dossier.duties.values():
        for deadline in duty.deadlines:
            if deadline.status in ("open", "upcoming") and deadline.due and deadline.due <= horizon:
                what = f"{duty.id} — {duty.title}, {CHANNELS[deadline.channel]}"
                yield warning(
                    duty.place,
                    "due-soon",
                    f"срок {day(deadline.due)}{' (предварительно)' * deadline.provisional}: {what}",
                )
