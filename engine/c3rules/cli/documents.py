"""Commands that write a file."""

from pathlib import Path
from typing import Annotated

from typer import Option

from c3rules.api import documents as api
from c3rules.cli.common import Json, RulebookPath, VersionNames, emit


def _wrote(path: Path, json: bool) -> None:
    emit(json, lambda: {"file": str(path)}, lambda: [f"Wrote {path}."])


def template(
    versions: VersionNames,
    output: Annotated[
        Path, Option("--output", "-o", metavar="FILE", help="A .yaml or .xlsx file.")
    ],
    json: Json = False,
    rulebook: RulebookPath = None,
) -> None:
    """Write a blank filing for some versions."""
    _wrote(api.template(versions, output=output, rulebook=rulebook), json)
