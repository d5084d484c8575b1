"""init, import, the schemas and the Python API."""

import json
from datetime import date, timedelta
from decimal import Decimal

import jsonschema
import openpyxl
import pytest
import yaml
from office import ISSUER, ROOT, tree

import generator


@pytest.mark.parametrize("today", ["2026-12-21", "2027-01-05", "2031-05-10"])
@pytest.mark.parametrize("flag", ["", "--excel"])
def test_init_gives_a_first_notice_on_any_day(office, today, flag):
    office.today = today
    office.ok(f"init {flag}")
    office.ok("check --strict")
    office.ok("build")
    assert "46,12" in (office.drafts / "bo-01/payment-1.txt").read_text("utf-8")


def test_init_never_overwrites(office):
    office.write("issuer.yml", "mine")
    assert "[file-exists]" in office.refused("init")
    assert tree(office.content) == {"issuer.yml": b"mine"}


def test_the_workbook_has_drop_down_lists(office):
    office.ok("init --excel")
    sheet = openpyxl.load_workbook(office.content / "issues/bo-01/log.xlsx").active
    assert [each.type for each in sheet.data_validations.dataValidation] == ["list", "list"]


def response(coupons=range(4), repaid=(250, 750)):
    """A bond that has already repaid a quarter, as ISS would give it."""
    ends = [str(date(2025, 7, 15) + timedelta(91 * n)) for n in range(5)]
    amounts = [(49.86, 20), (49.86, 20), (37.41, 20), (None, None)]
    common = {
        "isin": "RU000Z0ZZZ14",
        "name": "Пример БО-01",
        "issuevalue": 5e8,
        "initialfacevalue": 1000,
        "facevalue": 750,
        "faceunit": "SUR",
    }
    blocks = {
        "coupons": [
            common
            | {
                "startdate": ends[n],
                "coupondate": ends[n + 1],
                "recorddate": "0000-00-00",
                "value": amounts[n][0],
                "valueprc": amounts[n][1],
            }
            for n in coupons
        ],
        "amortizations": [
            common | {"amortdate": day, "value": value} for day, value in zip(ends[2::2], repaid, strict=False)
        ],
        "offers": [common | {"offerdate": "2026-04-17"}],
    }
    return json.dumps(
        {
            name: {"columns": list(rows[0]), "data": [list(row.values()) for row in rows]}
            for name, rows in blocks.items()
        }
    )


def saved(office, *responses):
    office.write("issuer.yaml", ISSUER)
    for number, text in enumerate(responses):
        (office.folder / f"{number}.json").write_text(text)
    return ["import", *(str(office.folder / f"{number}.json") for number in range(len(responses)))]


@pytest.mark.parametrize("pages", [[range(4)], [range(2, 4), range(3)]])
def test_import_checks_against_the_exchange_and_lists_what_is_left(office, pages):
    command = saved(office, *map(response, pages))
    report = office.ok(command)
    assert "Сумм у биржи: 3, из них совпали с расчетом: 2" in report
    assert "купон 3: по ставке выходит 37,40, у биржи 37,41" in report
    assert "17.04.2026" in report
    schedule = office.schedule()
    assert [(each["nominal"], each["amount"]) for each in schedule["coupons"][1:]] == [
        ("1000.00", "49.86"),
        ("750.00", "37.41"),
        ("750.00", None),
    ]
    assert (schedule["currency"], schedule["outstanding"]) == ("RUB", 500_000)
    assert "placeholder" in office.codes()
    assert "payment-unconfirmed" not in office.codes()
    assert "[file-exists]" in office.refused(command)


@pytest.mark.parametrize(
    ("text", "code"),
    [
        (response(range(3)), "partial-response"),
        (response([0, 2, 3]), "partial-response"),
        (response(repaid=[250]), "partial-response"),
        ("<html>", "bad-response"),
        ("[1]", "bad-response"),
    ],
    ids=["first page only", "a page missing", "repayments cut", "not JSON", "other JSON"],
)
def test_import_refuses_a_partial_response(office, text, code):
    assert f"[{code}]" in office.refused(saved(office, text))
    assert not (office.content / "issues").exists()


def test_the_schemas_accept_real_content_and_catch_a_misspelt_key(office):
    office.ok("init")
    for path in [*ROOT.glob("content/**/*.yaml"), *ROOT.glob("examples/**/*.yaml"), *office.content.rglob("*.yaml")]:
        schema = json.loads((office.content / f".schemas/{path.stem}.json").read_text("utf-8"))
        data = json.loads(json.dumps(yaml.safe_load(path.read_text("utf-8")), default=str))
        jsonschema.validate(data, schema)
        (data[0] if path.stem == "log" else data)["nomnal"] = 1
        with pytest.raises(jsonschema.ValidationError):
            jsonschema.validate(data, schema)


def test_the_python_api():
    portfolio = generator.load(ROOT / "content", date(2026, 12, 21))
    assert portfolio.problems == []
    assert portfolio.bonds["bo-01"].periods[6].amount == Decimal("32.72")
    assert portfolio.duties["bo-02/payment-13"].deadlines[0].due == date(2026, 12, 22)
    assert portfolio.notice("bo-02/payment-13").title.startswith("Выплаченные доходы")


def test_the_python_api_refuses_with_every_problem(office):
    with pytest.raises(generator.Refusal) as refusal:
        generator.load(office.issue("nominal: x\nquantity: y").content)
    assert [problem.place.line for problem in refusal.value.problems] == [6, 7]


@pytest.mark.parametrize(
    "folder", ["content", *(f"examples/{path.parent.name}" for path in ROOT.glob("examples/*/issuer.yaml"))]
)
def test_the_demo_and_the_examples_build_cleanly(office, folder):
    office.content, office.today = ROOT / folder, "2026-12-21"
    office.ok("check --strict")
    assert office.run("build")[::2] == (0, "")
