"""Frozen records read from YAML by their annotations, with every fault reported in Russian by line.

Every scalar needs a reader of our own anyway, so a validation library would add only the walk below. Importing
pydantic and building its models costs about 0.2 s, which is too much for a command that has half a second.
"""

from collections.abc import Callable, Iterator, Mapping
from datetime import date
from decimal import Decimal
from functools import cache
from types import UnionType
from typing import Annotated, Any, NamedTuple, Self, TypeVar, Union, dataclass_transform, get_args, get_origin

from generator.inputs import bounds, coupons, dates, identifiers, values
from generator.inputs.values import Unreadable
from generator.inputs.yaml_tree import Document
from generator.problems import Refusal, did_you_mean, error
from generator.workdays.limits import Duration, Limit

SCALAR = {"type": ["string", "number"]}
SCALAR_OR_LIST = {"type": ["string", "number", "array"]}

Path = tuple[str | int, ...]


@dataclass_transform(kw_only_default=True, frozen_default=True)
class Record:
    """A field with a default is optional. `vars(record)` holds only the fields that the file gave."""

    def __init__(self, **given: Any) -> None:
        vars(self).update(given)

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"{type(self).__name__} is frozen")

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and vars(other) == vars(self)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(f'{name}={value!r}' for name, value in sorted(vars(self).items()))})"

    def but(self, **changes: Any) -> Self:
        return type(self)(**vars(self) | changes)

    @classmethod
    def in_full(cls, typed: object) -> object:
        """Where a record has a short form, its fields."""
        return typed

    def verify(self) -> None:
        """Raises `Unreadable` if the fields do not agree with each other."""


class ReadBy:
    """Annotates a type with the function that reads it, and with its JSON Schema."""

    def __init__(self, read: Callable[[Any], object], schema: Mapping[str, Any] = SCALAR) -> None:
        self.read, self.schema = read, schema


class Slot(NamedTuple):
    name: str
    shape: Any
    is_required: bool


def _required(annotation: Any) -> Any:
    """`X` from `X | None`."""
    return get_args(annotation)[0] if get_origin(annotation) in (Union, UnionType) else annotation


@cache
def slots(model: type[Record]) -> dict[str, Slot]:
    """By their keys in the file, where the field `from_` is `from`."""
    annotations = {name: each for base in reversed(model.__mro__[:-1]) for name, each in base.__annotations__.items()}
    return {
        name.rstrip("_"): Slot(name, _required(each), not hasattr(model, name)) for name, each in annotations.items()
    }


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
Coupons = Annotated[coupons.Span, ReadBy(coupons.span)]
Format = Annotated[int, ReadBy(values.between(1, bounds.FORMAT))]

R = TypeVar("R", bound=Record)


class _Walk:
    def __init__(self) -> None:
        self.faults: list[tuple[Path, Unreadable]] = []

    def read(self, shape: Any, typed: Any, path: Path) -> Any:
        try:
            origin, arguments = get_origin(shape), get_args(shape)
            if origin is Annotated:
                return arguments[1].read(typed)
            if origin is tuple:
                if not isinstance(typed, list):
                    raise Unreadable("здесь нужен список", "Каждый пункт начинается с «- »")
                return tuple(self.read(arguments[0], item, (*path, at)) for at, item in enumerate(typed))
            if not isinstance(typed := typed if origin else shape.in_full(typed), dict):
                raise Unreadable("здесь нужны поля вида «имя: значение»", "Проверьте отступы и пробел после двоеточия")
            return dict(self._pairs(arguments, typed, path)) if origin else self._record(shape, typed, path)
        except Unreadable as fault:
            name = ".".join(step for step in path if isinstance(step, str))
            self.faults.append(
                (path, Unreadable(f"{name}: {fault.message}".removeprefix(": "), fault.hint, fault.code))
            )
            return None

    def _pairs(self, shapes: tuple[Any, ...], typed: dict[str, Any], path: Path) -> Iterator[tuple[Any, Any]]:
        seen = set()
        for key, value in typed.items():
            if (read := self.read(shapes[0], key, (*path, key))) in seen and read is not None:
                self.faults.append(((*path, key), Unreadable(f"«{key}» уже указано выше", code="duplicate-key")))
            seen.add(read)
            yield read, self.read(shapes[1], value, (*path, key))

    def _record(self, model: Any, typed: dict[str, Any], path: Path) -> Record:
        known, before, given = slots(model), len(self.faults), {}
        prefix = "".join(f"{step}." for step in path if isinstance(step, str))
        for key, value in typed.items():
            if key in known:
                given[known[key].name] = self.read(known[key].shape, value, (*path, key))
            else:
                message = f"неизвестное поле {values.quoted(prefix + key)}"
                self.faults.append(((*path, key), Unreadable(message, did_you_mean(key, known), "unknown-key")))
        for key, slot in known.items():
            if slot.is_required and key not in typed:
                message = f"не заполнено обязательное поле «{prefix}{key}»"
                self.faults.append(((*path, key), Unreadable(message, code="missing-field")))
        record: Record = model(**given)
        if len(self.faults) == before:
            record.verify()
        return record


def read_record(model: type[R], typed: object) -> R:
    """For a record inside one value. Raises its first fault."""
    walk = _Walk()
    record: R = walk.read(model, typed, ())
    if walk.faults:
        raise walk.faults[0][1]
    return record


def validated(model: type[R], document: Document) -> R:
    root = {} if document.root is None else document.root
    version = root.get("format") if isinstance(root, dict) else None
    if isinstance(version, str) and version.isdecimal() and int(version[:9]) > bounds.FORMAT:
        message = f"файл написан в формате {version}, а эта версия программы знает только формат {bounds.FORMAT}"
        raise Refusal(error(document.at("format"), "newer-format", message, "Обновите raskrytie"))
    walk = _Walk()
    record: R = walk.read(model, root, ())
    if walk.faults:
        raise Refusal(*(fault.at(document.at(*path)) for path, fault in walk.faults))
    return record
