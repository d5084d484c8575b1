"""record, notice, publish; the drafts; and serve."""

import io
import os
import sys
import time
import urllib.error
import urllib.request
import zipfile

import docx2txt
import icalendar
import pytest
from office import TERMS, tree

PAID = "date: 2026-04-14, event: paid, coupon: 1"


def log_of(office):
    return office.content / "issues/bo/log.yaml"


def test_the_three_commands(office):
    assert "bo/payment-1" in office.issue().ok("record bo paid --coupon 1")
    office.ok("build")
    assert (office.drafts / "bo/payment-1.txt").read_text("utf-8") == office.ok("notice bo/payment-1")
    office.ok("publish bo/payment-1")
    assert "notices/bo/payment-1.html" in office.built()
    assert not (office.drafts / "bo").exists()
    assert office.problems() == []


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251"])
@pytest.mark.parametrize(
    "text", ["# Журнал\r\n  - {date: 2026-01-13, event: placement-completed, placed: 5}  # все", ""]
)
def test_record_leaves_comments_layout_and_encoding_alone(office, encoding, text):
    before = office.issue().write("issues/bo/log.yaml", text.encode(encoding)).read_bytes()
    office.ok("record bo Невыплата --coupon=1 --reason 'счет #5: «арест», \"временно\"'")
    after = log_of(office).read_bytes()
    assert after.startswith(before)
    assert b"\n" not in after.replace("\r\n".encode("utf-16-le" if "16" in encoding else "ascii"), b"") or not text
    assert 'счет #5: «арест», "временно"' in office.ok("notice bo/non-performance-1")


def test_a_log_that_cannot_be_appended_to_gets_a_neighbour(office):
    office.issue().write("issues/bo/log.yaml", "[]")
    assert "log-recorded.yaml" in office.ok("record bo paid --coupon 1")
    assert log_of(office).read_text() == "[]"


@pytest.mark.parametrize("fields", ["--coupon 9", "--coupon один", "--coupon 1 --date 2025-01-01"])
def test_record_checks_before_it_writes(office, fields):
    before = tree(office.issue().content)
    office.refused(f"record bo paid {fields}")
    assert tree(office.content) == before


def test_twice_is_once(office):
    office.issue()
    for command in ("record bo paid --coupon 1", "publish bo/payment-1"):
        office.ok(command)
        before = tree(office.content)
        assert "не изменен" in office.ok(command)
        assert tree(office.content) == before


def test_at_the_same_time(office):
    office.issue(log=PAID)
    commands = [*(f"record bo material-fact --description факт-{n}" for n in range(3)), *["publish bo/payment-1"] * 2]
    for process in [office.start(command) for command in commands]:
        assert process.communicate()[0] and process.returncode == 0
    text = log_of(office).read_text("utf-8")
    assert (text.count("material-fact"), text.count("done")) == (3, 1)
    assert office.problems() == []


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_record_asks_for_what_is_missing_until_it_is_readable(office):
    keyboard, terminal = os.openpty()
    process = office.issue().start("record bo payment-missed", stdin=terminal)
    os.write(keyboard, "\nпервый\n1\nсбой банка\n".encode())
    assert "не номер купона" in process.communicate(timeout=60)[1]
    assert (
        log_of(office).read_text() == "- date: 14.04.2026\n  event: payment-missed\n  coupon: 1\n  reason: сбой банка\n"
    )


def test_publish_marks_one_channel_and_names_the_rest(office):
    office.issue("rules: 454-P\ntracked_from: 2026-04-01", PAID)
    assert "страница в Интернете" in office.ok("publish bo/payment-1")
    office.ok("publish bo/payment-1 --channel page")
    assert office.deadlines()["payment-1 page"]["status"] == "done"


@pytest.mark.parametrize(
    ("words", "code"),
    [
        ("bo/payment-2", "not-happened"),
        ("bo/payment-1 --at 2026-04-15", "future-date"),
        ("bo/payment-1 --at 2026-04-13", "published-before-event"),
        ("bo/payment-1 --channel print", "unknown-channel"),
    ],
)
def test_publish_refuses_and_changes_nothing(office, words, code):
    before = tree(office.issue(log=PAID).content)
    assert f"[{code}]" in office.refused(f"publish {words}")
    assert tree(office.content) == before


def test_publish_keeps_the_text_that_really_went_out(office):
    edited = office.issue(log=PAID).ok("notice bo/payment-1").replace("не применимо", "неприменимо")
    (office.folder / "edited.txt").write_bytes(edited.encode("cp1251"))
    office.ok(["publish", "bo/payment-1", "--text", str(office.folder / "edited.txt")])
    assert office.ok("notice bo/payment-1") == edited


