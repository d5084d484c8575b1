"""The desk beside Excel, a colleague and a second tab."""

import re
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import urlencode

import openpyxl
from desks import Officer, running, upload
from office import TERMS

STALE = "данные изменились, поэтому ничего не записано"
PAID = "date: 2026-04-14, event: paid, coupon: 1"


def log(office, issue="bo"):
    return (office.content / f"issues/{issue}/log.yaml").read_text("utf-8")


def second_tab(officer):
    return Officer(officer.desk, officer.page.context)


def test_a_double_click_records_once_and_both_clicks_are_told_so(office):
    with running(office.issue()) as desk:
        fields = dict(re.findall(r'name="(version|once|shown|date:bo/1)" value="([^"]*)"', desk.request().text))
        with ThreadPoolExecutor() as pool:
            replies = list(pool.map(lambda _: desk.request("", "POST", urlencode(fields | {"only": "bo/1"})), range(3)))
    assert {(each.status, each.headers["Location"]) for each in replies} == {(303, f"{desk.path}issues/bo/duties/payment-1")}  # fmt: skip
    assert log(office) == "- {date: 14.04.2026, event: paid, coupon: 1}\n"


def test_several_issues_payments_go_together_or_not_at_all(office, at_desk):
    office.issue().issue("series: БО-02", issue="two").issue("series: БО-03", issue="three")
    officer = at_desk(office, audits=True)
    ticks = {"БО-01:": True, "БО-02:": True}
    office.log(f"{PAID}, amount: 1000", "issues/two/log.yaml")
    assert STALE in officer.fill(ticks).press("Отметить выбранные").text
    assert "уже переведено 1 000,00 руб." in officer.text and log(office) == ""
    assert "Записано: 2 выплаты" in officer.fill(ticks).press("Отметить выбранные").text
    assert [log(office, issue).count("paid") for issue in ("bo", "two", "three")] == [1, 2, 0]


def test_a_second_tab_cannot_record_or_publish_again(office, at_desk):
    tabs = [first := at_desk(office.issue()), second_tab(first)]
    for tab in tabs:
        tab.go("issues/bo/record/material-fact").fill({"Содержание события": "факт"}).press("Проверить")
    assert [STALE in tab.press("Записать в журнал").text for tab in tabs] == [False, True]
    assert "Такая запись уже есть" in tabs[1].text
    tabs[1].press("Записать в журнал")
    for tab, time in zip(tabs, ("10:00", "11:00"), strict=True):
        tab.fill({"Время по Москве": time}).press("Проверить")
    assert [STALE in tab.press("Подтвердить").text for tab in tabs] == [False, True]
    tabs[1].press("Подтвердить")
    assert re.findall(r"event: ([\w-]+)|time: ([\d:]+)", log(office)) == [("material-fact", ""), ("done", ""), ("", "10:00")]  # fmt: skip


def test_a_draft_that_changed_after_it_was_copied_is_pointed_out(office, at_desk):
    officer = at_desk(office.issue(log=PAID)).go("issues/bo/duties/payment-1")
    office.issue("quantity: 900000", PAID)
    assert "текст уже не тот" in officer.press("Проверить").text
    assert officer.page.locator(".problems li").get_attribute("data-code") == "draft-changed"


def test_an_open_form_keeps_a_colleagues_change_and_every_comment(office, at_desk):
    text = f"# Сверено с решением.\n{TERMS}cfi: DBFUFB  # из письма НРД\n"
    path = office.issue().write("issues/bo/terms.yaml", text)
    officer = at_desk(office).go("issues/bo/terms").fill({"Количество облигаций": "700 000"})
    path.write_text(text := text.replace("nominal: 1000", "nominal: 500"), "utf-8")
    assert "Количество облигаций 1000000 700 000" in officer.press("Показать график").text
    path.write_text(text := text.replace("quantity: 1000000", "quantity: 800000"), "utf-8")
    assert STALE in officer.press("Сохранить").text
    assert "Количество облигаций 800000 700 000" in officer.text and path.read_text("utf-8") == text
    officer.press("Сохранить")
    assert path.read_text("utf-8") == text.replace("800000", "700 000")


def test_a_form_never_edits_the_entry_that_moved_into_its_line(office, at_desk):
    facts = [f"date: 2026-04-1{day}, event: material-fact, description: факт {day}" for day in (3, 4)]
    officer = at_desk(office.issue(log=facts)).go("issues/bo/entry?file=issues/bo/log.yaml&line=1")
    officer.press("Удалить запись")
    office.log(reversed(facts))
    assert "Запись изменилась" in officer.press("Удалить").text
    assert log(office).count("факт") == 2


