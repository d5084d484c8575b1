"""A problem as the desk shows it: in Russian words for ids and keys, with buttons for what to do."""

import os
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from flask import g, request, url_for

from generator.checks.acceptance import NEVER_ACCEPTED
from generator.model.catalogue import CHANNELS, EVENTS, FIELDS
from generator.model.issue import ISSUER
from generator.problems import REQUEST, Action, Place, Problem
from generator.russian.figures import day
from generator.web.desk.context import portfolio
from generator.web.desk.forms.inputs import REQUIRED
from generator.web.desk.forms.layout import INDEXES, field_label, key_labels
from generator.web.desk.naming import (
    address_of,
    button_for,
    duty_title,
    entry_address,
    in_content,
    sentence_case,
    series,
)

# Where the usual hint speaks of editing a file, and the desk has a form.
_HINTS = {
    "unknown-index": "Вставьте таблицу его значений на странице «Ключевая ставка»",
    "index-missing": "Вставьте свежую таблицу на странице «Ключевая ставка»",
    "garbled-text": "Возьмите исходный файл Word",
    "already-done": "Чтобы изменить отметку, отзовите ее и поставьте заново",
    "undisclosed-history": "Если сообщение вышло, укажите в записи время публикации; если нет, "
    "поставьте в условиях более раннюю дату в поле tracked_from",
    "payment-unconfirmed": "Отметьте выплату или невыплату на странице «Сегодня». Давние выплаты закрывает поле "
    "tracked_from в условиях выпуска",
}
_PHRASES = {"в issuer.yaml": "в реквизитах эмитента", "«coupons: none»": "«Купонов нет»", str(REQUEST): "новая запись"}
_ENGLISH_LIMIT = re.compile(r"Пример: .*\d (?:working )?days?\b.*")  # a form asks for the number and the words apart
# These can be mended only in the file itself.
_OF_A_FILE = ("yaml-syntax", "yaml-comma", "yaml-comment", "duplicate-key", "unknown-key", "encoding", "cannot-edit")
_NAME = r"(?:[\w.-]+/[a-z][\w.-]*\w|[a-z][a-z0-9_.-]*[a-z0-9])"  # a duty's id ends with its key, in any letters
_MENTION = re.compile(rf" \(({_NAME})\)|«([^«»]*)»|(?<![\w/.:@#-])({_NAME})(?![\w/@-]|:/)( — )?")
_PATH_BEFORE = re.compile(r"^[a-z_]+(?:\.[a-z_]+)*(?:\.(\d[^:a-z]*))?(?:\.[a-z_]+)*: ")  # `coupons.rates.1-4.spread: `
_NAMED_FIELD = re.compile(r"«[^«»]*» \(([a-z_]+)\)")  # by its column in a table, and its key
_NAMED_ENTRY = re.compile(r"(«[^«»]*» от [\d.]+) \(\1\)")
_GAP_OUTSIDE_TERMS = re.compile(r"поле [a-z_]+$|событие [a-z]|индекса$|в текст$")
_ASKS_TO_RECORD = re.compile(r"(?<=событие )[a-z-]+|(?<=записи )[a-z-]+")


class Explained(NamedTuple):
    text: str
    where: str
    buttons: list[tuple[str, str]]
    acceptance: str = ""  # the address at which a warning is accepted


def issue_of(place: Place) -> str:
    """Whose folder holds the file."""
    parts = in_content(place.file).split("/")
    return parts[1] if len(parts) > 2 and parts[0] == "issues" and parts[1] in portfolio().ids else ISSUER


def _is_log(place: Place) -> bool:
    return os.path.basename(place.file).lower().startswith("log")


def _is_yaml(place: Place) -> bool:
    return place.file.lower().endswith((".yaml", ".yml"))


def place_in_words(place: Place) -> str:
    """A fault of a whole uploaded document stands at line 1, where there is nothing to look at."""
    has_line = place.line > (1 if place.file in g.get("uploaded", ()) else 0)
    return ", ".join(filter(None, (f"файл {in_content(place.file)}", place.part, f"строка {place.line}" * has_line)))


def _word_for(name: str, issue: str, labels: Mapping[str, str]) -> str | None:
    owner, _, duty = name.rpartition("/")
    if owner and (title := duty_title(owner, duty)):
        return f"«{title}»"
    if name in portfolio().ids:
        return series(name)
    if name in CHANNELS and name not in labels:
        return f"«{CHANNELS[name]}»"
    word = (
        labels.get(name, "").partition(":")[0]
        or (name in EVENTS and EVENTS[name].title)
        or key_labels().get(name)
        or (name in FIELDS and field_label(name))
        or INDEXES.get(name)
        or duty_title(issue, name.removesuffix(".txt"))
    )
    return f"«{word}»" if word else None


