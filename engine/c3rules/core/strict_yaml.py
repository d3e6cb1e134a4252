"""YAML with no surprises: every scalar stays text, and every value knows its line.

What a text means is decided later by the unit that is declared for it, so `no` is a flag only
where a flag is expected, and `1e-3` is a number wherever a number is.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import yaml

from c3rules.core.errors import Error, Place
from c3rules.core.files import read_text

Key = str | int
KeyPath = tuple[Key, ...]

MOST_DEPTH = 30
MOST_REPEATED = 100_000
"""How many values aliases may repeat in one file."""

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_LEADING_GROUP = re.compile(r"[-+(]?\$?[0-9]{1,3}")
_NEXT_GROUP = re.compile(r",[0-9]{3}(?![0-9])")
_NO_BREAK_SPACES = re.compile(r"(?:^|(?<=:)|(?<=^-)|(?<=\s-)) *\xa0[ \xa0]*", re.MULTILINE)
"""In an indent or after a key, as text pasted from Word or an email has them."""
_LINE_BREAK = re.compile("\r\n|[\r\n\x85\u2028\u2029]")


@dataclass(frozen=True)
class Document:
    """Nested dicts, lists and texts, and where each stands in its file."""

    data: Any
    file: str
    lines: list[str] = field(default_factory=list)
    _values: dict[KeyPath, Any] = field(default_factory=dict)
    _keys: dict[KeyPath, Any] = field(default_factory=dict)

    def place(self, *path: Key) -> Place:
        """Where the value at `path` stands, or the nearest thing that holds it."""
        event = self._values.get(path)
        if isinstance(event, yaml.ScalarEvent) and event.value:
            return _place(self.file, self.lines, event)
        return self.key_place(*path)

    def whole_place(self, *path: Key) -> Place:
        """Where the key at `path` stands, with the lines of all that is under it."""
        start = self.key_place(*path)
        inside = (event for own, event in self._values.items() if own[: len(path)] == path)
        last = max((event.end_mark.line for event in inside if event.end_mark), default=0)
        return replace(start, lines=tuple(self.lines[start.line - 1 : last + 1]) or start.lines)

    def key_place(self, *path: Key) -> Place:
        """Where the key of the value at `path` stands."""
        for length in range(len(path), -1, -1):
            if event := self._keys.get(path[:length]) or self._values.get(path[:length]):
                return _place(self.file, self.lines, event)
        return Place(self.file, detail=" > ".join(map(str, path)))


def _place(file: str, lines: list[str], event: Any) -> Place:
    start, end = event.start_mark, event.end_mark
    text = tuple(lines[start.line : end.line + 1]) or ("",)
    last = end.column if end.line == start.line else len(text[0])
    return Place(file, start.line + 1, text, start.column, max(1, last - start.column))


def load(path: Path) -> Document:
    return parse(read_text(path), str(path))


def parse(text: str, file: str) -> Document:
    text = _NO_BREAK_SPACES.sub(lambda found: " " * len(found[0]), text)
    builder = _Builder(file, _LINE_BREAK.split(text), yaml.parse(text, Loader=_LOADER))
    try:
        return builder.document()
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        problem = getattr(error, "problem", None) or "it has a character that is not text"
        line = min(mark.line, len(builder.lines) - 1) if mark else 0
        raise Error(
            f"This is not valid YAML: {problem}.",
            _mend(problem),
            Place(file, line + 1, (builder.lines[line],), mark.column, 1) if mark else Place(file),
        ) from None


def _mend(problem: str) -> str:
    if "escape" in problem or "hexdecimal" in problem or "hexadecimal" in problem:
        return "Inside double quotes a backslash starts a code. Put a path in single quotes."
    return (
        "Indent with spaces, put a space after each colon, close each bracket, and put "
        "quotes around a text that has a colon and a space in it."
    )


class _Builder:
    """Builds a document from the parser's events, which run no code and expand no alias."""

    def __init__(self, file: str, lines: list[str], events: Iterator[Any]) -> None:
        self.file, self.lines, self.events = file, lines, events
        self.values: dict[KeyPath, Any] = {}
        self.keys: dict[KeyPath, Any] = {}
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.repeated = 0

    def document(self) -> Document:
        found: list[Any] = []
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                if found:
                    raise self.error("A second document starts here.", "Remove the ---.", event)
                found.append(self.value(event, (), in_brackets=False))
        return Document(found[0] if found else None, self.file, self.lines, self.values, self.keys)

    def error(self, message: str, mend: str, event: Any) -> Error:
        return Error(message, mend, _place(self.file, self.lines, event))

    def value(self, event: Any, path: KeyPath, *, in_brackets: bool) -> Any:
        before = len(self.values) + self.repeated
        self.values[path] = event
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event)
        if event.tag is not None:
            raise self.error("YAML tags are not allowed.", "Remove the word with the !.", event)
        if len(path) > MOST_DEPTH:
            raise self.error(f"This is nested over {MOST_DEPTH} deep.", "Flatten it.", event)
        built: Any
        if isinstance(event, yaml.ScalarEvent):
            built = self.scalar(event, in_brackets)
        elif isinstance(event, yaml.SequenceStartEvent):
            items = enumerate(self.until(yaml.SequenceEndEvent))
            flow = bool(event.flow_style)
            built = [self.value(item, (*path, i), in_brackets=flow) for i, item in items]
        else:
            built = self.mapping(path, bool(event.flow_style))
        if event.anchor:
            self.anchors[event.anchor] = built, len(self.values) + self.repeated - before
        return built

    def until(self, end: type) -> Iterator[Any]:
        while not isinstance(event := next(self.events), end):
            yield event

    def alias(self, event: Any) -> Any:
        if event.anchor not in self.anchors:
            mend = f"Mark an earlier value with &{event.anchor}."
            raise self.error(f"The alias *{event.anchor} refers to nothing.", mend, event)
        value, size = self.anchors[event.anchor]
        self.repeated += size
        if self.repeated > MOST_REPEATED:
            message = f"Aliases repeat more than {MOST_REPEATED:,} values."
            raise self.error(message, "Put long lists in a file.", event)
        return value

    def scalar(self, event: Any, in_brackets: bool) -> str | None:
        if event.style:
            return str(event.value)
        end = event.end_mark
        if (
            in_brackets
            and _LEADING_GROUP.fullmatch(event.value)
            and _NEXT_GROUP.match(self.lines[end.line], end.column)
        ):
            raise self.error(
                "Inside brackets it is unclear whether this comma marks thousands or ends a value.",
                "Leave out thousands separators here, and put a space after each comma between "
                "values: [95000000, 96000000].",
                event,
            )
        return str(event.value) or None

    def mapping(self, path: KeyPath, flow: bool) -> dict[str, Any]:
        built: dict[str, Any] = {}
        for key in self.until(yaml.MappingEndEvent):
            if not isinstance(key, yaml.ScalarEvent):
                raise self.error("A key must be plain text.", "Write name: value.", key)
            inner = (*path, key.value)
            if key.value in built:
                first = self.keys[inner].start_mark.line + 1
                mend = f"Keep this one or the one on line {first}."
                raise self.error(f"The key {key.value} is repeated.", mend, key)
            self.keys[inner] = key
            built[key.value] = self.value(next(self.events), inner, in_brackets=flow)
        return built
