"""Listening on this computer alone."""

import logging
import socket
import threading
import webbrowser
from collections.abc import Callable

from waitress.server import create_server

from generator.model import bounds
from generator.problems import Place, Refusal, error
from generator.web.desk.application import application
from generator.web.desk.background import keep_current, read_all
from generator.web.desk.garbage import keep_pauses_short
from generator.web.desk.guard import LOOPBACK, Guard
from generator.web.desk.state import Desk


def _listening(port: int) -> socket.socket:
    try:
        return socket.create_server((LOOPBACK, port))
    except OSError as fault:
        hint = "Укажите другой или не указывайте никакого"
        raise Refusal(error(Place(LOOPBACK, port), "port-taken", "этот порт занят или недоступен", hint)) from fault


def serve(desk: Desk, port: int, announce: Callable[[str], None], *, open_browser: bool) -> None:
    """Runs until interrupted."""
    logging.getLogger("waitress").setLevel(logging.ERROR)  # its warnings quote addresses
    listener = _listening(port)
    guard = Guard(application(desk), listener.getsockname()[1])
    # Above the desk's own limit, so that a file which is merely too large is refused in Russian.
    server = create_server(guard, sockets=[listener], ident="", max_request_body_size=3 * bounds.DOCUMENT_BYTES)
    read_all(desk)
    keep_pauses_short()
    background = threading.Thread(target=keep_current, args=(desk,), daemon=True)
    background.start()
    try:
        announce(guard.address)
        if open_browser:
            threading.Thread(target=webbrowser.open, args=(guard.one_time_address(),), daemon=True).start()
        server.run()
    finally:
        desk.is_open = False
        desk.changed.set()
        background.join()
        desk.site.stop()
