"""One slip each, with the severity, the code and the line that it must get."""

import re

import pytest
from office import ISSUER, TERMS

OPEN = "coupons: {count: 8, days: 91, rates: {1: 20}}"
PAID = "date: 2026-04-14, event: paid, coupon: 1"
CALL = "date: 2026-04-01, event: call-decided"

IN_THE_LOG = [
    ("error no-such-coupon", "", "date: 2026-04-14, event: paid, coupon: 9"),
    ("error before-placement", "", "date: 2026-01-12, event: paid, coupon: 1"),
    ("error before-placement", "placement: {}", PAID),
    ("error published-before-event", "", f"{PAID}, published: 2026-04-13"),
    ("error published-before-event", "", f"{PAID}\ndate: 2026-04-13, event: done, duty: payment-1"),
    ("error rate-set-twice", "", "date: 2026-04-01, event: rate-set, coupons: 2, rate: 10"),
    ("error too-many-bonds", OPEN, "date: 2026-04-14, event: put-settled, coupon: 1, bonds: 1000001"),
    ("error too-many-bonds", "", "date: 2026-03-02, event: bonds-resold, bonds: 1"),
    (
        "error too-many-bonds",
        "",
        "date: 2026-03-02, event: buyback-settled, bonds: 600000\ndate: 2026-03-03, event: buyback-settled, bonds: 600000",
    ),
    ("error call-forbidden", "call: {coupons: [4]}", f"{CALL}, coupon: 2"),
    ("error call-forbidden", "", f"date: 2026-01-12, event: call-option-set, call_coupons: 4\n{CALL}, coupon: 2"),
    ("error call-forbidden", "", f"{CALL}, call_date: 2030-01-01"),
    ("error event-twice", "", f"date: 2026-04-13, event: paid, coupon: 1\n{PAID}"),
    (
        "error amortization-over-nominal",
        "amortization: {2: 60%}",
        "date: 2026-01-12, event: amortization-set, parts: {3: 50%}",
    ),
    ("error unknown-event", "", "date: 2026-04-14, event: payd, coupon: 1"),
    ("error unknown-key", "", f"{PAID}, ammount: 5"),
    ("error unknown-duty", "", "date: 2026-04-14, event: done, duty: paymnet-1"),
    ("error missing-field", "", "date: 2026-04-14, event: payment-missed, coupon: 1"),
    ("error unknown-index", OPEN, "date: 2026-04-01, event: rate-set, coupons: 2, rate: {index: ruonia, daily_lag: 7}"),
    ("error wrong-log", "", "date: 2026-04-14, event: page-address-changed, pages: 'https://a.example'"),
    (
        "error same-day-twice",
        "",
        "date: 2026-04-14, event: material-fact, description: А\ndate: 2026-04-14, event: material-fact, description: Б",
    ),
    ("error wrong-currency", "", f"{CALL}, coupon: 2, premium: 5 EUR"),
    (
        "error same-day-twice",
        "placement: {}",
        "date: 2026-04-01, event: placement-scheduled, start: 2026-04-15\ndate: 2026-04-01, event: placement-scheduled, start: 2026-04-16",
    ),
    (
        "warning published-before-event",
        "",
        "date: 2026-04-10, event: payment-missed, coupon: 1, reason: сбой, published: 2026-04-10",
    ),
    (
        "warning arrears-untracked",
        "tracked_from: 2026-06-01",
        "date: 2026-04-14, event: payment-missed, coupon: 1, reason: сбой",
    ),
    (
        "warning undisclosed-history",
        f"{OPEN}\ntracked_from: 2026-04-10",
        "date: 2026-04-01, event: rate-set, coupons: 2, rate: 10",
    ),
    (
        "warning undisclosed-history",
        "tracked_from: 2026-04-10",
        "date: 2026-04-01, event: material-fact, description: А",
    ),
    ("warning decision-late", "tracked_from: 2026-04-01", f"{CALL}, coupon: 1"),
    ("warning call-at-maturity", "", f"{CALL}, coupon: 8"),
    ("warning missed-early", "", "date: 2026-04-14, event: payment-missed, coupon: 2, reason: сбой"),
    ("warning limit-uncounted", "deadlines: {payment: {newsfeed: 1 day after call_date}}", PAID),
    ("warning amount-unknown", "coupons: {count: 8, days: 91}", f"{PAID}, amount: 5"),
    (
        "warning site-text-differs",
        "",
        f"date: 2026-01-13, event: placement-completed, placed: 5\n{PAID}, published: 2026-04-14",
    ),
    ("warning decision-late", "", f"{CALL}, coupon: 1"),
    ("warning limit-before-trigger", "", f"{CALL}, coupon: 1"),
    ("warning decision-late", OPEN, "date: 2026-04-10, event: rate-set, coupons: 2, rate: 10"),
    ("error rate-looks-like-fraction", OPEN, "date: 2026-04-01, event: rate-set, coupons: 2, rate: 0.195"),
    ("warning rate-looks-like-fraction", OPEN, "date: 2026-04-01, event: rate-set, coupons: 2, rate: 0.2"),
    ("warning future-date", "", "date: 2026-07-14, event: paid, coupon: 2"),
    ("warning future-date", "", f"{PAID}, published: 2026-04-15"),
    ("warning logged-twice", "", f"{PAID}\n{PAID}"),
    ("warning reason-wanted", "", f"{PAID}, amount: 5"),
    ("warning overpaid", "", f"{PAID}, amount: 49860001"),
    ("warning paid-early", "", "date: 2026-04-14, event: paid, coupon: 2"),
    ("warning start-on-day-off", "placement: {}", "date: 2026-04-14, event: placement-scheduled, start: 2026-05-01"),
    ("warning step-not-logged", "", "date: 2026-04-14, event: done, duty: payment-1"),
    (
        "warning page-before-newsfeed",
        "",
        f"{PAID}, published: 2026-04-14 15:00\ndate: 2026-04-14, event: done, duty: payment-1, channel: page, time: '14:00'",
    ),
    ("warning notice-not-frozen", "", f"{PAID}, published: 2026-04-14"),
    ("warning regime-ended", "rules: 454-P\ntracked_from: 2026-04-01", PAID),
]


