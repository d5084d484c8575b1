"""How long the desk takes to answer, on the largest content. To run it alone: `python benchmarks/desk.py`."""

import statistics
import subprocess
import sys
import tempfile
import time
from datetime import timedelta
from pathlib import Path

import psutil
from corpus import TODAY, write_content
from desk_browser import Answer, Browser

DAY = TODAY + timedelta(days=24)  # by then nearly every issue has a payment on the day's list
ROUNDS, TARGET = 10, 0.5
_PAID_TOGETHER = 3
_DECISION = Path(__file__).parent.parent / "tests/decisions/decision.txt"
_PAGES = (
    *("", "calendar", "issues", "documents", "problems", "site", "issuer", "publish/choose", "record?issue={}"),
    *(f"issues/{{}}/{each}" for each in ("log", "duties", "notices", "duties/payment-90")),
    "issues/{}",
)


def _one_notice(browser: Browser, issue: str) -> None:
    """From its event to its correction and withdrawal."""
    browser.open(f"issues/{issue}/record/material-fact").press("Проверить", {"description": "Факт"})
    browser.press("Записать в журнал", expect="Записано").follow("Существенный факт")
    browser.press("Проверить", {"description": "Другой факт"}).press("Сохранить", expect="Запись исправлена")
    name = f"material-fact-{DAY}"
    word = browser.download(f"issues/{issue}/duties/{name}/word")
    browser.press("Проверить", files={"lawyers": ("Правка.docx", word)}).press("Подтвердить", expect="отмечена")
    browser.open(f"issues/{issue}/record/correction?duty={name}")
    browser.press("Проверить", {"reason": "Уточнен текст", "text": "2.1. Третий факт"})
    browser.press("Записать в журнал", expect="Записано").follow("Эта обязанность не применяется")
    browser.press("Отметить", {"reason": "Не нужно"}, expect="не применяется")
    browser.open(f"issues/{issue}/duties/{name}/withdraw").press("Отозвать", {"reason": "Ошибка"}, expect="отозвана")


def _payments(browser: Browser) -> None:
    browser.open("").press("Выплачено", expect="Записана выплата")
    ticked = browser.open("").page.xpath("//input[@name='payment']/@value")[:_PAID_TOGETHER]
    browser.press("Отметить выбранные", {"payment": ticked}, expect="Записано")


def _settings(browser: Browser, issue: str, number: int) -> None:
    since = TODAY + timedelta(days=number)
    browser.open(f"issues/{issue}/terms").press("Показать график", {"security": "облигации"})
    browser.press("Сохранить", expect="Условия сохранены")
    browser.open("issuer/edit").press("Проверить", {"address": f"д. {number}", "tracked_from": str(since)})
    browser.press("Сохранить", expect="сохранены")
    browser.open(f"issues/{issue}/duties/payment-90/confirm/newsfeed")
    browser.press("Подтвердить", {"words": f"Заключение {number}"}, expect="Срок подтвержден").open("")
    browser.open("indexes").press("Проверить", {"table": f"{since}\t16,00"})
    browser.press("Сохранить", expect="дополнена")


def _uploads(browser: Browser, issue: str, old_notice: str) -> None:
    report = {"document": (f"{issue}.pdf", b"%PDF-1.4 " + issue.encode() * 100_000)}
    browser.open("documents/post").press("Проверить", {"title": f"Отчет {issue}", "section": "other"}, report)
    browser.press("Разместить на сайте", expect="Документ размещен")
    browser.open("old-notices").press("Прочитать", files={"files": ("Сообщение.txt", old_notice.encode())})
    browser.open("new-issue/documents").press("Прочитать", files={"files": ("Решение.txt", _DECISION.read_bytes())})


def desk_answers(raskrytie: str, folder: Path) -> tuple[float, list[Answer]]:
    """The time that it takes to start, and every answer. The site is being rebuilt throughout."""
    command, started = [raskrytie, "desk", "--no-browser", "--today", str(DAY)], time.perf_counter()
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            address = server.stdout.readline().split()[-1]
            start, browser = time.perf_counter() - started, Browser(address)
            for number in range(1, ROUNDS + 1):
                issue, other = f"bo-{number:03}", folder / f"content/issues/bo-{number + ROUNDS:03}"
                for path in _PAGES:
                    browser.open(path.format(issue))
                _one_notice(browser, issue)
                _payments(browser)
                _settings(browser, issue, number)
                _uploads(browser, issue, (other / "published/payment-90.txt").read_text("utf-8"))
                terms = other / "terms.yaml"
                terms.write_text(terms.read_text("utf-8").replace("БО-", "Новая-"), "utf-8")
                browser.open("", expect=f"Новая-{number + ROUNDS:03}")
        finally:
            builders = psutil.Process(server.pid).children(recursive=True)
            server.terminate()
            psutil.wait_procs(builders, timeout=10)  # they write for a moment more
    return start, browser.answers


def main() -> None:
    """Each kind of request, the slowest first."""
    raskrytie = str(Path(sys.executable).with_name("raskrytie"))
    with tempfile.TemporaryDirectory() as name:
        write_content(Path(name) / "content", 100)
        freeze = [raskrytie, "publish", "--logged", "--today", str(TODAY)]
        subprocess.run(freeze, cwd=name, check=True, capture_output=True)
        show(*desk_answers(raskrytie, Path(name)))


def show(start: float, answers: list[Answer]) -> None:
    kinds = {each.what: [other.seconds for other in answers if other.what == each.what] for each in answers}
    print("median  slowest")
    for what, seconds in sorted(kinds.items(), key=lambda pair: -max(pair[1])):
        print(f"{statistics.median(seconds):6.2f} {max(seconds):8.2f}  {what}")
    late = sum(each.seconds > TARGET for each in answers)
    print(f"Started in {start:.1f} s. Of {len(answers)} answers, {late} took over {TARGET} s.")


if __name__ == "__main__":
    main()
