"""Occasions that come from rules and from other duties: reports by period, covenants, holders' demands."""

from collections.abc import Iterator, Sequence
from datetime import date

from dateutil.relativedelta import relativedelta

from generator.duties.duty import Duty
from generator.duties.occasions import Occasion, due, of_entry
from generator.inputs.log import Entry
from generator.inputs.rulebooks import Rule, Rulebook
from generator.inputs.rules import Ground
from generator.russian import figures
from generator.workdays.calendar import DAY, Calendar


def reporting_periods(
    rule: Rule, first: date, last: date, today: date, prepared: Sequence[Entry]
) -> Iterator[Occasion]:
    """From the period that holds `first` to the one now running, while the bond lives."""
    months = 12 if rule.every == "year" else 3
    first = max(first, rule.since or first)
    opens = date(first.year, (first.month - 1) // months * months + 1, 1)
    while opens <= max(today, first) and (end := opens + relativedelta(months=months) - DAY) <= last:
        quarter, opens = end.month // 3, end + DAY
        if months == 3 and quarter not in rule.quarters:
            continue
        key = str(end.year) if months == 12 else f"{end.year}-q{quarter}"
        subject = f"{end.year} год" if months == 12 else f"{quarter}-й квартал {end.year} года"
        occasion = Occasion(rule.occasion, key, end, due(end, today), subject=subject, why="конец отчетного периода")
        occasion.facts = {"report": rule.title, "period": subject}
        occasion.anchors = {"period_end": end}
        for entry in prepared:
            if entry.duty_name == f"{rule.duty or rule.name}-{key}":
                occasion.anchors.setdefault("prepared", entry.date)
        yield occasion


def posting(duty: Duty) -> Iterator[Occasion]:
    """The posting of a report, which other rules may follow with `after`."""
    if (page := duty.on("page") or duty.main).status == "done" and not page.performance:
        return
    posted = Occasion(f"after {duty.rule.name}", duty.occasion.key, page.limit, "foreseen", facts=duty.occasion.facts)
    posted.subject, posted.why = duty.occasion.subject, f"день исполнения обязанности {duty.name}"
    if page.performance:
        posted.day, posted.state = page.performance.moment.day, "happened"
    if posted.day and (page.performance or not duty.rule.after):
        yield posted


def broken_covenant(duty: Duty, calendar: Calendar, today: date) -> Iterator[Occasion]:
    missed = duty.main
    if missed.limit and missed.status in ("overdue", "late"):
        day = calendar.shift(missed.limit, 1)
        limit = figures.day(missed.limit)
        facts = {"ground": "covenant", "missed": duty.title, "missed_limit": missed.limit}
        why = f"рабочий день после пропущенного срока {limit} по обязанности {duty.name}"
        yield Occasion("holders-right", duty.name, day, due(day, today), facts=facts, subject=duty.title, why=why)


def ground_of(right: Duty) -> Ground:
    return ground_named(right.occasion.facts["ground"], right.regime)


def ground_named(name: str, regime: Rulebook) -> Ground:
    return (regime.grounds.get(name) or regime.grounds["covenant"])[0]


def _demand_dates(right: Duty, calendar: Calendar) -> dict[str, date]:
    """The window and the payment limit, as far as they can be counted before any demand comes."""
    ground, anchors = ground_of(right), {"event": right.occasion.governed_on}
    if right.publication:
        anchors["disclosure"] = right.publication.moment.day
    elif ground.undisclosed_after and not ground.undisclosed_payment:
        anchors["disclosure"] = anchors["event"]  # holders are taken to know, so the time runs all the same
    if ground.window and ground.window.anchor in anchors:
        anchors["window_end"] = ground.window.counted_from(anchors[ground.window.anchor], calendar).day
    if ground.payment.anchor in anchors:
        anchors["pay_by"] = ground.payment.counted_from(anchors[ground.payment.anchor], calendar).day
    return anchors


def demand_window(right: Duty, calendar: Calendar, today: date) -> Iterator[Occasion]:
    dates = _demand_dates(right, calendar)
    if {"window_end", "pay_by"} <= dates.keys():
        ground, end, arose = ground_of(right), dates["window_end"], dates.pop("event")
        window = Occasion("demand-window", right.occasion.key, end, due(end, today), anchors=dates)
        window.why = f"последний день приема требований: {ground.window}; погашение — {ground.payment}"
        window.facts, window.subject = {"settles_from": arose}, f"прием по {figures.day(end)}"
        window.provisional = not calendar.is_known(dates["pay_by"])
        yield window


def demand(entry: Entry, rights: Sequence[Duty], regime: Rulebook, calendar: Calendar) -> Occasion:
    """A demand is met by the earliest limit among the rights that had arisen when it came."""
    occasion = of_entry(entry, settles_from=entry.date)
    limits = []
    for right in rights:
        ground, dates = ground_of(right), _demand_dates(right, calendar)
        if dates["event"] > entry.date or dates.get("window_end", date.max) < entry.date:
            continue
        payment = ground.payment
        grace = ground.undisclosed_after
        if grace and dates.get("disclosure", date.max) > grace.moved(dates["event"], 1, calendar):
            payment = ground.undisclosed_payment or payment
        if anchor := (dates | {"demand": entry.date}).get(payment.anchor):
            limits.append(payment.counted_from(anchor, calendar))
    # With no right in the log, the statute's limit for a material breach is the safe one.
    statutory = ground_named("breach", regime).payment.counted_from(entry.date, calendar)
    earliest = min(limits, key=lambda count: count.day, default=statutory)
    occasion.anchors |= {"demand": entry.date, "pay_by": earliest.day}
    occasion.why = f"день получения требования; погашение — {earliest.limit}"
    return occasion
