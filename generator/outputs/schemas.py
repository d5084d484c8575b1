"""JSON Schemas, which give editors completion and checking for the YAML files."""

from typing import Any

from generator.inputs.events import EVENTS, FIELDS, Event
from generator.inputs.issuer import Issuer, LocalCalendar
from generator.inputs.records import Record
from generator.inputs.rules import RulebookText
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


def schemas() -> dict[str, bytes]:
    """By file name."""
    models: dict[str, type[Record]] = {
        "issuer": Issuer,
        "terms": Terms,
        "calendar": LocalCalendar,
        "rulebook": RulebookText,
    }
    found = {name: model.model_json_schema() for name, model in models.items()} | {"log": _log()}
    return {f"{name}.json": as_json(_DIALECT | schema, indent=1).encode() for name, schema in found.items()}
