"""Collecting garbage without holding up a page.

A full collection stops every thread, and on a hundred issues it takes half a second.
"""

import gc
import time

_IDLE = 60.0  # seconds
_NEVER = 2**31 - 1


def keep_pauses_short() -> None:
    """From now on Python searches only the newest objects by itself. What is already read is never searched."""
    gc.freeze()
    gc.set_threshold(5_000, 4, _NEVER)


class Garbage:
    """The full collection, which frees the replaced readings, waits until the user has paused."""

    def __init__(self) -> None:
        self._due = 0.0

    def put_off(self) -> None:
        self._due = time.monotonic() + _IDLE

    def collect_if_idle(self) -> None:
        if time.monotonic() > self._due:
            gc.collect()
            self._due = time.monotonic() + 10 * _IDLE
