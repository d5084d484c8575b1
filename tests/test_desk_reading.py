"""Documents that are read at the desk: an issue decision, old notices, and the lawyer's version."""

from desks import upload
from office import ISSUER, ROOT, load, tree
from old_notices import PAID
from papers import PICTURE, as_docx, as_pdf, pdf

TEXTS = {path.stem: path.read_text("utf-8") for path in (ROOT / "tests/decisions").glob("*.txt")}


def read_decision(office, at_desk, files, **settings):
    office.write("issuer.yaml", ISSUER)
    officer = at_desk(office, **settings).press("Выпуски", "Из решения о выпуске")
    return officer.fill({"Документы выпуска": files}).press("Прочитать")


def tick_all(officer):
    for tick in officer.field("Сверено").all():
        tick.press("Space")


def test_each_value_of_a_decision_is_confirmed_beside_its_clause(office, at_desk):
    files = [upload("Решение.pdf", as_pdf(TEXTS["decision"])), upload("ДСУР.docx", as_docx(TEXTS["placement"])), upload("Программа.txt", TEXTS["programme"].encode())]  # fmt: skip
    officer = read_decision(office, at_desk, files, audits=True)
    row = officer.page.locator(".review", has=officer.page.locator("#quantity"))
    assert officer.field("Количество облигаций").input_value() == "300000"
    assert "ДСУР.docx, п. 2: Количество размещаемых эмиссионных ценных бумаг 300 000" in row.inner_text()
    assert "Сверьте это значение" in officer.press("Показать график").text
    tick_all(officer)
    officer.fill({"Количество облигаций": "250 000", "Дата решения": "13.04.2026"})
    limits = officer.page.locator("select[name^='limits.']")
    limits.nth(0).select_option("keep")
    limits.nth(1).select_option("drop")
    officer.press("Показать график").page.go_back()
    assert "1 21.07.2026 20.07.2026" in officer.press("Показать график").text
    assert "только с первым опубликованным" in officer.text and not (office.content / "issues").exists()
    officer.press("Сохранить")
    files = {name: data.decode() for name, data in tree(office.content / "issues/bo-p03").items()}
    terms = load(files["terms.yaml"])
    assert (terms["quantity"], list(terms["deadlines"]), terms["amortization"]) == ("250 000", ["call-decision"], {"6": "25%", "7": "25%"})  # fmt: skip
    assert "days: 91  # Решение.pdf, п. 5.4" in files["terms.yaml"]
    assert load(files["log.yaml"]) == [{"date": "13.04.2026", "event": "placement-scheduled", "start": "21.04.2026"}]
    assert not any("bo-p03" in name for name in office.built())


def test_what_a_decision_lacks_is_asked_for_and_no_mark_is_left(office, at_desk):
    officer = read_decision(office, at_desk, upload("Скан.pdf", pdf(PICTURE)))
    assert "скан" in officer.text and "Файл Скан.pdf" in officer.text and "строка 1" not in officer.text
    officer.fill({"Документы выпуска": upload("Решение.txt", TEXTS["decision"].encode())}).press("Прочитать")
    assert officer.text.count("В документах не найдено") == 4
    tick_all(officer)
    officer.page.locator("select[name^='limits.']").select_option("keep")
    assert officer.press("Показать график").page.locator("#quantity-error").is_visible()
    officer.fill({"Количество облигаций": "1000", "Период предъявления": "5"}).press("Показать график", "Сохранить")
    terms = load((office.content / "issues/bo-p03/terms.yaml").read_text("utf-8"))
    assert "ЗАПОЛНИТЕ" not in str(terms) and terms["put"] == {"window": "5 working days"}


def test_old_notices_are_listed_before_they_go_on_the_site(office, at_desk):
    office.today = "2026-05-20"
    officer = at_desk(office.issue("tracked_from: 2026-05-01"), audits=True).press("Выпуски", "Старые сообщения")
    files = [upload("купон.docx", as_docx(PAID)), upload("копия.txt", PAID.encode()), upload("скан.pdf", pdf(PICTURE))]
    officer.fill({"Файлы сообщений": files}).press("Прочитать")
    assert all(words in officer.text for words in ("15.04.2026 · БО-01", "Файл скан.pdf", "повторяются: копия.txt"))
    assert office.notices_on_site() == [] and "строка 1" not in officer.text
    assert "На сайт добавлено: 1 сообщение" in officer.press("Добавить на сайт").text
    assert len(office.notices_on_site()) == 1
    officer.press("Выпуски", "БО-01", "Сообщения").page.locator(".title").press("Enter")
    officer.press("Отозвать публикацию").fill({"Причина": "черновик"}).press("Отозвать")
    assert office.notices_on_site() == []


def test_the_proofreader_reads_the_lawyers_version(office, at_desk):
    officer = at_desk(office.issue(log="date: 2026-04-14, event: paid, coupon: 1")).press("Открыть черновик")
    slip = office.ok("notice bo/payment-1 --section 2").replace("49 860 000,00", "48 860 000,00")
    officer.unfold("Юрист").fill({"Или вставьте текст": slip})
    for button in ("Сравнить с черновиком", "Проверить"):
        assert "48 860 000" in officer.press(button).page.locator(".problems li").first.inner_text().replace(
            "\xa0", " "
        )
