"""The two promises: nothing undisclosed reaches the site, and a published notice never changes."""

import json

import pytest
import whole_life
from hypothesis import given, settings
from hypothesis import strategies as st
from office import ISSUER, TERMS, Office, tree

PAID = "date: 2026-04-14, event: paid, coupon: 1"


def published(entry):
    return f"{entry}, published: {entry[6:16]}"


@pytest.mark.parametrize("regime", ["714-P", "06-117"])
@pytest.mark.parametrize("known", [0, 17, 25, 46, 56])
def test_no_unpublished_entry_of_any_kind_changes_the_site(office, regime, known):
    public = [published(entry) for entry in whole_life.ENTRIES[:known]]
    before = whole_life.lay_out(office, public, f"rules: {regime}").built()
    office.log(public + whole_life.ENTRIES[known:])
    office.log("date: 2026-09-01, event: page-address-changed, pages: 'https://new.example/'", "log.yaml")
    assert office.built() == before


@settings(max_examples=8)
@given(st.sets(st.sampled_from(whole_life.ENTRIES[18:]), min_size=10), st.randoms(use_true_random=False))
def test_neither_the_order_of_entries_nor_withholding_any_of_them_matters(tmp_path_factory, withheld, chance):
    entries = [entry if entry in withheld else published(entry) for entry in whole_life.ENTRIES]
    office = whole_life.lay_out(Office(tmp_path_factory.mktemp("order")), entries)
    site, deadlines = office.built(), office.deadlines()
    chance.shuffle(entries)
    office.log(entries[:30])
    office.log(entries[30:], "issues/bo/log-2.yaml")
    assert (office.built(), office.deadlines()) == (site, deadlines)


def test_an_issue_with_no_public_start_is_not_on_the_site(office):
    before = office.issue().built()
    office.issue(
        "placement: {}\nseries: ТАЙНА", "date: 2026-04-13, event: placement-scheduled, start: 2026-04-20", "secret"
    )
    assert office.built() == before
    office.ok("publish secret/placement-start")
    assert "issues/secret/index.html" in office.built()


@pytest.mark.parametrize(
    "mark", [", published: 2026-04-15", "\ndate: 2026-04-14, event: done, duty: payment-1, channel: page"]
)
def test_neither_tomorrows_publication_nor_the_page_alone_discloses(office, mark):
    before = office.issue("rules: 454-P").built()
    office.log(PAID + mark)
    assert office.built() == before


def test_a_default_shows_only_once_its_own_notice_is_out(office):
    office.issue(log=published("date: 2026-04-14, event: payment-missed, coupon: 1, reason: сбой")).today = "2026-05-05"
    assert "не выплачен в срок" in office.page("issues/bo/index.html")
    assert not any("дефолт" in data.decode().lower() for data in office.built().values())
    office.ok("publish bo/default-1")
    assert "Дефолт" in office.page("index.html")


def test_a_document_is_public_only_once_the_log_or_the_terms_say_so(office):
    office.issue("documents: [{file: завтра.pdf, title: Завтра, date: 2026-04-15}]", f"{PAID}, document: отчет.pdf")
    for name in ("завтра.pdf", "отчет.pdf", "черновик.pdf"):
        office.write(f"issues/bo/documents/{name}", b"%PDF")
    assert not [name for name in office.built() if name.endswith(".pdf")]
    office.ok("publish bo/payment-1")
    assert [name for name in office.built() if name.endswith(".pdf")] == ["documents/bo/отчет.pdf"]


def test_a_published_notice_outlives_any_change(office):
    text = office.issue(log=PAID).ok("notice bo/payment-1")
    office.ok('publish bo/payment-1 --at "14.04.2026 17:30" --url https://agency.example/1')
    office.write("issues/bo/terms.yaml", TERMS.replace("1-8: 20", "1-8: 21"))
    office.write("issuer.yaml", ISSUER.replace("Образцов", "Другой"))
    (differs,) = (each["message"] for each in office.problems() if each["code"] == "notice-differs")
    assert "в п. 2.4 — 52 360 000,00 вместо 49 860 000,00; в п. 2.5 — 52,36 вместо 49,86." in differs
    office.write("templates/notices/payment.txt", "Иной текст")
    office.today = "2026-05-01"
    assert office.ok("notice bo/payment-1") == text
    page = office.page("notices/bo/payment-1.html")
    assert all(part in page for part in ("49,86", "Образцов", "14.04.2026 17:30", "https://agency.example/1"))
    assert json.loads(office.built()["notices/bo/notices.json"])["notices"][0]["text"] == text


