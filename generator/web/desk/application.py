"""The pages put together, with what happens before and after each of them."""

import hashlib
import secrets

import jinja2
from flask import Flask, g, redirect, request, url_for
from werkzeug.exceptions import HTTPException
from werkzeug.wrappers import Response

from generator.model import bounds
from generator.notices.templates import FILTERS, PACKAGED
from generator.problems import Refusal, in_order
from generator.readers.folder import Folder, system_problem
from generator.web.desk import context, naming, wording
from generator.web.desk.context import Page, page
from generator.web.desk.pages import (
    calendar,
    documents,
    duties,
    entries,
    indexes,
    issuer,
    issues,
    mending,
    old_notices,
    problems,
    publishing,
    recording,
    site,
    sources,
    terms,
    today,
)
from generator.web.desk.state import Desk

_PAGES = (
    calendar,
    documents,
    duties,
    entries,
    indexes,
    issuer,
    issues,
    mending,
    old_notices,
    problems,
    publishing,
    recording,
    site,
    sources,
    terms,
    today,
)
_WITHOUT_CONTENT = ("static", "site.file")  # these read no content, and so wait for no turn
_FAILURES = {
    404: ("Такой страницы нет", "Возможно, данные изменились. Вернитесь к списку дел."),
    413: (
        "Слишком большой файл",
        f"За один раз можно загрузить до {bounds.DOCUMENT_BYTES // 2**20} МБ. Ничего не записано.",
    ),
    500: ("Сбой в программе", "Подробности напечатаны в окне, из которого запущен рабочий стол."),
}


def _request_key() -> str:
    """The same for two clicks on one button. Each showing of a form has its own `once`."""
    key = hashlib.sha256(repr((request.full_path, list(request.form.items(multi=True)))).encode(errors="replace"))
    for _, file in request.files.items(multi=True):
        key.update(file.read())
        file.seek(0)
    return key.hexdigest()


def _before() -> Response | None:
    desk = context.desk()
    if request.endpoint in _WITHOUT_CONTENT:
        return None
    if request.endpoint != "today.version":  # an open page asks that by itself
        desk.garbage.put_off()
    g.has_turn = desk.turn.acquire()
    if request.method == "POST":
        g.request_key = _request_key()
        if answer := desk.answers.get(g.request_key):
            desk.message = answer.message
            return redirect(answer.address, 303)
    context.keep_or_restore_form()
    g.has_issuer = bool(Folder(desk.workspace.content).yaml_file("issuer"))
    if not g.has_issuer and request.endpoint not in ("issuer.start", "today.version"):
        return redirect(url_for("issuer.start"))
    return None


def _after(_: BaseException | None) -> None:
    if g.pop("has_turn", False):
        context.desk().turn.release()


def _refused(fault: Refusal | OSError) -> Page:
    found = in_order(fault.problems) if isinstance(fault, Refusal) else [system_problem(fault, fault.filename or "")]
    return page("failure", title="Сначала исправьте ошибки", text="", problems=found), 409


def _failed(fault: HTTPException) -> Page:
    title, text = _FAILURES.get(fault.code or 500, ("Запрос не понят", "Вернитесь к списку дел и повторите."))
    return page("failure", title=title, text=text, problems=[]), fault.code or 500


def _message() -> str:
    desk = context.desk()
    message, desk.message = desk.message, ""
    return message


def application(desk: Desk) -> Flask:
    # Only the package's own templates: nothing in the content folder can change a page of the desk.
    app = Flask(__name__, template_folder=PACKAGED / "desk", static_folder=PACKAGED / "desk/static")
    app.extensions["desk"] = desk
    app.config.update(
        MAX_CONTENT_LENGTH=bounds.DOCUMENT_BYTES + 2**20, MAX_FORM_MEMORY_SIZE=4 * 2**20, MAX_FORM_PARTS=5000
    )
    app.jinja_options = {"undefined": jinja2.StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}
    app.jinja_env.filters |= FILTERS | naming.FILTERS
    app.jinja_env.globals |= naming.GLOBALS | {
        "explained": wording.explained,
        "in_words": wording.in_words,
        "portfolio": context.portfolio,
        "message": _message,
        "once": lambda: secrets.token_hex(8),
        "visit": context.visit,
        "is_pinned": desk.workspace.pinned_day is not None,
        "site_state": site.state,
        "page_version": today.page_version,
    }
    app.before_request(_before)
    app.teardown_request(_after)
    app.register_error_handler(Refusal, _refused)
    app.register_error_handler(OSError, _refused)
    app.register_error_handler(HTTPException, _failed)
    for module in _PAGES:
        app.register_blueprint(module.pages)
    return app
