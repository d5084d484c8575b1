"""JSON Schemas, which give editors completion and checking for the YAML files."""

from typing import Annotated, Any, get_args, get_origin

from generator.inputs.events import EVENTS, FIELDS, Event
from generator.inputs.issuer import Issuer, LocalCalendar
from generator.inputs.records import slots
from generator.inputs.rules import RulebookText, RuleText
from generator.inputs.terms import Terms
from generator.outputs.data import as_json

_DIALECT = {"$schema": "https://json-schema.org/draft/2020-12/schema"}


def _entry(event: Event) -> dict[str, Any]:
    properties: dict[str, Any] = {name: {"description": FIELDS[name].label} for name in event.fields}
    for name in event.fields:
        if choices := FIELDS[name].choices:
            properties[name]["enum"] = [*choices, *choices.values()]
    return {
        "if": {"properties": {"event": {"enum": [event.name, event.title, *event.aliases]}}, "required": ["event"]},
        "then": {
            "properties": properties,
            "required": [need[0] for need in event.needs if len(need) == 1],
            "additionalProperties": False,
        },
    }


def _log() -> dict[str, Any]:
    names = [name for event in EVENTS.values() for name in (event.name, event.title, *event.aliases)]
    entry = {"type": "object", "required": ["date", "event"], "properties": {"event": {"enum": names}}}
    return {"type": ["array", "null"], "items": entry | {"allOf": [_entry(event) for event in EVENTS.values()]}}


def _shape(shape: Any) -> dict[str, Any]:
    origin, arguments = get_origin(shape), get_args(shape)
    if origin is Annotated:
        return dict(arguments[1].schema)
    if origin is tuple:
        return {"type": "array", "items": _shape(arguments[0])}
    if origin is dict:
        return {"type": ["object", "null"], "additionalProperties": _shape(arguments[1])}
    return {
        "type": ["object", "string", "boolean"] if shape is RuleText else "object",  # a rule may be just `off`
        "properties": {key: _shape(slot.shape) for key, slot in slots(shape).items()},
        "required": [key for key, slot in slots(shape).items() if slot.is_required],
        "additionalProperties": False,
    }


def schemas() -> dict[str, bytes]:
    """By file name."""
    models = {"issuer": Issuer, "terms": Terms, "calendar": LocalCalendar, "rulebook": RulebookText}
    found = {name: _shape(model) for name, model in models.items()} | {"log": _log()}
    return {f"{name}.json": as_json(_DIALECT | schema, indent=1).encode() for name, schema in found.items()}