def in_words(text: str, issue: str, labels: Mapping[str, str] | None = None) -> str:
    """Quoted text is the user's own and stays, unless the whole of it is an id."""

    def place(match: re.Match[str]) -> str:
        at = Place(match[0].partition(f":{match[2]}")[0], int(match[2]))
        view = portfolio().examined(issue)[0] if issue in portfolio().ids else None
        entry = next((each for each in view.files.log if each.place[:2] == at[:2]), None) if view else None
        if entry and _is_yaml(at):
            return f"«{entry.definition.title}» от {day(entry.date)}"
        return "в условиях выпуска" if match[1].startswith("terms") else f"({place_in_words(at)})"

    def field(match: re.Match[str]) -> str:
        return f"«{labels[match[1]]}»" if labels and match[1] in labels else match[0]

    def mention(match: re.Match[str]) -> str:
        aside, quoted, bare, dash = match.groups()
        if not (word := _word_for(aside or quoted or bare or "", issue, labels or {})):
            return match[0]
        return "" if aside or (dash and "/" in bare) else word + (dash or "")

    for phrase, words in _PHRASES.items():
        text = text.replace(phrase, words)
    folder = re.escape(os.path.join(portfolio().content.folder.path, ""))
    text = re.sub(rf"{folder}(?:[^:]*?[/\\])?([^:/\\]+):(\d+)", place, text)
    text = re.sub(r"\((\(файл [^()]*\))\)", r"\1", _NAMED_ENTRY.sub(r"\1", re.sub(folder, "", text)))
    return _MENTION.sub(mention, _NAMED_FIELD.sub(field, text))


def _gap_buttons(problem: Problem, issue: str) -> Iterator[tuple[str, str]]:
    """A gap is reported at its notice's entry, but what is missing may belong elsewhere."""
    gaps = problem.message.partition("не хватает: ")[2].split("; ")
    if issue != ISSUER and not all(map(_GAP_OUTSIDE_TERMS.search, gaps)):
        yield "Открыть условия", url_for("terms.edit", issue=issue)
    if any(gap.endswith("индекса") for gap in gaps):
        yield "Вставить таблицу ставок", url_for("indexes.paste")


def _buttons(problem: Problem, issue: str) -> Iterator[tuple[str, str]]:
    place, name = problem.place, os.path.basename(problem.place.file).lower()
    named = (each for each in _ASKS_TO_RECORD.findall(f"{problem.message} {problem.hint}") if each in EVENTS)
    actions = [problem.action] if problem.action else [Action("record", issue, event) for event in named]
    if problem.code == "payment-unconfirmed":
        actions = []
    yield from ((button_for(action), address) for action in actions if (address := address_of(action, issue)))
    if problem.code == "notice-incomplete":
        yield from _gap_buttons(problem, issue)
    if problem.code in ("unknown-index", "index-missing") or in_content(place.file).startswith("indexes/"):
        yield "Вставить таблицу ставок", url_for("indexes.paste")
    elif _is_log(place) and _is_yaml(place) and not problem.code.startswith("yaml"):
        yield "Открыть запись", entry_address(issue, place)
    if name.startswith("issuer.") and problem.code not in _OF_A_FILE:
        yield "Открыть реквизиты", url_for("issuer.edit")
    elif name.startswith("terms.") and problem.code not in _OF_A_FILE:
        if issue != ISSUER:  # or else they are those of an issue that is not saved yet
            yield "Открыть условия", url_for("terms.edit", issue=issue)
    elif "tracked_from" in problem.text:
        yield "Открыть условия", url_for("issuer.edit") if issue == ISSUER else url_for("terms.edit", issue=issue)


def _message(problem: Problem) -> str:
    """Beside its field, which need not be named."""
    if problem.message.startswith("не заполнено обязательное поле"):
        key = problem.field.rpartition(".")[2]
        return f"заполните поле {key}" if key in key_labels() else REQUIRED
    return _PATH_BEFORE.sub(lambda path: f"строка «{path[1]}»: " if path[1] else "", problem.message)


def explained(problem: Problem, issue: str | None = None, labels: Mapping[str, str] | None = None) -> Explained:
    if not g.get("has_issuer"):
        return Explained(sentence_case(problem.text), "", [])
    issue, place = issue or issue_of(problem.place), problem.place
    message = _message(problem) if labels and problem.field else problem.message
    hint = _HINTS.get(problem.code, _ENGLISH_LIMIT.sub("", problem.hint))
    hint = hint.replace("{action}", f"«{button_for(problem.action)}»") if problem.action else hint
    text = replace(problem, message=message, hint=hint).text
    if problem.code not in _OF_A_FILE:  # there the user needs the file's own words
        text = in_words(text, issue, labels)
    has_page = (_is_yaml(place) and problem.code not in _OF_A_FILE) or "/published/" in f"/{in_content(place.file)}"
    where = "" if place.file == REQUEST.file or (has_page and problem.code != "file-system") else place_in_words(place)
    here = request.script_root + request.path
    buttons = [button for button in dict.fromkeys(_buttons(problem, issue)) if button[1] != here]
    can_accept = problem.severity == "warning" and problem.code not in NEVER_ACCEPTED
    acceptance = url_for("mending.accept_warning", issue=issue, code=problem.code) if can_accept else ""
    return Explained(sentence_case(text).rstrip(".") + ".", where, buttons, acceptance)
