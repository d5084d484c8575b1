"""What the desk remembers always agrees with a fresh reading."""

import gc
import re
import time
import weakref
from dataclasses import dataclass, field
from datetime import date

import pytest
from desks import running
from office import ISSUER

from generator.model.issuer import Issuer
from generator.model.records import slots
from generator.portfolio.portfolio import Portfolio
from generator.readers.scalars import dates
from generator.services.cache import CachedWorkspace
from generator.web.desk.garbage import Garbage

PAID = "date: 2026-04-14, event: paid, coupon: 1"


@dataclass(frozen=True)
class Clocked(CachedWorkspace):
    times: list = field(default_factory=list)

    def now(self):
        return self.times[-1]


def test_only_what_depends_on_a_change_is_read_again(office):
    floating = "coupons: {count: 8, days: 91, rates: {1-8: {index: key-rate, daily_lag: 7}}}"
    office.issue(log=PAID).issue(floating, issue="floating").issue("cross_default: true", issue="cross")
    office.issue(log=f"{PAID}, published: 2026-05-05 15:00", issue="ahead")
    office.write("indexes/key-rate.csv", "date,rate\n2026-01-01,16\n2026-05-05,16\n")
    workspace, seen = Clocked(office.content), {}

    def read_again(time="12:00", day="2026-05-05"):
        workspace.times.append(dates.moment(f"{day} {time}"))
        portfolio, fresh = workspace.portfolio(), Portfolio(office.content, workspace.now())
        assert portfolio.problems == fresh.problems
        for duty in (duty for duty in fresh.duties.values() if duty.has_notice):
            assert portfolio.notice(duty.id).text == fresh.notice(duty.id).text
        views = {view.id: view for view in portfolio.readable()}
        changed = sorted(issue for issue, view in views.items() if seen.get(issue) is not view)
        seen.update(views)
        return changed

    everything = read_again()
    assert read_again() == []
    office.log(f"{PAID}, note: пометка")
    assert read_again() == ["bo"]
    office.log("date: 2026-04-14, event: material-fact, description: факт", "log.yaml")
    assert read_again() == ["issuer"]
    office.write("issuer.yaml", ISSUER.replace("И. И. Образцов", "П. П. Примеров"))
    assert read_again() == ["issuer"]
    office.write("indexes/key-rate.csv", "date,rate\n2026-01-01,17\n2026-05-05,17\n")
    assert read_again() == ["floating", "issuer"]
    office.ok("publish bo/payment-1")
    assert read_again() == ["bo"]
    assert read_again("15:00") == ["ahead"]
    office.log("date: 2026-04-14, event: payment-missed, coupon: 1, reason: сбой", "issues/floating/log.yaml")
    assert read_again("15:00") == ["cross", "floating"]
    office.write("log.csv", "Выпуск;Дата;Событие;Описание\ncross;14.04.2026;Существенный факт;факт\n")
    assert read_again("15:00") == ["cross", "issuer"]
    office.write("calendar.yaml", "days_off: [15.04.2026]")
    assert read_again("15:00") == everything
    assert read_again(day="2026-05-06") == everything


SETTINGS = {
    "format": "1",
    "rules": "454-P",
    "rules_from": "{2026-01-01: 454-P}",
    "deadlines": "{material-fact: {newsfeed: 3 working days after event}}",
    "grounds": "{own: {title: Свое основание, payment: 7 working days after event}}",
    "confirmed": "{standard: юрист, payment: юрист}",
    "tracked_from": "2026-05-01",
    "documents": "[{file: charter.pdf, title: Устав, section: charter, date: 2026-01-12}]",
    "name": "Акционерное общество «Другое»",
    "short_name": "АО «Другое»",
    "address": "г. Тверь",
    "ogrn": "1000000000010",
    "inn": "0000000025",
    "code": "00001-R",
    "pages": "[https://agency.example/company/2]",
    "signer": "{position: Директор, name: П. П. Примеров}",
    "url": "https://other.example/",
    "contacts": "Отдел раскрытия",
    "logo": "logo.svg",
    "colour": "'#000000'",
    "reports": "[accounts]",
    "copies": "{fee: бесплатно}",
    "changes": "[{from: 2026-02-01, address: г. Тверь}]",
    "sample_day": "2026-04-14",
}