@pytest.mark.parametrize("heading", ["2. Содержание сообщения\n", ""])
def test_an_edited_section_2_is_kept_inside_the_whole_form(office, heading):
    whole = office.issue(log=PAID).ok("notice bo/payment-1").replace("не применимо", "неприменимо")
    items = office.ok("notice bo/payment-1 --section 2").replace("не применимо", "неприменимо").partition("\n")[2]
    (office.folder / "edited.txt").write_text(heading + items, "utf-8")
    for _ in range(2):
        office.ok(["publish", "bo/payment-1", "--text", str(office.folder / "edited.txt")])
    assert office.ok("notice bo/payment-1") == whole


def test_a_word_file_is_not_taken_for_text(office):
    office.issue(log=PAID).ok("export")
    assert "Обычный текст" in office.refused(
        ["publish", "bo/payment-1", "--text", str(office.drafts / "bo/payment-1.docx")]
    )


@pytest.mark.parametrize("log", ["", PAID])
def test_a_refused_entry_is_blamed_on_the_command_and_not_on_a_line_of_the_log(office, log):
    first, last = office.issue(log=log).refused("record bo paid --coupon 9").splitlines()
    assert first.startswith("командная строка: ошибка: купона 9 нет")
    assert "журнал не изменен" in last


def test_a_ground_may_be_named_in_russian(office):
    office.issue().ok("record bo holders-right-arose --ground Делистинг --description исключение")
    assert "делистинг облигаций" in office.ok("notice bo/holders-right-2026-04-14")


def test_export_in_cp1251_loses_nothing_silently(office):
    office.issue(log=PAID).ok("export --encoding cp1251")
    assert (office.drafts / "bo/payment-1.txt").read_text("cp1251") == office.ok("notice bo/payment-1")
    assert not office.site.exists()
    office.log("date: 2026-04-14, event: material-fact, description: заем на 5 ₽")
    assert "U+20BD" in office.refused("export --encoding cp1251")


def test_export_all_adds_the_published(demo):
    demo.ok("export --all")
    assert (demo.drafts / "bo-01/payment-7.docx").exists()


def test_word_draft_is_a4_russian_and_complete(built_demo):
    data = (built_demo.drafts / "bo-02/payment-13.docx").read_bytes()
    text = " ".join(docx2txt.process(io.BytesIO(data)).split())
    for line in built_demo.ok("notice bo-02/payment-13").splitlines():
        assert all(part.rstrip(":") in text for part in line.split(": "))
    with zipfile.ZipFile(io.BytesIO(data)) as package:
        assert b'<w:pgSz w:w="11906" w:h="16838"' in package.read("word/document.xml")
        assert b'w:val="ru-RU"' in package.read("word/styles.xml")


def test_the_calendar_of_deadlines_has_stable_ids_and_reminders(office):
    def events():
        office.ok("export")
        calendar = icalendar.Calendar.from_ical((office.drafts / "deadlines.ics").read_bytes())
        return {str(event["uid"]): event for event in calendar.walk("VEVENT")}

    office.issue()
    foreseen = events()
    office.log(PAID)
    assert events().keys() == foreseen.keys()
    event = foreseen["bo/payment-1/newsfeed@0000000018.raskrytie"]
    assert (str(event["dtstart"].dt), len(event.walk("VALARM"))) == ("2026-04-15", 2)


def test_the_desk_groups_by_urgency(office):
    facts = [f"date: 2026-04-{day}, event: material-fact, description: факт" for day in (10, 13, 14)]
    office.issue(log=[*facts, PAID]).ok("export")
    groups = (office.drafts / "index.html").read_text("utf-8").split("<section")[1:]
    assert [group.count("<article") for group in groups] == [1, 1, 2, 0]
    assert "raskrytie publish bo/material-fact-2026-04-10" in groups[0]


def test_serve_rebuilds_and_keeps_the_last_good_site(office):
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))

    def status_and_page(path, **headers):
        try:
            with opener.open(urllib.request.Request(address + path, headers=headers)) as answer:
                return answer.status, answer.read().decode()
        except urllib.error.HTTPError as refusal:
            return refusal.code, ""

    def wait_for(phrase):
        for _ in range(600):
            if phrase in (page := status_and_page("")[1]):
                return page
            time.sleep(0.05)
        pytest.fail(f"the page never showed {phrase}")

    with office.issue().start("serve --port 0") as server:
        try:
            address = server.stdout.readline().split()[-1]
            assert address.startswith("http://127.0.0.1:")
            wait_for("БО-01")
            office.write("issues/bo/terms.yaml", TERMS.replace("БО-01", "БО-77"))
            wait_for("БО-77")
            office.write("issues/bo/terms.yaml", TERMS.replace("nominal: 1000", "nominal: много"))
            assert "БО-77" in wait_for("не число")
            assert "рабочий стол" in status_and_page("_desk/")[1]
            assert status_and_page("%2e%2e/content/issuer.yaml")[0] == 404
            assert status_and_page("_desk/", Host="elsewhere.example")[0] == 403
        finally:
            server.terminate()
