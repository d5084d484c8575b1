"""The commands that add to the log: record and publish."""

import sys
from collections.abc import Iterator
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

import click

from generator.cli import options, tables
from generator.cli.russian import Command, Read
from generator.dossiers.agenda import agenda
from generator.inputs import dates, identifiers, values
from generator.inputs.dates import Moment
from generator.inputs.encodings import decode
from generator.inputs.events import EVENTS, FIELDS, Event, event_named
from generator.inputs.folder import read_bytes
from generator.inputs.values import Unreadable
from generator.problems import Problem, Refusal, did_you_mean
from generator.russian import figures
from generator.workdays.clock import moscow_now

if TYPE_CHECKING:
    from generator.outputs.journal import Outcome


def _flag(field: str) -> str:
    return "--" + field.replace("_", "-")


class _RecordCommand(Command):
    def format_epilog(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("События и их обязательные поля"):
            needs = {
                name: " ".join("|".join(map(_flag, need)) for need in event.needs) for name, event in EVENTS.items()
            }
            formatter.write_dl([(name, f"{event.title} {needs[name]}") for name, event in EVENTS.items()])


def _given(event: Event, words: tuple[str, ...]) -> Iterator[tuple[str, str]]:
    rest = list(words)
    while rest:
        flag, has_value, value = rest.pop(0).partition("=")
        if not flag.startswith("--"):
            raise click.UsageError(f"перед «{flag}» нет имени поля. Значение с пробелами заключите в кавычки")
        if not (name := event.field(flag[2:])) or name == "event":
            hint = did_you_mean(flag, (_flag(field) for field in event.fields if field != "event"))
            raise click.UsageError(f"у события {event.name} нет поля {flag}. {hint}")
        if not has_value and (not rest or rest[0].startswith("--")):
            raise click.UsageError(f"полю {flag} нужно значение")
        yield name, value if has_value else rest.pop(0)


def _asked(name: str, default: str = "", *, may_skip: bool = False) -> str:
    field = FIELDS[name]
    choice = f" ({', '.join(field.choices.values())})" if field.choices else ""
    question = field.label + choice + (" (Enter — пропустить)" if may_skip else "")
    while True:
        answer: str = click.prompt(question, default, show_default=bool(default), err=True).strip()
        try:
            if answer or not may_skip:
                field.read(answer)
            return answer
        except Unreadable as fault:
            click.echo(". ".join(filter(None, (fault.message, fault.hint))), err=True)


def _completed(event: Event, typed: dict[str, str], today: date) -> dict[str, str]:
    lacking = [need for need in event.needs if typed.keys().isdisjoint(need)]
    if lacking and not sys.stdin.isatty():
        flags = ", ".join(" или ".join(map(_flag, need)) for need in lacking)
        raise click.UsageError(f"для события {event.name} нужно указать {flags}")
    if lacking and "date" not in typed:
        typed["date"] = _asked("date", figures.day(today))
    for need in lacking:
        for name in need:
            if answer := _asked(name, may_skip=name != need[-1]):
                typed[name] = answer
                break
    if lacking and event.is_decision and "basis" not in typed and (basis := _asked("basis", may_skip=True)):
        typed["basis"] = basis
    return {"date": typed.pop("date", str(today)), "event": event.name, **typed}


def _what_is_left(outcome: "Outcome", today: date) -> None:
    tables.report(outcome.warnings)
    rows = [row for row in agenda(outcome.duties, today, everything=True) if not row[1].is_performed]
    if rows:
        click.echo("\n".join(["", *tables.deadlines(rows)]))
    for duty in outcome.duties:
        if duty.rule.note and any(deadline.is_pending for deadline in duty.deadlines):
            click.echo(f"Обратите внимание: {duty.rule.note}")
        if duty.needs_draft:
            click.echo(f"Текст сообщения: raskrytie notice {duty.id}")


@options.command("record", cls=_RecordCommand, context_settings={"ignore_unknown_options": True})
@click.argument("issue", metavar="ВЫПУСК")
@click.argument("event", type=Read("СОБЫТИЕ", event_named), metavar="СОБЫТИЕ")
@click.argument("words", nargs=-1, type=click.UNPROCESSED, metavar="[--ПОЛЕ ЗНАЧЕНИЕ]...")
def record(content: Path, today: date, issue: str, event: Event, words: tuple[str, ...]) -> None:
    """Записать событие в журнал и показать, что из него следует.

    Пример: raskrytie record bo-01 paid --coupon 5. Дата события (--date) по умолчанию сегодняшняя. События самого
    эмитента записывают в выпуск issuer.
    """
    from generator.outputs import journal

    given = list(_given(event, words))
    if len(dict(given)) < len(given):
        raise click.UsageError("одно из полей указано дважды")
    try:
        outcome = journal.record(content, today, issue, _completed(event, dict(given), today))
    except Refusal as refusal:
        tables.report(refusal.problems)
        click.echo("Событие не записано, журнал не изменен.", err=True)
        raise click.exceptions.Exit(1) from None
    if outcome.is_new:
        click.echo(f"Записано: {outcome.place}")
    else:
        click.echo(
            f"Такая запись уже есть: {outcome.place}. Журнал не изменен; если событий было два, добавьте --key 2."
        )
    _what_is_left(outcome, today)


def _freeze_logged(content: Path, today: date) -> None:
    from generator.outputs import journal

    problems: list[Problem] = []
    click.echo(f"Сохранено текстов: {journal.freeze_logged(content, today, problems)}.")
    if problems:
        raise Refusal(*problems)


@options.command("publish")
@click.argument("duty", type=options.DUTY, required=False, metavar=f"[{options.DUTY.name}]")
@click.option(
    "--at", type=Read('"ДАТА ЧЧ:ММ"', dates.moment), help="Когда сообщение вышло, по Москве; по умолчанию сейчас."
)
@click.option("--url", type=Read("АДРЕС", values.web_address), help="Адрес сообщения в ленте новостей.")
@click.option(
    "--channel",
    type=Read("КАНАЛ", FIELDS["channel"].read),
    help="Куда отправлено: page, exchange и т. д.; по умолчанию newsfeed.",
)
@click.option(
    "--document", type=Read("ФАЙЛ", identifiers.file_name), help="Файл из папки documents, который теперь публичен."
)
@click.option(
    "--text", type=options.FILE, help="Файл .txt со всем текстом или разделом 2, если в ленту ушла правка черновика."
)
@click.option(
    "--logged", is_flag=True, help="Сохранить тексты всех сообщений, которые журнал уже называет опубликованными."
)
def publish(
    content: Path,
    today: date,
    duty: str | None,
    at: Moment | None,
    url: str | None,
    channel: str | None,
    document: str | None,
    text: Path | None,
    logged: bool,
) -> None:
    """Отметить, что сообщение вышло, и навсегда сохранить его текст.

    В ленту новостей команда ничего не отправляет: сначала опубликуйте сообщение в кабинете агентства.
    """
    from generator.outputs import journal

    if logged == bool(duty) or (logged and any((at, url, channel, document, text))):
        raise click.UsageError("укажите либо обязанность, например bo-01/payment-5, либо только --logged")
    if not duty:
        return _freeze_logged(content, today)
    now = moscow_now()
    at = at or Moment(today, now.time().replace(second=0, microsecond=0) if today == now.date() else None)
    fields = {name: value for name, value in (("url", url), ("document", document)) if value}
    edited = decode(read_bytes(text), str(text)) if text else None
    if edited is not None and not edited.strip():
        raise click.UsageError(f"файл {text} пуст")
    outcome = journal.publish(content, today, duty, at, channel=channel, fields=fields, text=edited)
    click.echo(f"Отмечено: {outcome.place}" if outcome.is_new else f"Уже отмечено: {outcome.place}. Журнал не изменен.")
    if outcome.duties[0].publication:
        click.echo("Текст сохранен в папке published. На сайт он попадет после «raskrytie build».")
    return _what_is_left(outcome, today)
