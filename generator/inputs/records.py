"""The base of every record read from YAML, its field types, and validation reported in Russian by line."""

from collections.abc import Callable, Iterator, Sequence
from datetime import date
from decimal import Decimal
from typing import Annotated, Any, TypeVar, get_args

from pydantic import BaseModel, ConfigDict, GetCoreSchemaHandler, GetJsonSchemaHandler, ValidationError
from pydantic_core import ErrorDetails, core_schema

from generator.inputs import bounds, dates, identifiers, values
from generator.inputs.values import Unreadable
from generator.inputs.yaml_tree import Document
from generator.problems import Problem, Refusal, did_you_mean, error
from generator.workdays.limits import Duration, Limit

SCALAR = {"type": ["string", "number"]}
SCALAR_OR_LIST = {"type": ["string", "number", "array"]}


class Record(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)


class ReadBy:
    """Marks a field as read by one of our own functions; pydantic's would take "86400" for a date."""

    def __init__(self, read: Callable[[Any], object], schema: dict[str, Any] = SCALAR) -> None:
        self.read, self.schema = read, schema

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(lambda value: self.read(value))

    def __get_pydantic_json_schema__(self, schema: Any, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return dict(self.schema)


def choice(*names: str, **synonyms: str) -> ReadBy:
    return ReadBy(values.one_of({name: name for name in names} | synonyms), {"enum": [*names, *synonyms]})


def limit_from(*anchors: str) -> ReadBy:
    """A limit that only makes sense counted from one of `anchors`."""

    def read(value: object) -> Limit:
        if (limit := dates.limit(value)).anchor not in anchors:
            raise Unreadable(f"этот срок нельзя отсчитывать от «{limit.anchor}»", f"Допустимо: {', '.join(anchors)}")
        return limit

    return ReadBy(read, {"type": "string", "examples": [f"1 working day after {anchors[0]}"]})


Text = Annotated[str, ReadBy(values.text)]
Slug = Annotated[str, ReadBy(identifiers.slug)]
FileName = Annotated[str, ReadBy(identifiers.file_name)]
Day = Annotated[date, ReadBy(dates.day)]
Days = Annotated[tuple[date, ...], ReadBy(values.several(dates.day), SCALAR_OR_LIST)]
Money = Annotated[Decimal, ReadBy(values.money)]
Percent = Annotated[Decimal, ReadBy(values.percent)]
Flag = Annotated[bool, ReadBy(values.yes_or_no, {"type": ["boolean", "string"]})]
Length = Annotated[Duration, ReadBy(dates.duration, {"type": "string", "examples": ["10 working days"]})]
Coupons = Annotated[values.Span, ReadBy(values.span)]
Format = Annotated[int, ReadBy(values.between(1, bounds.FORMAT))]

R = TypeVar("R", bound=BaseModel)


def _records_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from _records_in(argument)


def _fields_beside(model: type[BaseModel], path: Sequence[str | int]) -> list[str]:
    for step in path:
        if isinstance(step, str) and step in model.model_fields:
            model = next(_records_in(model.model_fields[step].annotation), model)
    return [field.alias or name for name, field in model.model_fields.items()]


def complaint(model: type[BaseModel], detail: ErrorDetails) -> Unreadable:
    path = [step for step in detail["loc"] if step != "[key]"]
    name = ".".join(step for step in path if isinstance(step, str))
    subject = f"{name}: " if name else ""
    if isinstance(cause := detail.get("ctx", {}).get("error"), Unreadable):
        return Unreadable(subject + cause.message, cause.hint, cause.code)
    if detail["type"] == "missing":
        return Unreadable(f"не заполнено обязательное поле «{name}»", code="missing-field")
    if detail["type"] == "extra_forbidden":
        hint = did_you_mean(str(path[-1]), _fields_beside(model, path[:-1]))
        return Unreadable(f"неизвестное поле {values.quoted(name)}", hint, "unknown-key")
    if detail["type"] in ("tuple_type", "list_type"):
        return Unreadable(f"{subject}здесь нужен список", "Каждый пункт начинается с «- »")
    return Unreadable(f"{subject}здесь нужны поля вида «имя: значение»", "Проверьте отступы и пробел после двоеточия")


def validated(model: type[R], document: Document) -> R:
    root = {} if document.root is None else document.root
    version = root.get("format") if isinstance(root, dict) else None
    if isinstance(version, str) and version.isdecimal() and int(version[:9]) > bounds.FORMAT:
        message = f"файл написан в формате {version}, а эта версия программы знает только формат {bounds.FORMAT}"
        raise Refusal(error(document.at("format"), "newer-format", message, "Обновите raskrytie"))
    try:
        return model.model_validate(root)
    except ValidationError as failure:
        problems: list[Problem] = []
        for detail in failure.errors():
            fault = complaint(model, detail)
            problems.append(error(document.at(*detail["loc"]), fault.code, fault.message, fault.hint))
        raise Refusal(*problems) from None
