"""The options and arguments that several commands share."""

from collections.abc import Callable
from datetime import date
from pathlib import Path
from typing import Any

import click

from generator.cli.russian import Command, Read
from generator.inputs import dates, identifiers
from generator.inputs.values import Unreadable
from generator.workdays.clock import moscow_now


def _path(value: object) -> Path:
    if not str(value) or "\0" in str(value):
        raise Unreadable("путь пустой или с недопустимым знаком")
    return Path(str(value))


def _duty_id(value: object) -> str:
    if "/" not in (duty := identifiers.duty(str(value).replace("\\", "/"))):
        raise Unreadable(f"в «{duty}» нет выпуска", "Пример: bo-01/payment-5")
    return duty


def real_today() -> date:
    return moscow_now().date()


FOLDER, FILE, DUTY = Read("ПАПКА", _path), Read("ФАЙЛ", _path), Read("ВЫПУСК/ОБЯЗАННОСТЬ", _duty_id)

site = click.option("--site", type=FOLDER, default="site", help="Куда записать сайт; по умолчанию site.")
drafts = click.option("--drafts", type=FOLDER, default="drafts", help="Куда записать черновики; по умолчанию drafts.")
as_json = click.option("--json", "as_json", is_flag=True, help="Вывести JSON для программ.")
issue = click.argument("issue", required=False, metavar="[ВЫПУСК]")
duty = click.argument("duty", type=DUTY, metavar=DUTY.name)


def command(name: str, **settings: Any) -> Callable[[Callable[..., Any]], click.Command]:
    """A command with the two options that all of them take."""

    def decorate(function: Callable[..., Any]) -> click.Command:
        made: click.Command = click.command(name, cls=settings.pop("cls", Command), **settings)(function)
        made.params += [
            click.Option(["--content"], type=FOLDER, default="content", help="Папка с данными; по умолчанию content."),
            click.Option(
                ["--today"],
                type=Read("ДАТА", dates.day),
                default=real_today,
                help="Какой день считать сегодняшним; по умолчанию — по Москве.",
            ),
        ]
        return made

    return decorate
