"""What every page needs: the desk, the content as of this request, and the steps of a change."""

import secrets
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from flask import abort, current_app, g, redirect, render_template, request
from werkzeug.datastructures import ImmutableMultiDict
from werkzeug.wrappers import Response

from generator.portfolio.private import PrivateView
from generator.problems import Problem
from generator.readers.document_files import Upload
from generator.services.cache import STALE, CachedPortfolio
from generator.services.result import Result
from generator.services.workspace import Workspace
from generator.web.desk.state import Answer, Desk

T = TypeVar("T")
Page = str | Response | tuple[str, int]


def desk() -> Desk:
    found: Desk = current_app.extensions["desk"]
    return found


def portfolio() -> CachedPortfolio:
    if "portfolio" not in g:
        g.portfolio = desk().workspace.portfolio()
    found: CachedPortfolio = g.portfolio
    return found


def known(issue: str) -> str:
    if issue not in portfolio().ids:
        abort(404)
    return issue


def view_of(issue: str) -> PrivateView:
    """Of an issue with no errors. For any other, the page lists them."""
    return portfolio().private_view(known(issue))


def preview(view: PrivateView | None) -> None:
    """The issue as an unsaved change would leave it, so that the page can name the duties which only it has."""
    g.previewed = view


def page(template: str, **context: Any) -> str:
    return render_template(f"{template}.html", **context)


def visit() -> str:
    """Names one filling of a form, through all its steps. The page's script puts it into the address."""
    found: str = g.setdefault("visit", secrets.token_hex(8))
    return found


def keep_or_restore_form() -> None:
    """A restored form has no step, so it is only shown."""
    g.visit = request.values.get("visit") or visit()
    if request.method == "POST":
        desk().sent.hold(visit(), {name: value for name, value in request.form.items() if name != "step"})
    elif "visit" in request.args:
        request.form, request.files = ImmutableMultiDict(desk().sent.get(visit())), ImmutableMultiDict()


def done(message: str, address: str) -> Response:
    desk().sent.forget(visit())
    desk().remember(g.request_key, Answer(message, address))
    desk().message = message
    return redirect(address, 303)


def step() -> str:
    """Which button was pressed: `check`, `save`, or one that only shows the form again."""
    return request.form.get("step", "")


def uploaded(field: str) -> tuple[str, list[Upload]]:
    """The files just chosen, or those that an earlier step of this form left, with the token that carries them on."""
    if files := [Upload(each.filename, each.read()) for each in request.files.getlist(field) if each.filename]:
        token = desk().uploads.hold(files)
        desk().sent.hold(visit(), desk().sent.get(visit()) | {f"{field}.held": token})
    else:
        token = request.form.get(f"{field}.held", "")
        files = desk().uploads.get(token)
    g.uploaded = {file.name for file in files}
    return token, files


@dataclass(frozen=True)
class Attempt(Generic[T]):
    value: T | None
    problems: list[Problem]
    is_saved: bool = False


def as_seen(issues: Iterable[str]) -> Workspace:
    """Changes nothing if these issues are no longer as they were when the form was made."""
    return desk().workspace.expecting(issues, request.form.get("version", ""))


def attempt(issues: Iterable[str], change: Callable[[Workspace, bool], Result[T]]) -> Attempt[T]:
    """Shows a change first, and makes it when it is confirmed. `change` takes a workspace and `dry_run`."""
    portfolio()  # the version that goes into the next form must be no newer than what that form shows
    stale = []
    if step() == "save":
        result = change(as_seen(issues), False)
        if not (stale := [problem for problem in result.problems if problem.code == STALE]):
            return Attempt(result.value, result.problems, is_saved=result.value is not None)
    result = change(desk().workspace, True)
    return Attempt(result.value, [*stale, *result.problems])
