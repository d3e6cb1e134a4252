"""The arguments that commands share, and how they print."""

from __future__ import annotations

import json
import re
import sys
import time
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

from c3rules.core import files
from c3rules.core.errors import Error
from c3rules.core.progress import Progress
from c3rules.render.layout import wrapped

FilingPath = Annotated[Path, Argument(metavar="FILING", help="The company's filing.")]
VersionName = Annotated[
    str, Argument(metavar="VERSION", help="A version's id, or the path of a version file.")
]
VersionNames = Annotated[
    list[str], Argument(metavar="VERSION...", help="Versions, by id or by the path of a file.")
]
RuleName = Annotated[str, Argument(metavar="RULE", help="A result's name, as module.name.")]
Show = Annotated[
    list[str] | None, Option("--show", metavar="RULE", help="Show this result. May be repeated.")
]
Set = Annotated[
    list[str] | None,
    Option(
        "--set",
        metavar="NAME=VALUE",
        help="Put in a value for a parameter, an input or a rule. May be repeated.",
    ),
]
Json = Annotated[bool, Option("--json", help="Print JSON, with unrounded numbers.")]
RulebookPath = Annotated[
    Path | None, Option("--rulebook", metavar="DIR", help="Use the rulebook in this folder.")
]

_QUICK = 0.5
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def pairs(options: list[str] | None, flag: str = "--set") -> dict[str, str]:
    """NAME=VALUE options as a mapping."""
    found: dict[str, str] = {}
    for option in options or ():
        name, equals, value = (part.strip() for part in option.partition("="))
        if not name or not equals:
            raise Error(f"Cannot read {flag} {option}.", f"Write {flag} NAME=VALUE.")
        if name in found:
            raise Error(f"{flag} names {name} twice.", "Keep one.")
        found[name] = value
    return found


def tell(text: str) -> None:
    """Print to standard error."""
    print(_CONTROL.sub("?", text), file=sys.stderr)


def progress(what: str, not_before: float | None = None) -> Progress:
    """A count on standard error: one line rewritten on a screen, and each tenth in a log.

    With `not_before`, nothing is shown until the clock reads that, nor for work that is quick.
    """
    start, last = 0 if not_before is None else max(not_before, time.monotonic() + _QUICK), 0

    def show(done: int, total: int) -> None:
        nonlocal last
        if time.monotonic() < start:
            return
        text = f"{what}: {done:,} of {total:,}"
        if sys.stderr.isatty():
            print(f"\r{text}", end="\n" if done == total else "", file=sys.stderr, flush=True)
        elif last != (last := done * 10 // total):
            tell(text)

    return show


def write(path: Path, content: bytes) -> None:
    files.write_output(path, content)
    tell(f"Wrote {path}.")


def emit(
    as_json: bool,
    data: Callable[[], Any],
    lines: Callable[[], list[str]],
    warnings: Iterable[str] = (),
) -> None:
    """Print a result to standard output, and then its warnings to standard error."""
    if as_json:
        print(json.dumps(data(), indent=2, allow_nan=False), flush=True)
    else:
        print(_CONTROL.sub("?", "\n".join(lines())), flush=True)
    for warning in warnings:
        tell("\n".join(wrapped(warning, "Warning: ", 2)))
