"""The files of documents/, and which of them are public."""

import os
from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from generator.duties.ledger import Ledger
from generator.inputs import bounds
from generator.inputs.events import EVENTS
from generator.inputs.folder import touching
from generator.inputs.log import Entry
from generator.problems import Place, Problem, Refusal, collecting, did_you_mean, error


class Mention(NamedTuple):
    file: str
    title: str
    day: date
    place: Place


def _title(entry: Entry, ledger: Ledger) -> str:
    duty = ledger.duties.get(entry.duty_name) if entry.event == "done" else None
    if duty:
        return duty.title.removesuffix(" на странице")
    return entry.get("title") or (
        entry["document"].rpartition(".")[0] if entry.event == "done" else EVENTS[entry.event].title
    )


def mentions(ledger: Ledger) -> Iterator[Mention]:
    """The documents that the terms and this ledger's entries name. Over the public ledger, the public ones."""
    for position, document in enumerate(ledger.papers.governed.documents):
        if document.date <= ledger.view.today:
            yield Mention(
                document.file, document.title, document.date, ledger.papers.document.at("documents", position)
            )
    for entry in ledger.entries:
        if "document" in entry.fields:
            day = entry["published"].day if ledger.is_published(entry) else entry.date
            yield Mention(entry["document"], _title(entry, ledger), day, entry.place)


def path_of(mention: Mention, ledger: Ledger) -> str:
    folder = ledger.papers.folder.subfolder("documents")
    if mention.file not in folder.files():
        hint = did_you_mean(mention.file, folder.files())
        raise Refusal(error(mention.place, "missing-file", f"в папке {folder.path} нет файла «{mention.file}»", hint))
    path = folder.checked_path(mention.file)
    with touching(path):
        if os.path.getsize(path) > bounds.DOCUMENT_BYTES:
            raise Refusal(error(Place(path), "too-large", f"документ больше {bounds.DOCUMENT_BYTES // 2**20} МБ"))
    return path


def missing_documents(ledger: Ledger) -> list[Problem]:
    problems: list[Problem] = []
    for mention in mentions(ledger):
        with collecting(problems):
            path_of(mention, ledger)
    return problems
