"""Adding to the log and freezing notices: the only changes that the product makes to an issue's folder."""

import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import NamedTuple

from generator.dossiers.dossier import Dossier, too_early
from generator.dossiers.portfolio import Portfolio
from generator.dossiers.review import unfrozen
from generator.duties.duty import Duty
from generator.inputs import yaml_tree
from generator.inputs.dates import Moment
from generator.inputs.encodings import decode, detect
from generator.inputs.folder import Folder
from generator.inputs.log import Entry, read_entry
from generator.notices.notice import Notice
from generator.outputs.files import exclusively, replace_file
from generator.problems import COMMAND_LINE, Place, Problem, Refusal, collecting, error, has_errors, in_order
from generator.russian import figures

_PLAIN = re.compile(r"[\w«№](?:[\w«»№ .,%()/+-]|:(?=\S))*(?<! )")


class Outcome(NamedTuple):
    dossier: Dossier
    place: Place
    is_new: bool
    duties: list[Duty]  # those that the entry set off or performed
    warnings: list[Problem]


def _scalar(value: str) -> str:
    if _PLAIN.fullmatch(value) and value.lower() != "null":
        return value
    # JSON's strings are YAML's double-quoted ones, but for the unprintable characters that JSON lets through.
    return "".join(
        sign if sign.isprintable() else f"\\U{ord(sign):08x}" for sign in json.dumps(value, ensure_ascii=False)
    )


def _appended(data: bytes, typed: Mapping[str, str]) -> bytes | None:
    """In the file's own encoding, line ends and indent. None if its layout leaves no way to append."""
    encoding, text = detect(data)[0], decode(data, "")
    indent = match[1] if (match := re.search(r"(?m)^( *)- ", text)) else ""
    newline = "\r\n" if "\r\n".encode(encoding) in data else "\n"
    lines = "".join(
        f"{indent}{'  ' if at else '- '}{name}: {_scalar(value)}\n" for at, (name, value) in enumerate(typed.items())
    )
    addition = ("\n" if text and not text.endswith("\n") else "") + lines
    try:
        result = data + addition.replace("\n", newline).encode(encoding)
        before, after = (yaml_tree.parse(each, "", []).root or [] for each in (text, decode(result, "")))
    except (UnicodeEncodeError, Refusal):
        return None
    return result if after == [*before, typed] else None


def _with_entry(folder: Folder, typed: Mapping[str, str]) -> tuple[str, bytes]:
    for stem in ("log", "log-recorded"):
        name = folder.yaml_file(stem)
        if data := _appended(folder.read(name) if name else b"", typed):
            return name or f"{stem}.yaml", data
    hint = "Журнал должен быть списком, в котором каждая запись начинается с «- »"
    raise Refusal(error(folder.place(name or stem), "bad-value", "в этот файл не удается дописать запись", hint))


def _caused_by(place: Place, dossier: Dossier, before: Dossier | None) -> Iterator[Duty]:
    for duty in dossier.duties.values():
        is_own = any(entry.place == place for entry in duty.occasion.entries)
        if is_own or (before and duty.name not in before.duties):
            yield duty


def _unwritten(problems: list[Problem], folder: Folder, name: str) -> Iterator[Problem]:
    """The errors that refuse an entry. They must not send the user to a line that was never written."""
    lines = len(re.findall(".*\n|.+", folder.text(name))) if name in folder.files() else 0
    for problem in in_order(problems):
        if problem.severity == "error":
            is_own = problem.place.file == folder.place(name).file and problem.place.line > lines
            message = problem.message.replace(str(folder.place(name, lines + 1)), str(COMMAND_LINE))
            yield replace(problem, place=COMMAND_LINE if is_own else problem.place, message=message)


def _tried(portfolio: Portfolio, issue: str, typed: Mapping[str, str]) -> tuple[Outcome, Path, bytes]:
    """The issue as it would be with this entry. Nothing is written."""
    entry: Entry = read_entry(dict(typed), COMMAND_LINE, [])
    folder = portfolio.content.folder_of(portfolio.known(issue))
    before, known = portfolio.examine(issue)
    name, data = _with_entry(folder, typed)
    if before and (twin := next((each for each in before.papers.log if each.fact == entry.fact), None)):
        return (
            Outcome(before, twin.place, False, list(_caused_by(twin.place, before, None)), []),
            folder.path / name,
            data,
        )
    dossier, problems = portfolio.examine(issue, folder.with_pending(name, data))
    if not dossier or has_errors(problems):
        raise Refusal(*_unwritten(problems, folder, name))
    place = next(each.place for each in dossier.papers.log if each.fact == entry.fact)
    warnings = [
        problem for problem in in_order(problems) if problem not in known and problem.code != "notice-not-frozen"
    ]
    return Outcome(dossier, place, True, list(_caused_by(place, dossier, before)), warnings), folder.path / name, data


