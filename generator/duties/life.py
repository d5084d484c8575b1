"""The occasions of a bond's life: those that the schedule implies, and the entries that answer to them."""

from collections.abc import Iterator
from datetime import date

from generator.bonds.bond import Bond, coupons_of
from generator.bonds.puts import put_in, put_numbers, puts
from generator.bonds.settlements import Settlement, grace_end, settlement
from generator.duties.occasions import Occasion, due, key_of, of_entry
from generator.inputs.coupons import Span
from generator.russian import figures

# The events that this module turns into occasions. Any other entry is an occasion of its own name.
REPLAYED = frozenset(
    (
        "placement-scheduled",
        "placement-completed",
        "rate-set",
        "auction-held",
        "paid",
        "payment-missed",
        "call-decided",
        "put-settled",
    )
)
# The kinds of occasion that are no event's name, for a rule's `trigger`.
DERIVED = frozenset(
    """placement-start placement-start-changed placement-ahead placement-started placement-completed coupon-rate
    coupon-rate-auction coupon-rate-reset coupon-fixing payment redemption call-decision put-offer put-results
    non-performance default holders-right demand-window""".split()  # noqa: SIM905
)


def _coupons(span: Span) -> str:
    return f"купон {span.first}" if span.first == span.last else f"купоны {span.first}–{span.last}"


def _placement(bond: Bond) -> Iterator[Occasion]:
    earlier, scheduled = bond.terms.placement.start, bond.logged("placement-scheduled")
    if any(entry["start"] == earlier for entry in scheduled):  # copied into the terms once it became public
        earlier = None
    for entry in scheduled:
        if earlier is None:
            yield of_entry(entry, "placement-start", "")
        else:
            moved = of_entry(entry, "placement-start-changed", old_start=earlier)
            moved.anchors["start"] = min(earlier, entry["start"])  # the sources do not say which; this is the safe one
            yield moved
        earlier = entry["start"]
    if start := bond.start:
        facts = {"callable": bool(bond.call_dates)}
        yield Occasion("placement-ahead", "", None, "standing", anchors={"start": start}, facts=facts)
        yield Occasion("placement-started", "", start, due(start, bond.today), facts={"start": start})
    if completed := bond.logged("placement-completed"):
        yield of_entry(completed[0])
    elif end := bond.placement_end:
        why = f"последний день размещения: {bond.terms.placement.ends}"
        yield Occasion("placement-completed", "", end, "foreseen", why=why, recorded_as="placement-completed")


def _period_anchors(bond: Bond, number: int) -> dict[str, date]:
    if not bond.ends:
        return {}
    start, end = bond.ends[number - 1 : number + 1]
    return {"period_start": start, "period_end": end, "payment": bond.calendar.on_or_after(end)}


def _rates(bond: Bond) -> Iterator[Occasion]:
    for entry in bond.decisions:
        span = coupons_of(entry)
        kind = "coupon-rate-reset" if bond.start and entry.date > bond.start else "coupon-rate"
        decided = of_entry(entry, "coupon-rate-auction" if entry.event == "auction-held" else kind, str(span.first))
        decided.facts, decided.subject = {**decided.facts, "coupons": span}, _coupons(span)
        decided.anchors |= _period_anchors(bond, span.first)
        if bond.ends:
            current = min(bond.number_ending_on_or_after(entry.date), max(1, span.first - 1))
            decided.anchors["current_period_end"] = bond.ends[current]
        yield decided
    if bond.ends and (number := bond.first_unset):
        anchors = _period_anchors(bond, number) | {"current_period_end": bond.ends[number - 1]}
        kind = "coupon-rate" if number == 1 else "coupon-rate-reset"
        command = f"rate-set --coupons {number}"
        yield Occasion(
            kind, str(number), None, "undecided", anchors=anchors, subject=f"купон {number}", recorded_as=command
        )


def _fixings(bond: Bond) -> Iterator[Occasion]:
    for period in bond.periods:
        if period.formula and period.fixing:
            decision = bond.decision_on(period.number)
            day = max(period.fixing, decision.date) if decision else period.fixing
            how = (
                period.formula.fixing
                or f"последнее нужное значение индекса, за {period.formula.daily_lag} дн. до конца периода"
            )
            yield Occasion(
                "coupon-fixing",
                str(period.number),
                day,
                due(day, bond.today),
                entries=(decision,) if decision else (),  # the notice prints the formula
                anchors=_period_anchors(bond, period.number),
                facts={"coupons": Span(period.number, period.number), "is_fixing": True},
                subject=f"купон {period.number}",
                why=f"день, когда становится известен купон ({how})",
                provisional=not bond.calendar.is_known(day),
            )


def _of_coupon(owed: Settlement, kind: str, day: date, why: str = "", **facts: object) -> Occasion:
    period = owed.period
    return Occasion(
        kind,
        str(period.number),
        day,
        anchors={"period_start": period.start, "period_end": period.end, "payment": period.payment},
        facts={"coupon": period.number, **facts},
        subject=f"купон {period.number}",
        why=why,
        provisional=period.provisional,
    )


