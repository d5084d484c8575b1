"""Where a bond stands, as far as the public has been told."""

from typing import NamedTuple

from generator.bonds.bond import Bond
from generator.bonds.periods import Period
from generator.bonds.settlements import settlement
from generator.duties.ledger import Ledger


class Row(NamedTuple):
    period: Period
    mark: str  # paid, late, part, missed, default, due, next or ahead; the templates word them


def _is_out(ledger: Ledger, name: str) -> bool:
    return name in ledger.duties and ledger.duties[name].publication is not None


def _mark(bond: Bond, ledger: Ledger, period: Period) -> str:
    owed, number = settlement(bond, period.number), period.number
    if owed.paid_on:
        return "late" if owed.is_missed else "paid"
    if _is_out(ledger, f"default-{number}") or _is_out(ledger, f"holders-right-{number}"):
        return "default"
    if owed.transfers:
        return "part"
    if _is_out(ledger, f"non-performance-{number}"):
        return "missed"
    return "due" if period.payment < bond.today else "ahead"


def rows(bond: Bond, ledger: Ledger) -> list[Row]:
    marked = [Row(period, _mark(bond, ledger, period)) for period in bond.periods]
    nearest = next((row for row in marked if row.mark == "ahead"), None)
    return [row._replace(mark="next") if row is nearest and not bond.annulment else row for row in marked]


def status(bond: Bond, marked: list[Row]) -> str:
    marks = {row.mark for row in marked}
    if bond.annulment:
        return "annulled"
    if "default" in marks:
        return "default"
    if marks & {"missed", "part"}:
        return "arrears"
    if not bond.start or bond.today < bond.start:
        return "scheduled" if bond.start else "preparing"
    if marked[-1].mark in ("paid", "late"):
        return "called" if bond.call else "redeemed"
    if marked[-1].mark == "due":
        return "matured"
    if bond.call:
        return "calling"
    is_placing = not bond.logged("placement-completed") and bond.today <= (bond.placement_end or bond.start)
    return "placing" if is_placing else "outstanding"
