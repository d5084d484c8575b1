"""What the desk does between requests: reads changed issues, runs the slow checks and rebuilds the site."""

import logging
import time
from contextlib import suppress

from generator.problems import Refusal, has_errors
from generator.services.cache import CachedPortfolio
from generator.web.desk.state import Desk

_LOOK_EVERY = 2.0  # seconds
_AFTER_A_FAULT = 60.0
_TURN = 0.02  # about the longest that a request waits for the slow check
_PAUSE = 0.005  # lets a waiting request take its turn
_NEXT_PAGE = 0.2  # lets the page that follows a change go first


def read_all(desk: Desk) -> None:
    """Before the first request, so that it is as quick as the rest."""
    with suppress(Exception):  # no content may keep the desk shut: the pages meet the same fault, and show it
        list(desk.workspace.portfolio().readable())


def _check_some(portfolio: CachedPortfolio, issue: str) -> bool:
    """True when the issue needs no more turns."""
    until = time.monotonic() + _TURN
    view, problems = portfolio.examined(issue)
    return not view or has_errors(problems) or portfolio.check_notices(view, lambda: time.monotonic() > until)


def _catch_up(desk: Desk) -> bool:
    """False if it is time to look at the folder again before all is done."""
    with desk.turn:
        portfolio, until = desk.workspace.portfolio(), time.monotonic() + _LOOK_EVERY
        if not portfolio.content.folder.yaml_file("issuer"):
            return True
        desk.site.keep_up(portfolio.site_version(), desk.changed.set)
        waiting = [issue for issue in portfolio.ids if portfolio.known_notice_problems(issue) is None]
    while waiting:
        time.sleep(_PAUSE)
        with desk.turn:
            if desk.changed.is_set() or time.monotonic() > until:
                return False
            if _check_some(portfolio, waiting[0]):
                del waiting[0]
    return True


def keep_current(desk: Desk) -> None:
    while desk.is_open:
        try:
            rest = _LOOK_EVERY if _catch_up(desk) else 0
        except Refusal:  # there is no content yet, or it is out of reach; the pages say so
            rest = _LOOK_EVERY
        except Exception:
            logging.getLogger(__name__).exception("Сбой в программе")
            rest = _AFTER_A_FAULT
        desk.garbage.collect_if_idle()
        if desk.changed.wait(rest):
            time.sleep(_NEXT_PAGE)
        desk.changed.clear()
