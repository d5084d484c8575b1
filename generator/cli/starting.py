"""The commands that create content: init, import and schemas."""

from datetime import date
from pathlib import Path

import click

from generator.cli import options
from generator.cli.russian import Read
from generator.inputs import identifiers
from generator.inputs.content import Content


@options.command("init")
@click.option("--excel", is_flag=True, help="Вести журнал в книге Excel с выпадающими списками.")
def init(content: Path, today: date, excel: bool) -> None:
    """Создать папку с данными по образцу."""
    from generator.outputs.starter import write_starter

    for path in write_starter(content, today, excel=excel):
        click.echo(f"Создан {path}")
    where = "" if content == Path("content") else f' --content "{content}"'
    click.echo("\nПопробуйте:")
    for command in ("deadlines", "notice bo-01/payment-1", "build"):
        click.echo(f"  raskrytie {command}{where}")
    click.echo("Затем замените вымышленные данные своими.")


@options.command("import")
@click.argument("pages", nargs=-1, required=True, type=options.FILE, metavar="ФАЙЛ...")
@click.option("--id", "issue", type=Read("ИМЯ", identifiers.slug), help="Имя папки выпуска; по умолчанию ISIN.")
def import_(content: Path, today: date, pages: tuple[Path, ...], issue: str | None) -> None:
    """Создать условия выпуска из сохраненного ответа Московской биржи.

    Нужен ответ ISS на запрос /iss/securities/ISIN/bondization.json?limit=unlimited или все его страницы.
    """
    from generator.inputs.exchange import read_listed_bond
    from generator.outputs.imported import write_terms

    if issue == identifiers.ISSUER:
        raise click.UsageError("имя issuer занято событиями самого эмитента")
    listed = read_listed_bond(pages)
    imported = write_terms(content, issue or listed.isin.lower(), listed, today)
    click.echo(f"Создан {imported.path}")
    known = sum(coupon.amount is not None for coupon in listed.coupons)
    click.echo(
        f"Купонов: {len(listed.coupons)}. Сумм у биржи: {known}, из них совпали с расчетом: {imported.agreeing}."
    )
    click.echo("\n".join([*imported.findings, "Осталось:", *(f"  - {step}" for step in imported.left_to_do)]))


@options.command("schemas")
def schemas(content: Path, today: date) -> None:
    """Обновить схемы, по которым редактор подсказывает поля."""
    from generator.outputs.starter import write_schemas

    click.echo(f"Схемы записаны в {write_schemas(Content(content).folder.path)}")
