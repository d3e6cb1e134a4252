"""One value of a filing once it is read, with the account of where it came from."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path

from c3rules.core.arrays import Data
from c3rules.core.values import Value
from c3rules.filing.columns import Columns
from c3rules.filing.sheets import Locator


@dataclass(frozen=True)
class Reading:
    value: Value
    origin: str
    warnings: tuple[str, ...] = ()
    columns: Columns | None = None
    files: tuple[Path, ...] = ()
    range: str = ""
    passed_over: tuple[str, ...] = ()
    locate: Locator = lambda _: None
    has_ids: bool = True
    """Otherwise its rows were numbered in order."""
    file_order: Data | slice = field(default_factory=lambda: slice(None))
    """What puts the labels of its first axis in the order of the file's rows."""
