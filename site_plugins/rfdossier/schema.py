"""JSON Schemas of the device file and the project file, for completion in editors, made from the parser's key tables.

They know keys, lists and choices. Units, ranges and the rules that span keys are left to the parser.
"""

from typing import Any

from rfexposure.parse import DEVICE, Either, Embedded, Items, Record, Scalar, Shape

Schema = dict[str, Any]


def device_schema() -> Schema:
    """The schema of a device file. A company's name is not required there, since the project file may give it."""
    schema = file_schema(DEVICE, "rfdossier device file")
    keys = schema["properties"]
    for party in (keys["laboratory"], keys["applicant"], keys["exhibit"]["properties"]["manufacturer"]):
        party["anyOf"][0]["required"] = []
    return schema


def file_schema(record: Record, title: str) -> Schema:
    """The schema of a file with these keys, in draft 7, which editors support best."""
    return {"$schema": "http://json-schema.org/draft-07/schema#", "title": title, **_schema(record)}


def _schema(shape: Shape) -> Schema:
    if isinstance(shape, Scalar):
        return _scalar(shape)
    if isinstance(shape, Either):
        return {"anyOf": [_record(shape), _record(shape.other)]}
    if isinstance(shape, Embedded) and shape.short:
        return _scalar(shape.short)  # In a file, it is always a path.
    full = _list(shape) if isinstance(shape, Items) else _record(shape)
    return full if shape.short is None else {"anyOf": [full, _scalar(shape.short)]}


def _scalar(shape: Scalar) -> Schema:
    if shape.choices:
        return {"type": "string", "enum": list(shape.choices)}
    schema: Schema = {"type": ["string", *shape.unquoted] if shape.unquoted else "string"}
    if shape.example:
        schema["examples"] = [shape.example]
    return schema


def _list(shape: Items) -> Schema:
    return {
        "type": "array",
        "items": _schema(shape.item),
        "minItems": int(not shape.may_be_empty),
        "maxItems": shape.most,
    }


def _record(shape: Record) -> Schema:
    properties = {name: {"description": key.description, **_schema(key.shape)} for name, key in shape.keys.items()}
    return {"type": "object", "properties": properties, "required": list(shape.required), "additionalProperties": False}
