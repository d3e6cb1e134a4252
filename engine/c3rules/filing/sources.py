"""Opens whatever a filing points to: one file of any format, or a file for each label."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np

from c3rules.core.arrays import Data
from c3rules.core.errors import Error, Place
from c3rules.core.files import opened, permitted
from c3rules.filing import delimited, sheets, workbooks
from c3rules.filing.options import Options
from c3rules.filing.sheets import Sheet

MOST_FILES = 1_000
SUFFIXES = (".csv", ".tsv", ".txt", ".parquet", ".npy", *workbooks.SUFFIXES)


def several(path: Path) -> list[Path] | None:
    """The files of a folder or of a pattern such as `surplus_*.csv`, or None for one file."""
    if "*" not in path.name and not permitted(path).is_dir():
        return None
    matches = (
        permitted(path.parent).glob(path.name.replace("**", "*"))
        if "*" in path.name
        else path.iterdir()
    )
    found = sorted(p for p in matches if p.is_file() and not p.name.startswith((".", "~$")))
    if stray := [p for p in found if p.suffix.lower() not in SUFFIXES]:
        raise Error(f"{stray[0]} is not a data file.", "Move it, or write a pattern such as *.csv.")
    if not 0 < len(found) <= MOST_FILES:
        mend = f"It should match from 1 to {MOST_FILES:,}. Check the name and the folder."
        raise Error(f"{path} matches {len(found):,} files.", mend)
    return found


def label_of(file: Path, pattern: Path) -> str:
    """What the star stands for in a file's name, or else the name without its suffix."""
    before, star, after = pattern.stem.partition("*")
    if not star or "*" in after:
        return file.stem
    return file.stem.removeprefix(before).removesuffix(after) or file.stem


def open_file(path: Path, options: Options) -> Sheet | Data:
    suffix = path.suffix.lower()
    if suffix in workbooks.SUFFIXES:
        return workbooks.Workbook(path).sheet(options)
    if options.sheet is not None:
        raise Error(f"{path.name} is not a workbook, so it has no sheets.", "Remove sheet.")
    if suffix == ".parquet":
        from c3rules.filing import arrow

        return arrow.read_parquet(path)
    return _npy(path) if suffix == ".npy" else delimited.read(path, options)


def _npy(path: Path) -> Data:
    opened(path).close()
    try:  # Mapping reads only the header, so a false size costs nothing.
        mapped: Any = np.lib.format.open_memmap(path, mode="r")
    except (ValueError, OSError, EOFError, OverflowError):
        mapped = np.empty(0)
    if mapped.dtype.kind not in "fiu" or not mapped.size:
        mend = "Save an array of numbers with numpy.save. Pickled objects are never loaded."
        raise Error("This is not a NumPy file of numbers.", mend, Place(str(path)))
    if mapped.size > sheets.MOST_VALUES:
        sheets.within_limits(str(path), mapped.size, 1)
    return np.array(mapped)
