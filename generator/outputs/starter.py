"""A small content folder to start from."""

import io
from datetime import date, timedelta
from pathlib import Path

from generator.inputs.events import EVENTS, FIELDS
from generator.inputs.folder import Folder
from generator.notices.templates import Templates
from generator.outputs.files import create_files, replace_file
from generator.outputs.schemas import schemas
from generator.workdays.calendar import Calendar

SCHEMAS = ".schemas"
_PERIOD = 91
_COLUMNS = (
    "date", "event", "coupon", "rate", "start", "placed", "bonds", "amount", "reason", "call_date", "premium",
    "body", "basis", "published", "url", "duty", "channel", "description", "note",
)  # fmt: skip
_ROWS = 2000


def _workbook(paid_on: date) -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import Font, PatternFill
    from openpyxl.utils import get_column_letter
    from openpyxl.worksheet.datavalidation import DataValidation

    book = Workbook()
    log, lists = book.worksheets[0], book.create_sheet("Списки")
    log.title, log.freeze_panes, lists.sheet_state = "Журнал", "C2", "hidden"
    log.append([FIELDS[name].headers[0] for name in _COLUMNS])
    log.append([paid_on, EVENTS["paid"].title, "1"])
    choices = {
        "event": [event.title for event in EVENTS.values() if event.scope != "issuer"],
        "channel": list(FIELDS["channel"].choices.values()),
    }
    # «Купон» is text, or Excel would turn 5-8 into a date.
    formats = {"day": "DD.MM.YYYY", "moment": "DD.MM.YYYY hh:mm", "coupon": "@"}
    for position, name in enumerate(_COLUMNS, 1):
        letter, number_format = get_column_letter(position), formats.get("day" if name == "date" else FIELDS[name].type)
        column = log.column_dimensions[letter]
        column.width = 44 if name == "event" else 20
        column.number_format = log[f"{letter}2"].number_format = number_format or "General"
        log[f"{letter}1"].font, log[f"{letter}1"].fill = Font(bold=True), PatternFill("solid", fgColor="DDE6EE")
        for row, word in enumerate(choices.get(name, ()), 1):
            lists[f"{letter}{row}"] = word
        if name in choices:
            drop_down = DataValidation("list", f"'Списки'!${letter}$1:${letter}${len(choices[name])}", allow_blank=True)
            drop_down.add(f"{letter}2:{letter}{_ROWS}")
            log.add_data_validation(drop_down)
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def write_schemas(content: Path) -> Path:
    folder = Folder(content).subfolder(SCHEMAS).path
    for name, data in schemas().items():
        (folder / name).unlink(missing_ok=True)
        replace_file(folder / name, data)
    return folder


def write_starter(content: Path, today: date, *, excel: bool) -> list[Path]:
    """Its first coupon was paid on the last working day, so that there is a notice to draft at once."""
    paid_on = Calendar().on_or_before(today)
    start = paid_on - timedelta(days=_PERIOD)
    context = {"paid_on": paid_on, "start": start, "registered": start - timedelta(days=14), "days": _PERIOD}
    folder = Folder(content)
    templates, issue = Templates(folder), folder.subfolder("issues").subfolder("bo-01").path
    places = {"issuer": content, "terms": issue} | ({} if excel else {"log": issue})
    files = {
        place / (Folder(place, folder.root).yaml_file(stem) or f"{stem}.yaml"): templates.render(
            f"starter/{stem}.yaml", context
        ).encode()
        for stem, place in places.items()
    }
    if excel:
        files[issue / "log.xlsx"] = _workbook(paid_on)
    create_files(files)
    write_schemas(content)
    return list(files)
