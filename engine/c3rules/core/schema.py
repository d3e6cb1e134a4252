"""Holds a document against a pydantic model, and words each fault for a non-programmer."""

from __future__ import annotations

import typing
from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, ValidationError, model_validator
from pydantic_core import ErrorDetails

from c3rules.core.errors import Problem, combined, listed, nearest
from c3rules.core.strict_yaml import Document, Key, KeyPath

FORMAT = 1
"""The format of filings, versions, modules and golden cases that this release writes."""


def _known_format(value: object) -> int:
    if str(value) != str(FORMAT):
        raise ValueError(f"This release of c3rules reads format {FORMAT}, not {value}.")
    return FORMAT


Format = Annotated[int, BeforeValidator(_known_format)]


class Schema(BaseModel):
    """A mapping with fixed keys."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _empty_section_is_absent(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        sections = {name for name, f in cls.model_fields.items() if f.default in ({}, [])}
        return {key: item for key, item in data.items() if item is not None or key not in sections}


S = TypeVar("S", bound=Schema)

_EXPECTED = {
    "dict_type": "lines of the form name: value",
    "model_type": "lines of the form name: value",
    "list_type": "a list, such as [a, b]",
    "string_type": "one piece of text",
    "bool_type": "yes or no",
    "bool_parsing": "yes or no",
    "int_type": "a whole number",
    "int_parsing": "a whole number",
}


def validate(schema: type[S], document: Document, data: Any = ..., path: KeyPath = ()) -> S:
    """Validate the whole document, or the `data` that stands at `path` in it."""
    try:
        return schema.model_validate(document.data if data is ... else data)
    except ValidationError as error:
        faults = error.errors(include_url=False)
        # A misspelt key is also a missing one; the first message mends both.
        misspelt = {fault["loc"][:-1] for fault in faults if fault["type"] == "extra_forbidden"}
        raise combined(
            _problem(fault, schema, document, path)
            for fault in faults
            if fault["type"] != "missing" or fault["loc"][:-1] not in misspelt
        ) from None


def _problem(fault: ErrorDetails, schema: type[Schema], doc: Document, base: KeyPath) -> Problem:
    path = (*base, *fault["loc"])
    key = next((part for part in reversed(path) if isinstance(part, str)), "this file")
    match fault["type"]:
        case "extra_forbidden":
            keys = _keys(schema, fault["loc"][:-1])
            mend = nearest(key, keys, f"The keys here are {listed(keys)}.")
            return Problem(f"The key {key} is not known here.", mend, doc.key_place(*path))
        case "missing":
            mend = f"format: {FORMAT}" if key == "format" else f"{key}: ..."
            return Problem(f"The key {key} is missing.", f"Add {mend}", doc.key_place(*path))
        case "value_error":
            message = str(fault["ctx"]["error"])
            return Problem(message, f"Correct {key}, or upgrade c3rules.", doc.place(*path))
    expected = _EXPECTED.get(fault["type"]) or fault.get("ctx", {}).get("expected", fault["msg"])
    message = f"Expected {expected} for {key}, and found {describe(fault['input'])}."
    return Problem(message, f"Write {expected}.", doc.place(*path))


def describe(found: object) -> str:
    """What a piece of YAML is, in words."""
    if found is None:
        return "nothing"
    if isinstance(found, dict):
        return "lines of the form name: value"
    return f"'{found[:60]}'" if isinstance(found, str) else f"a {type(found).__name__}"


def _keys(schema: Any, path: tuple[Key, ...]) -> list[str]:
    """The keys of the model that stands at `path` inside `schema`."""
    while not (isinstance(schema, type) and issubclass(schema, Schema)):
        arguments = [a for a in typing.get_args(schema) if a is not type(None)]
        if typing.get_origin(schema) in (dict, list):
            schema, path = arguments[-1], path[1:]
        else:
            schema = arguments[0]
    if not path:
        return list(schema.model_fields)
    return _keys(schema.model_fields[str(path[0])].annotation, path[1:])