def test_it_stays_even_when_its_duty_is_gone(office):
    office.issue("coupons: {count: 8, days: 91, rates: {1: 20}}").ok("publish bo/put-offer-1")
    office.write("issues/bo/terms.yaml", TERMS)
    assert "notices/bo/put-offer-1.html" in office.built()


def test_a_correction_settles_the_difference_and_both_pages_link(office):
    office.issue(log=PAID).ok("publish bo/payment-1")
    office.write("issues/bo/terms.yaml", TERMS.replace("1-8: 20", "1-8: 21"))
    assert "52,36" in office.run("check").err
    office.ok("record bo correction --duty payment-1 --reason 'неверная ставка'")
    assert "correction" not in office.page("notices/bo/payment-1.html")
    office.ok("publish bo/correction-payment-1-2026-04-14")
    assert office.problems() == []
    assert 'href="correction-payment-1-2026-04-14.html"' in office.page("notices/bo/payment-1.html")
    correction = office.page("notices/bo/correction-payment-1-2026-04-14.html")
    assert 'href="payment-1.html"' in correction
    assert "52,36" in correction


def test_freezing_what_the_log_calls_published_leaves_the_site_as_it_was(office):
    before = whole_life.lay_out(office, [published(entry) for entry in whole_life.ENTRIES]).built()
    assert [each["code"] for each in office.problems()].count("notice-not-frozen") == 1
    office.ok("publish --logged")
    assert office.built() == before
    assert not office.codes() & {"notice-not-frozen", "notice-differs"}
    assert tree(office.content / "issues/bo/published")


def notices(office):
    return sorted(name[11:-5] for name in office.built() if name.startswith("notices/bo/") and name.endswith(".html"))


def test_changed_terms_neither_remove_a_frozen_notice_nor_invent_one(office):
    office.issue(log=published(f"{PAID}, amount: 49860000")).ok("publish --logged")
    office.write("issues/bo/terms.yaml", TERMS.replace("1-8: 20", "1-8: 21"))
    assert notices(office) == ["payment-1"]


def test_a_frozen_notice_is_served_though_an_earlier_step_is_undisclosed(office):
    first, second = (f"date: 2026-01-0{day}, event: placement-scheduled, start: 2026-01-1{day}" for day in (3, 4))
    office.issue("placement: {}", [first, published(second)]).ok("publish --logged")
    assert notices(office) == ["placement-start-changed-2026-01-04"]


def test_copying_a_public_start_into_the_terms_changes_no_id(office):
    log = [published(f"date: 2026-01-0{day}, event: placement-scheduled, start: 2026-01-1{day}") for day in (3, 4)]
    before = office.issue("placement: {}", log).deadlines().keys()
    assert office.issue("placement: {start: 2026-01-14}", log).deadlines().keys() == before


def test_the_rest_of_a_payment_sent_the_same_day_waits_for_its_own_notice(office):
    log = [
        published("date: 2026-04-14, event: payment-missed, coupon: 1, reason: сбой"),
        published(f"{PAID}, amount: 20000000"),
    ]
    before = office.issue(log=log).built()
    office.log([*log, f"{PAID}, amount: 29860000"])
    assert office.built() == before
    assert office.deadlines()["payment-1 newsfeed"]["status"] == "open"


def test_a_late_payments_notice_does_not_bring_the_default_with_it(office):
    log = [
        "date: 2026-04-14, event: payment-missed, coupon: 1, reason: сбой",
        published("date: 2026-05-14, event: paid, coupon: 1"),
    ]
    office.issue(log=log).today = "2026-05-14"
    assert notices(office) == ["payment-1"]


def test_a_gap_is_never_public(office):
    log = ["date: 2026-01-12, event: rate-set, coupons: 1-8, rate: 20", published(PAID)]
    assert "НЕ УКАЗАНО" not in office.issue("coupons: {count: 8, days: 91}", log).page("notices/bo/payment-1.html")
    office.ok("publish --logged")
    assert "49,86" in office.page("notices/bo/payment-1.html")
