"""Seeded content for the benchmark, and a Hugo site of as many pages."""

import random
from datetime import date, timedelta
from pathlib import Path

from generator.workdays.calendar import Calendar

TODAY = date(2026, 12, 21)
NOTICES_PER_ISSUE = 100
_PAID, _RESETS = 90, (25, 37, 49, 61, 73, 85)  # with the start, the first rates and the completion: 99, and one fact

_ISSUER = """\
name: Общество с ограниченной ответственностью «Пример»
short_name: ООО «Пример»
address: 101000, г. Москва, ул. Примерная, д. 1
ogrn: 1000000000000
inn: 0000000018
code: 00000-R
pages: [https://agency.example/company/1]
url: https://issuer.example/disclosure/
signer: {position: Генеральный директор, name: И. И. Образцов}
"""
_TERMS = """\
series: БО-{number:03}
security: биржевые облигации процентные неконвертируемые бездокументарные
registration: {{number: 4B02-{number:03}-00000-R, date: {registered}}}
nominal: 1000
quantity: {quantity}
coupons: {{count: 96, days: 30}}
amortization: {{48: 25%, 72: 25%}}
put: {{window: 5 working days, purchase: 3 working days after window_end}}
deadlines: {{put-offer: off, put-results: off}}
tracked_from: {tracked_from}
"""
_LAYOUT = """<!doctype html><html lang="ru"><head><meta charset="utf-8"><title>{{ .Title }}</title></head>
<body>%s</body></html>"""


def _log(chance: random.Random, start: date, quantity: int) -> list[tuple[date, str]]:
    calendar = Calendar()

    def end(coupon: int) -> date:
        return start + timedelta(days=30 * coupon)

    def rate() -> str:
        return f"{chance.randrange(700, 2400) / 100:.2f}"

    lasts = [*(first - 1 for first in _RESETS[1:]), 96]
    return [
        (calendar.shift(start, -3), f"placement-scheduled, start: {start}"),
        (calendar.shift(start, -2), f"rate-set, coupons: 1-{_RESETS[0] - 1}, rate: {rate()}"),
        (start, f"placement-completed, placed: {quantity}"),
        (calendar.on_or_after(end(10)), "material-fact, description: Эмитенту присвоен кредитный рейтинг"),
        *((calendar.on_or_after(end(coupon)), f"paid, coupon: {coupon}") for coupon in range(1, _PAID + 1)),
        *(
            (calendar.shift(end(first - 1), -7), f"rate-set, coupons: {first}-{last}, rate: {rate()}")
            for first, last in zip(_RESETS, lasts, strict=True)
        ),
    ]


def write_content(content: Path, issues: int, seed: int = 1) -> None:
    """Each issue has monthly coupons, six resets, two instalments and a hundred published notices."""
    chance = random.Random(seed)
    content.mkdir(parents=True)
    (content / "issuer.yaml").write_text(_ISSUER, "utf-8")
    for number in range(1, issues + 1):
        start = Calendar().on_or_before(TODAY - timedelta(days=30 * _PAID + chance.randrange(1, 20)))
        quantity = chance.randrange(100_000, 5_000_000)
        folder = content / "issues" / f"bo-{number:03}"
        folder.mkdir(parents=True)
        facts = {
            "number": number,
            "quantity": quantity,
            "registered": start - timedelta(days=30),
            "tracked_from": TODAY,
        }
        (folder / "terms.yaml").write_text(_TERMS.format(**facts), "utf-8")
        entries = sorted(_log(chance, start, quantity))
        assert len(entries) == NOTICES_PER_ISSUE
        lines = (
            f"- {{date: {day}, event: {event}, published: {day} 17:{chance.randrange(60):02}}}\n"
            for day, event in entries
        )
        (folder / "log.yaml").write_text("".join(lines), "utf-8")


def write_hugo_site(site: Path, pages: int, seed: int = 1) -> None:
    """Markdown pages of 4 KB in sections of a hundred, with bare layouts and no taxonomies."""
    chance = random.Random(seed)
    words = ["облигации", "эмитент", "купонный", "доход", "выплата", "период", "ставка", "номинал", "дата", "решение"]
    (site / "layouts/_default").mkdir(parents=True)
    (site / "hugo.toml").write_text('baseURL = "https://issuer.example/"\ndisableKinds = ["taxonomy", "term"]\n')
    (site / "layouts/_default/single.html").write_text(_LAYOUT % "<h1>{{ .Title }}</h1>{{ .Content }}")
    (site / "layouts/_default/list.html").write_text(
        _LAYOUT % '{{ range .Pages }}<a href="{{ .RelPermalink }}">{{ .Title }}</a>{{ end }}'
    )
    for page in range(pages):
        path = site / f"content/bo-{page // NOTICES_PER_ISSUE:03}/notice-{page}.md"
        path.parent.mkdir(parents=True, exist_ok=True)
        text = f"---\ntitle: Сообщение {page}\ndate: 2024-01-{page % 28 + 1:02}\n---\n"
        while len(text.encode()) < 3900:
            text += f"\n**{chance.choice(words)}**: {' '.join(chance.choices(words, k=20))}.\n"
        path.write_text(text, "utf-8")