@pytest.mark.parametrize(("wanted", "terms", "log"), IN_THE_LOG, ids=[case[0] for case in IN_THE_LOG])
def test_in_the_log(office, wanted, terms, log):
    problems = office.issue(terms, log).problems()
    found = [(each["file"][-8:], each["line"]) for each in problems if f"{each['severity']} {each['code']}" == wanted]
    assert ("log.yaml", log.count("\n") + 1) in found, problems
    if wanted.startswith("warning"):
        office.ok("build")


@pytest.mark.parametrize(
    ("code", "line"),
    [
        ("amortization-over-nominal", "amortization: {2: 60%, 3: 401 RUB}"),
        ("bad-value", "amortization: {2: 25}"),
        ("wrong-currency", "amortization: {2: 25 USD}"),
        ("wrong-currency", "call: {premium: 5 USD}"),
        ("no-such-coupon", "amortization: {9: 5%}"),
        ("check-digit", "isin: RU000Z0ZZZ15"),
        ("unknown-key", "amortisation: {}"),
        ("duplicate-key", "nominal: 500"),
        ("newer-format", "format: 2"),
        ("unknown-rulebook", "rules: 715-P"),
        ("unknown-rule", "deadlines: {paymnt: {newsfeed: 1 day after event}}"),
        ("unknown-trigger", "deadlines: {letter: {title: Письмо, trigger: payd, page: 1 day after event}}"),
        ("bad-value", "deadlines: {payment: {newsfeed: 1 day after lunch}}"),
        ("missing-file", "documents: [{file: a.pdf, title: Решение, date: 2026-01-01}]"),
        ("bad-name", "documents: [{file: ../../issuer.yaml, title: Решение, date: 2026-01-01}]"),
    ],
)
def test_in_the_terms(office, code, line):
    office.issue().write("issues/bo/terms.yaml", TERMS + line)
    assert [(each["code"], each["line"]) for each in office.problems()] == [(code, 9)]


def test_every_problem_at_once_and_the_last_good_site_stays(office):
    site = office.issue().built()
    office.write("issuer.yaml", ISSUER.replace("0000000018", "0000000019"))
    office.issue(
        "nominal: тысяча\nquantity: 0", "date: 31.02.2026, event: paid, coupon: 1\ndate: 2026-04-14, event: payd"
    )
    lines = office.refused("build").splitlines()
    assert len(lines) == 5
    assert all(re.fullmatch(r".+\.yaml:\d+: ошибка: .*[а-я].* \[[a-z-]+\]", line) for line in lines)
    assert "Возможно, имелось в виду «paid»" in "".join(lines)
    assert {name: (office.site / name).read_bytes() for name in site} == site


def test_warnings_that_the_schedule_gives(office):
    office.issue(OPEN).write("issues/bo/terms.yaml", re.sub("put:.*", "", TERMS).replace("1-8", "1"))
    office.today = "2026-04-20"
    assert office.codes() == {"payment-unconfirmed", "put-terms-assumed", "put-unconfirmed", "overdue"}


def test_tracked_from_does_not_excuse_a_tracked_event_whose_limit_fell_before_it(office):
    rows = office.issue("tracked_from: 2026-04-01", f"{CALL}, coupon: 1").deadlines()
    assert (rows["call-decision newsfeed"]["limit"], rows["call-decision newsfeed"]["status"]) == (
        "2026-03-31",
        "overdue",
    )
    office.ok("export")
    assert (office.drafts / "bo/call-decision.txt").exists()


def test_an_event_that_is_behind_its_schedule_is_not_called_upcoming(office):
    office.issue().today = "2026-04-20"
    assert re.search("ждет события +bo/payment-1", office.ok("deadlines"))
    assert office.deadlines()["payment-1 newsfeed"]["status"] == "upcoming"


def test_strict_and_due_within(office):
    office.issue().today = "2026-04-13"
    office.ok("check --strict --due-within 1")
    assert "bo/payment-1" in office.refused("check --due-within 2")
    office.log(PAID)
    office.today = "2026-04-16"
    office.ok("check")
    office.ok("build")
    assert "[overdue]" in office.refused("check --strict")


@pytest.mark.parametrize(
    "command",
    ["biuld", "notice", "notice payment-1", "check --jsno", "deadlines a b", "notice bo/x --section 3", "publish", "check --today 32.01.2026", "record bo paid", "record bo paid --copon 1", "record bo payd"],
)  # fmt: skip
def test_wrong_usage_is_explained_in_russian(office, command):
    message = office.issue().refused(command, 2)
    assert message.startswith("Ошибка в команде: ")
    assert not re.search("Usage|Error|Missing|Invalid", message)


def test_an_unknown_issue_or_duty_gets_a_suggestion(office):
    assert "«bo»" in office.issue().refused("deadlines b0o")
    assert "«payment-1»" in office.refused("explain bo/paymen-1")
    assert "raskrytie record bo paid --coupon 1" in office.refused("notice bo/payment-1")
