"""Verbs that write a file."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from c3rules.api.arguments import PathArgument, as_path, open_rulebook, resolved, several
from c3rules.core.errors import Error, listed
from c3rules.core.files import write_atomically
from c3rules.render import blank


def _suffix(output: Path, *known: str) -> str:
    if (suffix := output.suffix.lower()) not in known:
        raise Error(f"This cannot be written as {output}.", f"Name a {listed(known, 'or')} file.")
    return suffix


def template(
    versions: PathArgument | Sequence[PathArgument],
    *more_versions: PathArgument,
    output: PathArgument,
    rulebook: PathArgument | None = None,
) -> Path:
    """Write a blank filing for some versions, as .yaml or .xlsx. It never replaces a file."""
    path = as_path(output)
    render = (
        blank.as_workbook if _suffix(path, ".yaml", ".yml", ".xlsx") == ".xlsx" else blank.as_yaml
    )
    found = resolved([*several(versions), *more_versions], open_rulebook(rulebook))
    if path.exists():
        raise Error(f"{path} is already there, and may be filled in.", "Name another file.")
    write_atomically(path, render(found))
    return path