def test_a_workbook_is_read_as_it_is_saved_and_is_never_written(office, at_desk):
    officer, book = at_desk(office.issue()), openpyxl.Workbook()
    book.active.title = "Выплаты"
    for row in (["Дата", "Событие", "Купон"], ["14.04.2026", "Выплата", 1]):
        book.active.append(row)
    book.save(path := office.content / "issues/bo/log.xlsx")
    office.write("issues/bo/~$log.xlsx", b"Excel holds it open")
    path.chmod(0o444)
    saved = path.read_bytes()
    officer.page.get_by_text("Данные изменились").wait_for()
    officer.press("Обновить страницу", "Открыть черновик", "Выплата, 14.04.2026")
    assert re.search("файл issues/bo/log.xlsx, .*строка 2", officer.text)
    officer.press("Выплата по облигациям", "Проверить", "Подтвердить публикацию")
    assert (path.read_bytes(), office.notices_on_site()) == (saved, ["payment-1"])


def test_a_broken_issue_shows_its_errors_and_the_others_work(office, at_desk):
    office.issue().issue("series: БО-02", "date: 2026-04-14, event: paid, coupon: пятый", issue="two")
    office.write("issues/three/terms.yaml", "series: [")
    officer = at_desk(office)
    assert "БО-02: в данных ошибка" in officer.text and "Файл issues/three/terms.yaml, строка 1" in officer.text
    assert "Черновик сообщения" in officer.press("Выплачено сегодня").text
    officer.desk.wait_for_site()
    assert "Сборка не завершена" in officer.press("Сайт").text
    for path in ("calendar", "issues", "issues/two", "issues/three/log", "issues/three/terms", "issues/two/duties", "problems"):  # fmt: skip
        assert re.search("ошибк", officer.go(path).text, re.I)
    officer.go("issues/two").press("Открыть запись").fill({"Номер купона": "1"}).press("Проверить", "Сохранить")
    assert log(office, "two") == "- {date: 2026-04-14, event: paid, coupon: 1}\n"


def test_a_draft_in_the_way_of_the_build_is_named_and_blocks_no_work(office, at_desk):
    office.issue(log=PAID)
    (office.drafts / "bo/payment-1.docx").mkdir(parents=True)  # as stubborn as a file that Word holds
    officer = at_desk(office)
    assert officer.desk.request("issues/bo/duties/payment-1/word").status == 200
    officer.desk.wait_for_site()
    assert "payment-1.docx" in officer.press("Сайт").text
    (office.drafts / "bo/payment-1.docx").rmdir()
    officer.page.get_by_role("button", name="Собрать еще раз").click()
    officer.page.get_by_text("Сайт собран по текущим данным").wait_for()


def test_back_and_reload_keep_what_was_typed_and_write_nothing(office, at_desk):
    officer = at_desk(office.issue()).go("issues/bo/record/material-fact").unfold("Дополнительно")
    officer.fill({"Содержание": "факт", "Документ к событию": upload("Приказ.pdf", b"%PDF")}).press("Проверить")
    for move in (officer.page.go_back, officer.page.reload, officer.page.go_forward):
        move()
        assert officer.field("Содержание").input_value() == "факт" and "Выбрано: Приказ.pdf" in officer.text
    assert log(office) == ""
    officer.press("Проверить", "Записать в журнал").page.go_back()
    assert officer.field("Содержание").input_value() == "" and log(office).count("material-fact") == 1


def test_leaving_a_form_that_was_never_sent_asks_first(office, at_desk):
    officer = at_desk(office.issue()).go("new-issue")
    officer.field("Серия").press_sequentially("BO-02")
    officer.page.on("dialog", lambda dialog: dialog.dismiss())
    with officer.page.expect_event("dialog"):
        officer.page.get_by_role("link", name="Календарь").click(no_wait_after=True)
    assert officer.field("Серия").input_value() == "BO-02"


def test_back_never_brings_a_form_to_the_entry_that_moved_into_its_line(office, at_desk):
    officer = at_desk(office.issue(log=PAID)).go("issues/bo/log").press("Выплата")
    officer.fill({"Сумма по всему": "100"}).press("Проверить")
    office.log([f"{PAID}, amount: 5"])
    officer.page.go_back()
    assert "Запись изменилась" in officer.text


def test_a_fault_on_the_first_line_of_ones_own_template_names_that_line(office):
    office.issue(log=PAID).write("templates/notices/payment.txt", "{% if %}\nтекст\n")
    with running(office) as desk:
        assert "templates/notices/payment.txt, строка 1" in desk.request("problems").text
