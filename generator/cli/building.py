"""The commands that write the site and the drafts: build, export and serve."""

import sys
from contextlib import suppress
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

import click

from generator.cli import options, tables
from generator.cli.russian import Read
from generator.inputs import values
from generator.problems import Refusal
from generator.russian.figures import counted

if TYPE_CHECKING:
    from generator.outputs.build import Built

_LONG_BUILD = 12  # issues


def _progress(done: int, total: int) -> None:
    if total >= _LONG_BUILD and sys.stderr.isatty():
        line = f"Выпуски: {done - 1} из {total - 1}"
        click.echo(f"\r{line}" if done < total else f"\r{' ' * len(line)}\r", err=True, nl=False)


def _report(built: "Built", site: Path | None, drafts: Path) -> None:
    tables.report(built.warnings)
    if site:
        issues = counted(built.issues, "выпуск", "выпуска", "выпусков")
        click.echo(
            f"Сайт: {site / 'index.html'} — {issues}, {counted(built.notices, 'сообщение', 'сообщения', 'сообщений')}."
        )
    waiting = counted(built.drafts, "черновик", "черновика", "черновиков")
    click.echo(f"Рабочий стол: {drafts / 'index.html'} — {waiting}. Эту папку не публикуйте.")


@options.command("build")
@options.site
@options.drafts
def build(content: Path, today: date, site: Path, drafts: Path) -> None:
    """Собрать публичный сайт и закрытые черновики."""
    from generator.outputs.build import build

    _report(build(content, today, site, drafts, progress=_progress), site, drafts)


_ENCODINGS = values.one_of({"utf-8": "utf-8", "utf8": "utf-8", "cp1251": "cp1251", "windows-1251": "cp1251"})


@options.command("export")
@options.drafts
@click.option("--all", "everything", is_flag=True, help="Выгрузить также опубликованные сообщения и далекие оферты.")
@click.option(
    "--encoding", type=Read("КОДИРОВКА", _ENCODINGS), default="utf-8", help="utf-8 (по умолчанию) или cp1251."
)
def export(content: Path, today: date, drafts: Path, everything: bool, encoding: str) -> None:
    """Выгрузить только черновики, без сайта."""
    from generator.outputs.build import build
    from generator.outputs.drafts import DraftOptions

    _report(build(content, today, None, drafts, DraftOptions(encoding, everything), _progress), None, drafts)


@options.command("serve")
@options.site
@options.drafts
@click.option("--port", type=Read("ПОРТ", values.between(0, 65535)), default="8000", help="По умолчанию 8000.")
def serve(content: Path, today: date, site: Path, drafts: Path, port: int) -> None:
    """Показывать сайт и рабочий стол, пересобирая их при каждой правке."""
    from generator.inputs.content import Content
    from generator.outputs.preview import DESK, LOOPBACK, Preview, serve
    from generator.outputs.staging import refuse_overlap

    def report(result: "Built | Refusal") -> None:
        if isinstance(result, Refusal):
            tables.report(result.problems)
            click.echo("Сайт не обновлен: показана последняя удачная сборка.", err=True)
        else:
            _report(result, site, drafts)

    refuse_overlap(Content(content).folder.path, site, drafts)
    is_pinned = click.get_current_context().get_parameter_source("today") is not click.core.ParameterSource.DEFAULT
    with Preview(port, site, drafts) as preview, suppress(KeyboardInterrupt):
        address = f"http://{LOOPBACK}:{preview.server_port}"
        click.echo(f"Сайт: {address}/\nРабочий стол: {address}{DESK}\nЧтобы остановить, нажмите Ctrl+C.")
        serve(preview, content, (lambda: today) if is_pinned else options.real_today, report)