def _payments(bond: Bond, owed: Settlement) -> Iterator[Occasion]:
    period = owed.period
    for position, transfer in enumerate(owed.transfers):
        if not transfer.completes:
            part = _of_coupon(owed, "payment", transfer.day, transfer=position)
            part.key += f"-part-{transfer.day}"
            part.subject += ", частичная выплата"
            part.entries = part.announcers = transfer.entries
            part.anchors["payment"] = transfer.day
            yield part
    for kind in ("payment", "redemption") if period.number == bond.last else ("payment",):
        why = "" if owed.transfers and owed.paid_on else "дата выплаты по графику"
        occasion = _of_coupon(owed, kind, owed.paid_on or period.payment, why, early=bond.call is not None)
        if not owed.paid_on:
            occasion.state, occasion.recorded_as = "foreseen", f"paid --coupon {period.number}"
        elif owed.transfers:
            occasion.announcers = owed.transfers[-1].entries
            # A last transfer that is given as a sum completes the payment only with those before it.
            adds_up = all("amount" in entry.fields for entry in occasion.announcers)
            occasion.entries = tuple(each for sent in owed.transfers[0 if adds_up else -1 :] for each in sent.entries)
        if kind == "redemption":
            occasion.key = occasion.subject = ""
            if bond.call and occasion.entries:  # its notice names the call
                occasion.entries += (bond.call.entry,)
        yield occasion


def _arrears(bond: Bond, owed: Settlement) -> Iterator[Occasion]:
    grace, today = grace_end(bond, owed), bond.today
    right_day = bond.calendar.shift(grace.day, 1)
    steps = [_of_coupon(owed, "non-performance", owed.period.payment, "дата выплаты по графику")]
    if not owed.paid_on or owed.paid_on > grace.day:
        why = f"последний день льготного срока: {grace.limit} {figures.day(grace.anchor)}"
        steps.append(_of_coupon(owed, "default", grace.day, why, grace=grace.limit.duration))
        why = f"рабочий день после дефолта {figures.day(grace.day)}"
        steps.append(_of_coupon(owed, "holders-right", right_day, why, grace=grace.limit.duration, ground="breach"))
    for step in steps:
        assert step.day
        step.state = due(step.day, today)
        step.provisional |= not bond.calendar.is_known(step.day)
        step.entries = tuple(entry for entry in owed.missed if entry.date <= step.day) or owed.missed[:1]
        that_day = tuple(entry for entry in owed.missed[1:] if entry.date == step.day)
        step.announcers = step.entries if step is steps[0] else that_day
        yield step
    if owed.paid_on and owed.paid_on > grace.day:
        ended = _of_coupon(owed, "holders-right-ended", max(owed.paid_on, right_day), arose=right_day, ground="breach")
        # It speaks of the default, so the payment's own `published` must not put it on the site.
        ended.entries = owed.transfers[-1].entries
        ended.state = due(max(owed.paid_on, right_day), today)
        yield ended


def _call(bond: Bond) -> Iterator[Occasion]:
    if call := bond.call:
        is_optional = call.day in bond.call_dates
        barrier = call.day in map(bond.barrier_call_date, bond.logged("barrier-reached"))
        following = call.coupon + 1
        reset = bond.decision_on(following)
        is_reset = following not in bond.rates or bool(reset and reset.date > bond.ends[0])
        before_put = call.day == bond.ends[call.coupon] and is_reset and not (is_optional or barrier)
        decided = of_entry(call.entry, "call-decision", before_put=before_put)
        decided.anchors |= _period_anchors(bond, call.coupon) | {"call_date": call.day}
        decided.anchors["payment"] = bond.period(call.coupon).payment
        yield decided


def _puts(bond: Bond) -> Iterator[Occasion]:
    implied = put_numbers(bond) if bond.start else []
    settled = {entry["coupon"] for entry in bond.logged("put-settled") if bond.start and entry["coupon"] < bond.last}
    for number in sorted({*implied, *settled}):
        put, key = put_in(bond, number), str(number)
        occasions = (
            [Occasion("put-offer", key, None, "standing", facts={"coupon": number})] if number in implied else []
        )
        for tranche, entry in enumerate(bond.logged_for("put-settled", number)):
            occasions.append(of_entry(entry, "put-results", f"{key}-{key_of(entry)}" if tranche else key))
        if number not in settled:
            why, command = "дата приобретения по условиям оферты", f"put-settled --coupon {number}"
            occasions.append(Occasion("put-results", key, put.purchase, "foreseen", why=why, recorded_as=command))
        for occasion in occasions:
            occasion.anchors |= {
                "window_start": put.window_start,
                "window_end": put.window_end,
                "purchase": put.purchase,
            }
            occasion.anchors["period_end"] = bond.ends[number]
            occasion.subject, occasion.provisional = f"купон {number}", put.provisional
            yield occasion


def occasions_of(bond: Bond) -> Iterator[Occasion]:
    found = [*_placement(bond), *_rates(bond), *_fixings(bond), *_call(bond), *_puts(bond)]
    for period in bond.periods:
        owed = settlement(bond, period.number)
        if owed.bonds or owed.transfers or period.number == bond.last:
            found += (each for each in _payments(bond, owed) if owed.bonds or owed.transfers or each.kind != "payment")
        if owed.is_missed:
            found += _arrears(bond, owed)
    for occasion in found:
        if not bond.annulment or occasion.entries or occasion.governed_on < bond.annulment.date:
            yield occasion


def anchors_of(bond: Bond) -> dict[str, date]:
    """The bond's own dates, for a limit of any rule."""
    dates = {"start": bond.start, "maturity": bond.maturity, "placement_end": bond.placement_end}
    return {name: value for name, value in dates.items() if value}


def next_purchase(bond: Bond, day: date) -> dict[str, date]:
    """The dates of the nearest put or buyback, which bound such events as a change of the purchase agent."""
    offers = [
        {"purchase": put.purchase, "window_start": put.window_start, "period_end": bond.ends[put.coupon]}
        for put in puts(bond)
    ]
    offers += ({name: entry[name] for name in ("purchase", "window_start")} for entry in bond.logged("buyback-offered"))
    ahead = (offer for offer in offers if offer["purchase"] >= day)
    return min(ahead, key=lambda offer: (offer["purchase"], offer["window_start"]), default={})
