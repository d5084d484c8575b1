"""The commands that only read: check, deadlines, explain, schedule and notice."""

from datetime import date
from pathlib import Path

import click

from generator.cli import options, tables
from generator.cli.russian import Read
from generator.dossiers.agenda import agenda
from generator.dossiers.portfolio import Portfolio
from generator.dossiers.review import falling_due, incomplete, review
from generator.duties.explanation import explanation
from generator.inputs import values
from generator.outputs import data
from generator.outputs.site.pages import page_titles
from generator.problems import Problem, collecting, has_errors, in_order
from generator.russian.figures import counted


def _all_problems(content: Path, today: date, within: int | None) -> list[Problem]:
    problems: list[Problem] = []
    with collecting(problems):
        portfolio = Portfolio(content, today)
        list(portfolio.content.indexes.values())  # also those that no formula uses yet
        problems += portfolio.problems
        for dossier in portfolio.readable():
            problems += review(dossier, portfolio.public_picture(dossier))
            problems += falling_due(dossier, within) if within is not None else ()
        page_titles(portfolio.content.folder)
    return in_order(problems)


@options.command("check")
@click.option("--strict", is_flag=True, help="Считать неудачей и предупреждения, в том числе просроченные обязанности.")
@click.option(
    "--due-within",
    type=Read("N", values.between(0, 1000)),
    help="Считать неудачей обязанности со сроком в ближайшие N рабочих дней; 0 — только сегодня.",
)
@options.as_json
def check(content: Path, today: date, strict: bool, due_within: int | None, as_json: bool) -> None:
    """Проверить данные и назвать сразу все ошибки."""
    problems = _all_problems(content, today, due_within)
    errors = sum(problem.severity == "error" for problem in problems)
    if as_json:
        click.echo(data.as_json({"problems": [data.problem(problem) for problem in problems]}, indent=2), nl=False)
    else:
        tables.report(problems)
        warnings = counted(len(problems) - errors, "предупреждение", "предупреждения", "предупреждений")
        click.echo(f"{counted(errors, 'ошибка', 'ошибки', 'ошибок')}, {warnings}." if problems else "Замечаний нет.")
    is_pressing = due_within is not None and any(problem.code in ("due-soon", "overdue") for problem in problems)
    if has_errors(problems) or (strict and problems) or is_pressing:
        raise click.exceptions.Exit(1)


def _chosen(portfolio: Portfolio, issue: str | None) -> list[str]:
    """Warnings can make a date or an amount wrong, so their presence is never kept quiet."""
    ids = [issue] if issue else portfolio.ids
    problems = portfolio.sound(*ids).problems_of(*ids)
    if doubts := [problem for problem in problems if problem.code != "overdue"]:
        click.echo(f"Предупреждений в данных: {len(doubts)}. Их показывает «raskrytie check».", err=True)
    return ids


@options.command("deadlines")
@options.issue
@click.option("--all", "everything", is_flag=True, help="Показать также исполненное и далекое.")
@options.as_json
def deadlines(content: Path, today: date, issue: str | None, everything: bool, as_json: bool) -> None:
    """Показать, что и к какому дню нужно сделать."""
    portfolio = Portfolio(content, today)
    duties = [duty for each in _chosen(portfolio, issue) for duty in portfolio.dossier(each).duties.values()]
    rows = agenda(duties, today, everything=everything)
    if as_json:
        records = [data.deadline(duty, row, portfolio.content.calendar) for duty, row in rows]
        click.echo(data.as_json({"deadlines": records}, indent=2), nl=False)
    else:
        click.echo("\n".join(tables.deadlines(rows)) if rows else "В ближайшее время сроков нет.")


@options.command("explain")
@options.duty
def explain(content: Path, today: date, duty: str) -> None:
    """Объяснить срок: правило, источник и счет дней."""
    issue, _, name = duty.partition("/")
    portfolio = Portfolio(content, today)
    click.echo("\n".join(explanation(portfolio.dossier(issue).duty(name), portfolio.content.calendar)))


@options.command("schedule")
@options.issue
@options.as_json
def schedule(content: Path, today: date, issue: str | None, as_json: bool) -> None:
    """Показать купоны, оферты и накопленный доход."""
    portfolio = Portfolio(content, today)
    bonds = {each: bond for each in _chosen(portfolio, issue) if (bond := portfolio.dossier(each).bond)}
    if as_json:
        click.echo(data.as_json({"issues": [data.schedule(*pair) for pair in bonds.items()]}, indent=2), nl=False)
    else:
        click.echo("\n\n".join("\n".join(tables.schedule(*pair)) for pair in bonds.items()) or "Выпусков нет.")


@options.command("notice")
@options.duty
@click.option(
    "--section", type=Read("2", values.one_of({"2": 2})), help="Только раздел 2, для личного кабинета агентства."
)
def notice(content: Path, today: date, duty: str, section: int | None) -> None:
    """Вывести текст сообщения для ленты новостей."""
    issue, _, name = duty.partition("/")
    portfolio = Portfolio(content, today)
    _chosen(portfolio, issue)
    dossier = portfolio.dossier(issue)
    written = dossier.notice(name)
    click.echo(written.section2 if section else written.text, nl=False)
    if name in dossier.duties:
        tables.report(incomplete(dossier.duties[name], written))
