"""Reads one value of a filing: a scalar, an inline array, a file, or an array from Python."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from fractions import Fraction
from pathlib import Path
from typing import Any

from c3rules.core.arrays import short
from c3rules.core.errors import Error, listed
from c3rules.core.schema import describe, validate
from c3rules.core.strict_yaml import Document, KeyPath
from c3rules.core.values import Scalar
from c3rules.filing import columns, frames, inline
from c3rules.filing.data_files import DataFiles
from c3rules.filing.options import DOLLARS_IN, Options
from c3rules.filing.reading import Reading
from c3rules.rulebook.definitions import Axis, Definition, Table
from c3rules.rulebook.domain import Domain


def single_value(domain: Domain, name: str, raw: object, dollars: int) -> Scalar:
    """An amount is held against its range once it is in dollars."""
    if domain.unit != "money" or dollars == 1:
        return domain.read(name, raw)
    written = replace(domain, bounds={}).read(name, raw)
    assert isinstance(written, Fraction)
    return domain.within(name, written * dollars)


@dataclass(frozen=True, eq=False)
class Written:
    """A value as a filing has it, and what is needed to make sense of it."""

    raw: Any
    document: Document
    path: KeyPath
    folder: Path
    today: date | None
    amounts_in: str = "dollars"

    def read(self, definition: Definition, axes: Sequence[Axis]) -> Reading:
        try:
            return self._read(definition, axes)
        except Error as error:
            raise error.placed(self.document.place(*self.path)) from None

    def _read(self, definition: Definition, axes: Sequence[Axis]) -> Reading:
        raw, place = self.raw, str(self.document.key_place(*self.path))
        dollars = DOLLARS_IN[self.amounts_in] if definition.unit == "money" else 1
        origin = place if dollars == 1 else f"{place}, in {self.amounts_in}"
        if not axes:
            return Reading(single_value(definition.domain, definition.name, raw, dollars), origin)
        reader = DataFiles(definition, Options(), self.today, self.amounts_in)
        if isinstance(raw, Mapping) and raw.keys() & {"file", "sheet", "column", "scale"}:
            options = validate(Options, self.document, raw, self.path)
            return replace(reader, options=options).read(self.folder, axes)
        if frames.is_frame(raw):
            return reader.sheet(frames.as_sheet(raw, place), axes)
        if isinstance(definition, Table):
            return reader.sheet(columns.written(raw, definition, axes[0], place), axes)
        if raw is None or isinstance(raw, str | int | float):
            if len(definition.domain.optional_axes) == len(axes):
                value = single_value(definition.domain, definition.name, raw, dollars)
                return Reading(inline.single(definition, value), origin)
            by = listed(short(axis.name) for axis in axes)
            raise Error(
                f"{definition.name} is an array by {by}, and this is {describe(raw)}.",
                "Write a list such as [1, 2, 3], or {file: NAME.csv, column: HEADING}.",
            )
        array = inline.read(definition, axes, raw, self.document, self.path, dollars)
        return Reading(array, origin)
