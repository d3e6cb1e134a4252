"""The one way that c3rules reports a problem: what is wrong, where, and how to mend it."""

from __future__ import annotations

import difflib
import re
import textwrap
from collections.abc import Iterable
from dataclasses import dataclass, replace

_WIDTH = 79
_EXCERPT = 68


@dataclass(frozen=True)
class Place:
    """A spot in a file, or another origin of text such as a command-line option."""

    file: str
    line: int = 0
    lines: tuple[str, ...] = ()
    """The text of that line, and of the next ones where a value runs on."""
    column: int = 0
    width: int = 0
    detail: str = ""

    def __str__(self) -> str:
        parts = (self.file, f"line {self.line}" if self.line else "", self.detail)
        return ", ".join(part for part in parts if part)

    def at(self, fragment: str) -> Place:
        """Narrow to the first occurrence of `fragment` as a whole word, if there is one."""
        for offset, text in enumerate(self.lines):
            column = text.find(fragment, 0 if offset else self.column)
            while column >= 0 and _inside_word(text, column, len(fragment)):
                column = text.find(fragment, column + 1)
            if column >= 0:
                line = self.line + offset
                return replace(self, line=line, lines=(text,), column=column, width=len(fragment))
        return self

    def excerpt(self) -> list[str]:
        """The line of text with the spot underlined, cut to fit the screen."""
        if not self.lines:
            return []
        start = max(0, self.column - 20) if len(self.lines[0]) > _EXCERPT else 0
        text = self.lines[0][start : start + _EXCERPT].expandtabs(1).rstrip()
        margin = str(self.line or "")
        shown = [f"{margin} | {text}"]
        if self.width:
            indent = self.column - start
            marks = "^" * max(1, min(self.width, len(text) - indent))
            shown.append(f"{' ' * len(margin)} | {' ' * indent}{marks}")
        return shown


def _inside_word(text: str, start: int, length: int) -> bool:
    edges = (text[max(0, edge - 1) : edge + 1] for edge in (start, start + length))
    return any(re.fullmatch(r"\w\w", edge) for edge in edges)


@dataclass(frozen=True)
class Problem:
    """One thing that is wrong."""

    message: str
    mend: str = ""
    place: Place | None = None

    def __str__(self) -> str:
        lines = _wrap(f"Error: {self.message}", "")
        if self.place:
            lines += [f"  --> {self.place}", *(f"  {line}" for line in self.place.excerpt())]
        return "\n".join(lines + _wrap(self.mend, "  "))


class Refusal(Problem):
    """A filing does not suit one version, though it may suit others."""


def _wrap(text: str, indent: str) -> list[str]:
    return [
        line
        for paragraph in text.splitlines()
        for line in textwrap.wrap(
            paragraph,
            _WIDTH,
            initial_indent=indent,
            subsequent_indent="    " if paragraph.startswith(" ") else "  ",
            break_long_words=False,
            break_on_hyphens=False,
        )
    ]


class Error(Exception):
    """Bad input or usage. The text says where the fault is and how to mend it."""

    def __init__(self, message: str, mend: str = "", place: Place | None = None) -> None:
        super().__init__(message)
        self.problems: tuple[Problem, ...] = (Problem(message, mend, place),)

    def __str__(self) -> str:
        return "\n\n".join(map(str, self.problems))

    def placed(self, place: Place | None) -> Error:
        """The same error, with `place` for each problem that has none yet."""
        return combined(replace(p, place=p.place or place) for p in self.problems)


def combined(problems: Iterable[Problem]) -> Error:
    """One error that reports several problems, each once."""
    unique = tuple(dict.fromkeys(problems))
    error = Error(unique[0].message)
    error.problems = unique
    return error


class Problems:
    """Gathers the errors of several `with` blocks, so that the user meets them all at once."""

    def __init__(self) -> None:
        self._found: list[Problem] = []

    def __enter__(self) -> None:
        return None

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> bool:
        if isinstance(error, Error):
            self._found += error.problems
        return isinstance(error, Error)

    def raise_any(self) -> None:
        if self._found:
            raise combined(self._found)


def nearest(name: str, known: Iterable[str], otherwise: str = "") -> str:
    """A sentence that offers the known name nearest to a wrong one."""
    names = sorted(known)
    close = [k for k in names if k.endswith(f".{name}")] or difflib.get_close_matches(
        name.lower(), names, n=1
    )
    return f"Did you mean {listed(close, 'or')}?" if close else otherwise


def listed(items: Iterable[object], last: str = "and", most: int | None = None) -> str:
    """Items as they would stand in a sentence: `a, b and c`."""
    words = [str(item) for item in items]
    if most is not None and len(words) > most + 1:
        words = [*words[:most], f"{len(words) - most:,} more"]
    return f"{', '.join(words[:-1])} {last} {words[-1]}" if len(words) > 1 else "".join(words)
