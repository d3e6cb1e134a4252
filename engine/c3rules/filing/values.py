"""Reads one value of a filing: a scalar, an inline array, a file, or an array from Python."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path
from typing import Any

import numpy as np

from c3rules.core.arrays import Array, aligned, short
from c3rules.core.errors import Error, Place, listed
from c3rules.core.notation import read_number
from c3rules.core.schema import describe, validate
from c3rules.core.strict_yaml import Document, KeyPath
from c3rules.core.values import Value
from c3rules.filing import columns, inline, layout, months, sheets, sources
from c3rules.filing.labels import Calendar
from c3rules.filing.misreadings import signs_of_misreading
from c3rules.filing.options import Options
from c3rules.rulebook.definitions import Axis, Definition, Table
from c3rules.rulebook.domain import label

_FOR_TABLES = {"file", "sheet", "id", "columns", "header", "decimal"}


@dataclass(frozen=True)
class Reading:
    value: Value
    origin: str
    warnings: tuple[str, ...] = ()
    columns: columns.Columns | None = None
    files: tuple[Path, ...] = ()


@dataclass(frozen=True, eq=False)
class Written:
    """A value as a filing has it, and what is needed to make sense of it."""

    raw: Any
    document: Document
    path: KeyPath
    folder: Path
    today: date | None

    def read(self, definition: Definition, axes: Sequence[Axis]) -> Reading:
        try:
            return self._read(definition, axes)
        except Error as error:
            raise error.placed(self.document.place(*self.path)) from None

    def _read(self, definition: Definition, axes: Sequence[Axis]) -> Reading:
        raw, origin = self.raw, str(self.document.key_place(*self.path))
        if not axes:
            return Reading(definition.domain.read(definition.name, raw), origin)
        if isinstance(raw, Mapping) and raw.keys() & {"file", "sheet", "column", "scale"}:
            return self._files(definition, axes, validate(Options, self.document, raw, self.path))
        if sheets.is_frame(raw):
            return self._sheet(sheets.from_frame(raw, origin), definition, axes, Options())
        if isinstance(definition, Table):
            sheet = columns.written(raw, definition, axes[0], origin)
            return self._sheet(sheet, definition, axes, Options())
        if raw is None or isinstance(raw, str | int | float):
            if len(definition.domain.optional_axes) == len(axes):
                return Reading(inline.single(definition, raw), origin)
            by = listed(short(axis.name) for axis in axes)
            raise Error(
                f"{definition.name} is an array by {by}, and this is {describe(raw)}.",
                "Write a list such as [1, 2, 3], or {file: NAME.csv, column: HEADING}.",
            )
        return Reading(inline.read(definition, axes, raw, self.document, self.path), origin)

    def _files(self, definition: Definition, axes: Sequence[Axis], options: Options) -> Reading:
        if options.file is None:
            raise Error("No file is named.", "Add file: and its name.")
        is_table = isinstance(definition, Table)
        if (
            stray := options.model_fields_set - _FOR_TABLES
            if is_table
            else options.model_fields_set & {"columns"}
        ):
            raise Error(f"{definition.name} takes no {min(stray)}.", "Remove it.")
        reading = self._gathered(definition, axes, options)
        if is_table or not isinstance(reading.value, Array):
            return reading
        found = signs_of_misreading(
            reading.value,
            definition,
            axes,
            reading.origin,
            bare=not (options.header or options.monthly),
        )
        return replace(reading, warnings=(*reading.warnings, *found))

    def _gathered(self, definition: Definition, axes: Sequence[Axis], options: Options) -> Reading:
        path = self.folder / str(options.file).replace("\\", "/")
        if (paths := sources.several(path)) is None:
            return replace(self._file(path, definition, axes, options), files=(path,))
        if len(axes) < 2:
            raise Error(f"{definition.name} comes from one file.", "Name that file.")
        *inner, last = axes
        parts = [self._file(one, definition, inner, options) for one in paths]
        names = [label(sources.label_of(one, path)) for one in paths]
        array = _stacked(parts, last, names)
        warnings = tuple(warning for part in parts for warning in part.warnings)
        return Reading(array, f"{path}, {len(paths):,} files", warnings, files=tuple(paths))

    def _file(
        self, path: Path, definition: Definition, axes: Sequence[Axis], options: Options
    ) -> Reading:
        if (
            isinstance(definition, Table)
            and definition.headings
            and "header" not in options.model_fields_set
        ):
            bare = options.model_copy(update={"header": False})
            found = sources.open_file(path, bare)
            if isinstance(found, sheets.Sheet) and all(
                map(sheets.is_number, found.row(0)[1][:1] or "a")
            ):
                return self._sheet(found, definition, axes, bare)
        found = sources.open_file(path, options)
        if isinstance(found, sheets.Sheet):
            return self._sheet(found, definition, axes, options)
        if isinstance(definition, Table) or options.column or options.id or options.first_year:
            raise Error(f"{path.name} has no headings.", "Use CSV or Parquet for named columns.")
        array = inline.read(
            definition,
            _as_filed(axes, definition, options),
            found,
            Document(None, str(path)),
            (),
            _scale(options),
        )
        return _converted(Reading(array, str(path)), definition, axes, options)

    def _sheet(
        self, sheet: sheets.Sheet, definition: Definition, axes: Sequence[Axis], options: Options
    ) -> Reading:
        if isinstance(definition, Table):
            table = columns.Columns(sheet, definition, axes[0], options)
            return Reading(table.rows, sheet.name, table.warnings, table)
        calendar = Calendar(None if options.monthly else self.today, options.first_year)
        filed = _as_filed(axes, definition, options)
        arranged = layout.Layout(sheet, definition, filed, options, _scale(options), calendar)
        array = arranged.array()
        origin = f"{sheet.name}, column {arranged.heading}" if arranged.heading else sheet.name
        return _converted(
            Reading(array, origin, tuple(arranged.warnings)), definition, axes, options
        )


def _scale(options: Options) -> float:
    return 1.0 if options.scale is None else float(read_number(str(options.scale)))


def _as_filed(axes: Sequence[Axis], definition: Definition, options: Options) -> Sequence[Axis]:
    year = months.yearly_axis(axes, definition.name) if options.monthly else None
    return [months.MONTH if axis is year else axis for axis in axes]


def _converted(
    reading: Reading, definition: Definition, axes: Sequence[Axis], options: Options
) -> Reading:
    array, origin = reading.value, reading.origin
    assert isinstance(array, Array)
    if (scale := _scale(options)) != 1:
        origin += f", times {scale:g}"
    if options.rates:
        if definition.unit != "ratio":
            raise Error(f"{definition.name} is not a rate.", "Remove rates.")
        array = Array(array.axes, array.data + array.data**2 / 4)
        origin += ", from bond-equivalent to annual effective"
    if options.monthly:
        array = months.to_years(array, months.yearly_axis(axes, definition.name), options.monthly)
        origin += f", the {options.monthly} of each year"
    return replace(reading, value=array, origin=origin)


def _stacked(parts: Sequence[Reading], axis: Axis, names: Sequence[int | str]) -> Array:
    """Each file's array as one label of the last axis."""
    if len(set(names)) < len(names):
        raise Error(f"Two of these files name the same {short(axis.name)}.", "Remove one.")
    arrays = [part.value for part in parts if isinstance(part.value, Array)]
    layers = []
    for part, array in zip(parts, arrays, strict=True):
        try:
            layers.append(aligned(array, arrays[0].axes))
        except Error as error:
            message = f"This file does not match {parts[0].origin}. {error.problems[0].message}"
            raise Error(message, error.problems[0].mend, Place(part.origin)) from None
    return Array({**arrays[0].axes, axis.name: np.array(names)}, np.stack(layers, -1))
