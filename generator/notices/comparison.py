"""Where the figures of a published text and of today's draft disagree."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from generator.notices.figures import FigureKind, Token, figures_in, tokens
from generator.notices.notice import Notice


class Difference(NamedTuple):
    item: str
    published: str
    fresh: str
    kind: FigureKind | None


_figures_of_item = lru_cache(maxsize=256)(figures_in)  # most items are the same in both texts


def _by_item(notice: Notice) -> dict[tuple[str, str], list[Token]]:
    """What it states about the event, by each item's number and label."""
    if len(notice.sections) < 3:
        return {("", ""): figures_in(notice.text)}
    items = [*(notice.sections[0].items[-1:] if notice.event_day else ()), *notice.sections[1].items]
    return {(item.number, item.label): _figures_of_item("\n".join(item.lines) or item.label) for item in items}


def _values(items: Mapping[tuple[str, str], list[Token]]) -> set[object]:
    return {figure.value for figures in items.values() for figure in figures}


def _one_for_one(was: Sequence[Token], now: Sequence[Token]) -> Iterator[tuple[Token, Token]]:
    """In an item that has kept its shape a wrong figure shows, even if another item rightly has the same one."""
    if [each.kind for each in was] == [each.kind for each in now]:
        told = {each.value for each in was}
        yield from ((before, after) for before, after in zip(was, now, strict=True) if after.value not in told)


def differences(published: Notice, fresh: Notice, corrections: Iterable[Notice] = ()) -> list[Difference]:
    """One figure in the place of another. A figure that was only struck out, added or moved is no difference."""
    old, new = _by_item(published), _by_item(fresh)
    told, still_true = _values(old), _values(new)
    corrected = {figure.value for correction in corrections for figure in figures_in(correction.text)}
    by_label = {label: figures for (_, label), figures in old.items()}
    by_number = {number: figures for (number, label), figures in old.items() if label not in {each[1] for each in new}}
    found: list[Difference] = []
    for (number, label), now in new.items():
        was = by_label.get(label) or by_number.get(number) or old.get(("", ""), [])
        strangers = (
            (before, after)
            for after in now
            if after.value not in told
            for before in was
            if before.kind == after.kind and before.value not in still_true
        )
        replaced = (
            Difference(number.rstrip("."), before.digits, after.digits, after.kind)
            for before, after in (*_one_for_one(by_label.get(label, []), now), *strangers)
            if after.value not in corrected
        )
        found += islice(replaced, 1)
    return found


def states_all_of(published: Notice, fresh: Notice) -> bool:
    return _values(_by_item(fresh)) <= _values(_by_item(published)) and not differences(published, fresh)


def words_in(text: str) -> set[object]:
    """With its figures, but for the dates."""
    return {each.value for each in tokens(text) if each.kind != "date" and text[each.start].isalnum()}
