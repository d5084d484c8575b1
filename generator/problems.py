"""The one diagnostic type, and the one exception that carries it."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Literal, NamedTuple


class Place(NamedTuple):
    file: str
    line: int = 1

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


COMMAND_LINE = Place("командная строка", 0)


@dataclass(frozen=True, slots=True)
class Problem:
    severity: Literal["error", "warning"]
    code: str
    place: Place
    message: str
    hint: str = ""

    @property
    def text(self) -> str:
        """The message with its hint, on one line whatever the user's quoted value held."""
        return " ".join((f"{self.message.rstrip('.')}. {self.hint}" if self.hint else self.message).split())

    def __str__(self) -> str:
        label = "ошибка" if self.severity == "error" else "предупреждение"
        return f"{self.place}: {label}: {self.text} [{self.code}]"


def error(place: Place, code: str, message: str, hint: str = "") -> Problem:
    return Problem("error", code, place, message, hint)


def warning(place: Place, code: str, message: str, hint: str = "") -> Problem:
    return Problem("warning", code, place, message, hint)


class Refusal(Exception):
    """The work cannot go on, for reasons that the user can mend."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


@contextmanager
def collecting(problems: list[Problem]) -> Iterator[None]:
    """Turn a refusal into more entries of `problems`, so that one run reports everything."""
    try:
        yield
    except Refusal as refusal:
        problems.extend(refusal.problems)


def has_errors(problems: Iterable[Problem]) -> bool:
    return any(problem.severity == "error" for problem in problems)


def in_order(problems: Iterable[Problem]) -> list[Problem]:
    """Errors first, then by file and line, each said once."""
    return sorted(dict.fromkeys(problems), key=lambda problem: (problem.severity, problem.place))


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A hint: the nearest known word or, if none is near, the whole choice when it is short."""
    choice = list(known)
    if near := get_close_matches(word[:100].lower(), choice, n=1):
        return f"Возможно, имелось в виду «{near[0]}»"
    return f"Допустимо: {', '.join(choice)}" if 0 < len(choice) <= 16 else ""