@pytest.mark.parametrize("key", slots(Issuer))
def test_of_the_issuers_settings_only_its_code_reads_every_issue_again(office, key):
    office.issue(log=[PAID, "date: 2026-04-14, event: material-fact, description: факт"])
    office.write("logo.svg", "<svg xmlns='http://www.w3.org/2000/svg'/>")
    office.write("documents/charter.pdf", b"%PDF")
    workspace = CachedWorkspace(office.content, date(2026, 4, 14))
    before = workspace.portfolio().private_view("bo")
    office.write("issuer.yaml", re.sub(f"(?m)^{key}:.*\n", "", ISSUER) + f"{key}: {SETTINGS[key]}\n")
    portfolio, fresh = workspace.portfolio(), Portfolio(office.content, workspace.now()).sound()
    assert portfolio.problems == fresh.problems
    assert (portfolio.examined("bo")[0] is before) == (key != "code")
    for name, duty in fresh.private_view("bo").duties.items():
        assert portfolio.private_view("bo").duties[name].deadlines == duty.deadlines
        assert not duty.needs_draft or portfolio.notice(duty.id).text == fresh.notice(duty.id).text


def with_facts_changed_after_publication(office, number):
    facts = [
        f"date: 2026-04-14, event: material-fact, key: {key}, description: сумма 100 руб., published: 2026-04-14"
        for key in range(1, number + 1)
    ]
    office.issue(log=facts).ok("publish --logged")
    office.log([each.replace("сумма 100", "сумма 200") for each in facts])
    return office


def test_the_slow_check_goes_on_where_it_stopped_and_shows_nothing_half_done(office):
    workspace = CachedWorkspace(with_facts_changed_after_publication(office, 3).content, date(2026, 4, 14))

    def one_step():
        portfolio = workspace.portfolio()
        return portfolio.check_notices(portfolio.private_view("bo"), lambda: True)

    assert not one_step() and not one_step()
    assert workspace.portfolio().known_notice_problems("bo") is None
    assert any(one_step() for _ in range(100))
    fresh = Portfolio(office.content, workspace.now())
    known = workspace.portfolio().known_notice_problems("bo")
    assert known == fresh.notice_problems(fresh.private_view("bo"))
    assert [each.code for each in known] == ["notice-differs"] * 3


def test_a_change_in_the_middle_of_the_slow_check_starts_it_again(office):
    workspace = CachedWorkspace(with_facts_changed_after_publication(office, 3).content, date(2026, 4, 14))

    def steps(most):
        portfolio = workspace.portfolio()
        view = portfolio.private_view("bo")
        return next((step for step in range(most) if portfolio.check_notices(view, lambda: True)), None)

    whole = steps(100)
    for name in ("П. П. Примеров", "С. С. Сменов"):
        office.write("issuer.yaml", ISSUER.replace("И. И. Образцов", name))
        assert steps(2) is None
    assert steps(100) == whole - 2


def test_more_notices_than_a_page_checks_are_checked_behind_it(office):
    with running(with_facts_changed_after_publication(office, 160)) as desk:
        for _ in range(1200):
            if found := desk.request("problems").text.count('data-code="notice-differs"'):
                break
            time.sleep(0.1)
    assert found == 160


def test_a_replaced_reading_is_freed_only_when_the_user_has_paused(office):
    workspace = CachedWorkspace(office.issue().content, date(2026, 4, 14))
    busy, idle = Garbage(), Garbage()
    register = workspace.portfolio().private_view("bo").register
    register.cycle, replaced = register, weakref.ref(register)
    del register
    gc.disable()
    try:
        office.log(PAID)
        workspace.portfolio().private_view("bo")
        busy.put_off()
        busy.collect_if_idle()
        assert replaced()
        idle.collect_if_idle()
        assert not replaced()
    finally:
        gc.enable()
