"""Reads one value of a filing: a scalar, an inline array, a file, or an array from Python."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from c3rules.core.arrays import Array, short
from c3rules.core.errors import Error, listed
from c3rules.core.numbers import read_number
from c3rules.core.schema import Schema, describe, validate
from c3rules.core.strict_yaml import Document, KeyPath
from c3rules.core.values import Value
from c3rules.filing import inline, layout, sheets
from c3rules.rulebook.definitions import Axis, Definition


@dataclass(frozen=True)
class Reading:
    value: Value
    origin: str
    warnings: tuple[str, ...] = ()


class FileSchema(Schema):
    file: Any
    sheet: str | None = None
    column: str | None = None
    id: str | None = None
    scale: Any = None


def read_value(
    definition: Definition,
    axes: Sequence[Axis],
    raw: Any,
    document: Document,
    path: KeyPath,
    folder: Path,
) -> Reading:
    origin = str(document.key_place(*path))
    try:
        if not axes:
            return Reading(definition.domain.read(definition.name, raw), origin)
        if isinstance(raw, Mapping) and raw.keys() & FileSchema.model_fields.keys():
            return _from_file(definition, axes, validate(FileSchema, document, raw, path), folder)
        if sheets.is_frame(raw):
            sheet = sheets.from_frame(raw, origin)
            return _from_sheet(sheet, definition, axes, layout.Options())
        if raw is None or isinstance(raw, str | int | float):
            by = listed(short(axis.name) for axis in axes)
            raise Error(
                f"{definition.name} is an array by {by}, and this is {describe(raw)}.",
                "Write a list such as [1, 2, 3], or {file: NAME.csv, column: HEADING}.",
            )
        return Reading(inline.read(definition, axes, raw, document, path), origin)
    except Error as error:
        raise error.placed(document.place(*path)) from None


def _from_file(
    definition: Definition, axes: Sequence[Axis], at: FileSchema, folder: Path
) -> Reading:
    scale = 1.0 if at.scale is None else float(read_number(str(at.scale)))
    sheet = sheets.from_file(folder / str(at.file), at.sheet)
    return _from_sheet(sheet, definition, axes, layout.Options(at.column, at.id, scale))


def _from_sheet(
    sheet: sheets.Sheet, definition: Definition, axes: Sequence[Axis], options: layout.Options
) -> Reading:
    arranged = layout.Layout(sheet, definition, axes, options)
    array: Array = arranged.array()
    return Reading(array, arranged.origin, tuple(arranged.warnings))
