"""A browser that draws nothing: it follows links, sends forms and times each answer."""

import io
import re
import time
import urllib.request
from typing import NamedTuple, Self
from urllib.parse import urljoin, urlsplit

import lxml.html
from werkzeug.datastructures import FileStorage
from werkzeug.test import encode_multipart


class Answer(NamedTuple):
    what: str
    is_action: bool
    seconds: float  # an action's time includes the page that it leads to


class Browser:
    def __init__(self, address: str) -> None:
        self._root, self._origin = address.partition("?")[0], f"http://{urlsplit(address).netloc}"
        self._opener = urllib.request.build_opener(
            urllib.request.ProxyHandler({}), urllib.request.HTTPCookieProcessor()
        )
        self.answers: list[Answer] = []
        self._go(urllib.request.Request(address))

    def _ask(self, request: urllib.request.Request, button: str = "") -> tuple[str, bytes]:
        started = time.perf_counter()
        with self._opener.open(request) as reply:
            data = reply.read()
        path = re.sub(r"bo-\d+", "…", request.full_url.removeprefix(self._root).partition("?")[0])
        self.answers.append(Answer(f"/{path} {button}".strip(), bool(button), time.perf_counter() - started))
        return reply.url, data

    def _go(self, request: urllib.request.Request, button: str = "", expect: str = "") -> Self:
        self._address, data = self._ask(request, button)
        self.page = lxml.html.fromstring(data.decode())
        # A refusal is quick, and must not be timed in place of the work.
        assert expect in (text := self.page.text_content()) and not self.page.find_class("error"), text
        return self

    def open(self, path: str, expect: str = "") -> Self:
        return self._go(urllib.request.Request(self._root + path), expect=expect)

    def download(self, path: str) -> bytes:
        return self._ask(urllib.request.Request(self._root + path))[1]

    def follow(self, link: str) -> Self:
        address = self.page.xpath("//main//a[contains(., $text)]/@href", text=link)[0]
        return self._go(urllib.request.Request(urljoin(self._address, address)))

    def press(
        self,
        button: str,
        typed: dict[str, str | list[str]] | None = None,
        files: dict[str, tuple[str, bytes]] | None = None,
        expect: str = "",
    ) -> Self:
        pressed = self.page.xpath("//button[contains(., $text)]", text=button)[0]
        form, fields = next(pressed.iterancestors("form")), {}
        for name, value in (*form.form_values(), (pressed.get("name"), pressed.get("value"))):
            if name:
                fields.setdefault(name, []).append(value)
        chosen = {field: FileStorage(io.BytesIO(data), name) for field, (name, data) in (files or {}).items()}
        boundary, body = encode_multipart(fields | (typed or {}) | chosen)
        headers = {"Origin": self._origin, "Content-Type": f"multipart/form-data; boundary={boundary}"}
        return self._go(urllib.request.Request(urljoin(self._address, form.action), body, headers), button, expect)
