"""Opens whatever a filing points to: one file of any format, or a file for each label."""

from __future__ import annotations

import re
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any

import numpy as np

from c3rules.core.arrays import Data
from c3rules.core.errors import Error, Place
from c3rules.core.files import opened, permitted
from c3rules.filing import content, delimited, sheets
from c3rules.filing.account import Account
from c3rules.filing.excel import workbook
from c3rules.filing.headings import Sought
from c3rules.filing.options import Options
from c3rules.filing.sheets import Sheet, label_key, skipping

MOST_FILES = 1_000
SUFFIXES = (
    *(".csv", ".tsv", ".txt", ".rpt", ".parquet", ".npy"),
    *workbook.SUFFIXES,
    *content.PACKED_SUFFIXES,
)
_SYSTEM_FILES = ("desktop.ini", "thumbs.db")


def several(path: Path, options: Options, account: Account) -> list[Path] | None:
    """The files of a folder or of a pattern such as `surplus_*.csv`, or None for one file.

    A pattern matches whatever the case, on every system.
    """
    if "*" not in path.name and not permitted(path).is_dir():
        return None
    folder, pattern = (permitted(path.parent), path.name) if "*" in path.name else (path, "*")
    skipped, found = set(map(label_key, options.skip_files)), []
    for one in sorted(folder.glob("*")):
        if not fnmatchcase(one.name.lower(), pattern.lower()):
            continue
        if not one.is_file():
            account.pass_over("Folders", one.name)
        elif one.name.startswith((".", "~$")) or one.name.lower() in _SYSTEM_FILES:
            account.pass_over("The system's own files", one.name)
        elif not skipped.isdisjoint(map(label_key, (one.name, label_of(one, path)))):
            account.pass_over("Left out by skip_files", one.name)
        else:
            found.append(one)
    if stray := [p for p in found if p.suffix.lower() not in SUFFIXES]:
        mend = f"Add {skipping('files', stray[0].name)}, or write a pattern such as *.csv."
        raise Error(f"{stray[0]} is not a data file.", mend)
    if not 0 < len(found) <= MOST_FILES:
        mend = f"It should match from 1 to {MOST_FILES:,}. Check the name and the folder."
        raise Error(f"{path} matches {len(found):,} files.", mend)
    return found


def _stem(path: Path) -> str:
    return Path(path.stem).stem if path.suffix.lower() == ".gz" else path.stem


def label_of(file: Path, pattern: Path) -> str:
    """What the star stands for in a file's name, or else the name without its suffix."""
    before, star, after = _stem(pattern).partition("*")
    if not star or "*" in after:
        return _stem(file)
    found = re.fullmatch(f"{re.escape(before)}(.+){re.escape(after)}", _stem(file), re.IGNORECASE)
    return found[1] if found else _stem(file)


def open_file(path: Path, options: Options, sought: Sought) -> Sheet | Data:
    suffix = path.suffix.lower()
    if suffix in workbook.SUFFIXES:
        return workbook.Workbook(path).sheet(options, sought)
    if options.sheet is not None:
        raise Error(f"{path.name} is not a workbook, so it has no sheets.", "Remove sheet.")
    if suffix not in (".parquet", ".npy"):
        return delimited.read(path, options, sought)
    if options.range:
        raise Error(f"{path.name} holds one table, so it takes no range.", "Remove range.")
    if suffix == ".npy":
        return _npy(path)
    from c3rules.filing import arrow

    return arrow.read_parquet(path, options, sought)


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