def _frozen_path(dossier: Dossier, duty: Duty) -> Path:
    return dossier.archive.folder.path / f"{duty.name}.txt"


def _whole(duty: Duty, notice: Notice) -> bytes:
    if notice.gaps:
        message = f"в сообщении {duty.id} не хватает: {'; '.join(notice.gaps)}"
        raise Refusal(
            error(duty.place, "notice-incomplete", message, "Дополните данные: с пропусками текст не сохраняется")
        )
    return notice.text.encode()


def record(content: Path, today: date, issue: str, typed: Mapping[str, str]) -> Outcome:
    with exclusively(content):
        portfolio = Portfolio(content, today)
        for key in range(2, 100):
            try:
                outcome, path, data = _tried(portfolio, issue, typed)
                break
            except Refusal as refusal:
                # A second, different event of one kind on one day needs a key to keep the duties' ids apart.
                if key == 99 or any(problem.code != "same-day-twice" for problem in refusal.problems):
                    raise
                typed = {**typed, "key": str(key)}
        if outcome.is_new:
            replace_file(path, data)
        return outcome


def publish(
    content: Path,
    today: date,
    duty_id: str,
    at: Moment,
    *,
    channel: str | None,
    fields: Mapping[str, str],
    text: str | None,
) -> Outcome:
    """The text is frozen first: a crash in between leaves a notice unmarked, never a marked one unfrozen."""
    issue, _, name = duty_id.partition("/")
    with exclusively(content):
        portfolio = Portfolio(content, today)
        dossier = portfolio.dossier(issue)
        duty = dossier.duty(name)
        deadline = duty.on(channel) if channel else duty.main
        if not deadline and not (channel == "page" and duty.on("newsfeed")):
            hint = f"У нее есть каналы: {', '.join(each.channel for each in duty.deadlines)}"
            raise Refusal(error(COMMAND_LINE, "unknown-channel", f"у обязанности {duty.id} нет канала {channel}", hint))
        if duty.occasion.state in ("foreseen", "undecided") and (not deadline or deadline.channel != "payment"):
            raise Refusal(too_early(duty))
        if at.day > today:
            message = f"дата публикации {figures.day(at.day)} еще не наступила"
            raise Refusal(error(COMMAND_LINE, "future-date", message, "Отмечайте публикацию после того, как она вышла"))
        performed = deadline.performance if deadline else dossier.ledger.done.get((name, "page"))
        if performed and (fields.get("url", performed.url) != performed.url):
            hint = "Чтобы добавить или сменить ссылку, впишите поле url в эту запись"
            raise Refusal(error(performed.place, "already-done", f"исполнение {duty.id} уже отмечено", hint))
        if performed:
            outcome, path, data = Outcome(dossier, performed.place, False, [], []), None, b""
        else:
            typed = {
                "date": str(at.day),
                "event": "done",
                "duty": name,
                "channel": deadline.channel if deadline else "page",
            }
            outcome, path, data = _tried(
                portfolio, issue, typed | ({"time": f"{at.clock:%H:%M}"} if at.clock else {}) | dict(fields)
            )
        duty = outcome.dossier.duty(name)
        ours = outcome.dossier.private.notice(duty) if duty.publication else None
        if ours and name not in dossier.archive.names:
            replace_file(_frozen_path(dossier, duty), _whole(duty, ours.reworded(text) if text else ours))
        elif text and not (ours and ours.reworded(text).text == ours.text):
            message = "этот текст не сохранен: сообщение уже опубликовано или отмечается не лента новостей"
            raise Refusal(error(COMMAND_LINE, "already-frozen", message, "Опубликованное меняют только исправлением"))
        if path:
            replace_file(path, data)
        return outcome._replace(duties=[duty])


def freeze_logged(content: Path, today: date, problems: list[Problem]) -> int:
    """Freeze each notice that the log calls published. Those with gaps go to `problems`, and the rest are kept."""
    frozen = 0
    with exclusively(content):
        for dossier in Portfolio(content, today).sound().readable():
            for duty in unfrozen(dossier):
                with collecting(problems):
                    replace_file(_frozen_path(dossier, duty), _whole(duty, dossier.private.draft(duty)))
                    frozen += 1
    return frozen
