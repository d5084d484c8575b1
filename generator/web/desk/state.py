"""All that the desk keeps between requests. None of it is lost work if the desk is closed."""

import secrets
import threading
from typing import NamedTuple

from generator.model import bounds
from generator.readers.document_files import Upload
from generator.services.cache import CachedWorkspace
from generator.web.desk.garbage import Garbage
from generator.web.desk.site_builder import SiteBuilder

_MOST_ANSWERS, _MOST_FORMS = 500, 50


class Uploads:
    """Files wait here, and not on a disk, between a form and its confirmation. The oldest give way."""

    def __init__(self) -> None:
        self._held: dict[str, list[Upload]] = {}

    def hold(self, files: list[Upload]) -> str:
        self._held[token := secrets.token_hex(8)] = files
        while sum(len(file.data) for each in self._held.values() for file in each) > 2 * bounds.DOCUMENT_BYTES:
            del self._held[next(iter(self._held))]
        return token

    def get(self, token: str) -> list[Upload]:
        return self._held.get(token, [])


class SentForms:
    """What each unsaved form last sent. The browser stores no page, so Back and Reload would lose it."""

    def __init__(self) -> None:
        self._held: dict[str, dict[str, str]] = {}

    def hold(self, visit: str, fields: dict[str, str]) -> None:
        self.forget(visit)
        self._held[visit] = fields
        if len(self._held) > _MOST_FORMS:
            self.forget(next(iter(self._held)))

    def get(self, visit: str) -> dict[str, str]:
        return self._held.get(visit, {})

    def forget(self, visit: str) -> None:
        self._held.pop(visit, None)


class Answer(NamedTuple):
    """What a request that changed something was told."""

    message: str
    address: str


class Desk:
    def __init__(self, workspace: CachedWorkspace, site: SiteBuilder) -> None:
        self.workspace, self.site, self.uploads = workspace, site, Uploads()
        self.sent, self.garbage = SentForms(), Garbage()
        self.turn = threading.Lock()  # requests and the background take turns with the workspace
        self.changed, self.is_open = threading.Event(), True
        self.message = ""  # for the next page
        self.answers: dict[str, Answer] = {}  # by request, so that a second click gets the first one's answer

    def remember(self, request: str, answer: Answer) -> None:
        self.answers[request] = answer
        if len(self.answers) > _MOST_ANSWERS:
            del self.answers[next(iter(self.answers))]
        self.changed.set()
