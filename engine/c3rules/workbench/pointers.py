"""The controls with which a user points at a table, and what was then read from it."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from c3rules.analysis import receipts
from c3rules.core import strict_yaml
from c3rules.core.arrays import short
from c3rules.core.errors import Error, listed
from c3rules.filing import sources, survey
from c3rules.filing.headings import Sought
from c3rules.filing.model import Entry
from c3rules.filing.options import DOLLARS_IN, Options
from c3rules.render import receipts as words
from c3rules.rulebook.definitions import Axis, Definition
from c3rules.workbench.fields import Field
from c3rules.workbench.messages import for_controls
from c3rules.workbench.session import Session

_TABLE = ("file", "sheet", "range")
_LISTS = ("skip_rows", "skip_columns", "skip_files", "keep_rows")
_KEY_IN_ADVICE = re.compile(r"\b(\w+): (\[.*?\]|(?!and\b)\w[\w-]*(?::[A-Z0-9]+)?)")
_LABELS_OF = "labels-of-"
_IN_PERCENT = {"0.01": "In percent, so that 3.6 is 3.6%"}
_MONTHS = {"start": "Months: take each year's first", "end": "Months: take each year's last"}
_OPTIONS: dict[str, tuple[str, dict[str, str] | None]] = {
    "range": ("Cells, with the headings", None),
    "skip_rows": ("Rows to leave out", None),
    "keep_rows": ("Rows that count, though they look like totals", None),
    "skip_columns": ("Columns to leave out", None),
    "scale": ("Take the figures", {"": "As written", "-1": "With the sign reversed"}),
    "amounts_in": (
        "This table is in",
        {"": "The filing's unit"} | {u: u.capitalize() for u in DOLLARS_IN},
    ),
    "header": ("Headings", {"": "It has a row of headings", "no": "It has none"}),
    "first_year": ("Heading of the first year", None),
    "monthly": ("Periods", {"": "Years", **_MONTHS, "average": "Months: take each year's average"}),
    "rates": ("Rates", {"": "Annual effective", "bond_equivalent": "Bond equivalent"}),
}


class Pointers:
    def __init__(self, session: Session) -> None:
        self.session = session
        self._tables: dict[tuple[Path, int], list[survey.FoundTable]] = {}
        self._previews: dict[Entry, survey.Preview | None] = {}

    def _tables_in(self, path: Path) -> list[survey.FoundTable]:
        if (key := (path, path.stat().st_mtime_ns)) not in self._tables:
            self._tables[key] = survey.tables_in(path)
        return self._tables[key]

    def check_folder(self, folder: Path) -> None:
        """Refuse files that hold nothing to point at."""
        files = [path for path in folder.iterdir() if path.suffix.lower() in sources.SUFFIXES]
        if not [table for path in files for table in self._tables_in(path)]:
            raise Error(
                "None of these files has a table of figures.", "Give a workbook or CSV files."
            )

    def _choices(self) -> dict[str, str]:
        choices = {"": ""}
        for table in (one for path in self.session.company.files for one in self._tables_in(path)):
            headings = f" ({listed(table.headings, most=3)})" if table.headings else ""
            choices[json.dumps(table.keys)] = ", ".join(table.keys.values()) + headings
        return choices

    def changed(self, raw: Any, key: str, text: str) -> dict[str, Any] | None:
        """A figure's keys after a change to one control. Another table starts afresh."""
        if key == "table":
            return _mapping(text) or None
        found = dict(raw) if isinstance(raw, Mapping) else {}
        if key == "advice":
            for name, value in _mapping(text).items():
                found[name] = [*_as_list(found.get(name)), *value] if name in _LISTS else value
        elif key.startswith(_LABELS_OF):
            headings = {**found.get("columns", {}), key.removeprefix(_LABELS_OF): text}
            found["columns"] = {axis: heading for axis, heading in headings.items() if heading}
        elif key in _LISTS:
            found[key] = [part.strip() for part in text.split(";") if part.strip()]
        else:
            found[key] = text.strip()
        return {name: value for name, value in found.items() if value}

    def shown(self, subject: str, definition: Definition, entry: Entry | None) -> dict[str, Any]:
        raw = entry.written.raw if entry else {}
        keys = raw if isinstance(raw, Mapping) and "file" in raw else {}
        chosen = {key: keys[key] for key in _TABLE if key in keys}
        present, choices = json.dumps(chosen) if chosen else "", self._choices()
        choices.setdefault(present, ", ".join(map(str, chosen.values())))
        table = Field(f"point:table:{subject}", "Table", present, choices)
        found: dict[str, Any] = {"subject": subject, "table": table, "fields": [], "more": []}
        found |= {"preview": None, "receipt": None, "notes": [], "error": "", "advice": []}
        if entry and keys:
            found["preview"] = preview = self._preview(entry, definition)
            found["fields"] = list(self._columns(subject, definition, keys, preview))
            found["more"] = list(_more(subject, definition, keys))
        return found | (self._read(entry, definition) if entry else {})

    def _axes(self, definition: Definition) -> Mapping[str, Axis]:
        versions = (*self.session.compared, *self.session.versions.values())
        return next(one.axes for one in versions if definition.name in one.definitions)

    def _preview(self, entry: Entry, definition: Definition) -> survey.Preview | None:
        if entry not in self._previews:
            self._previews = dict(list(self._previews.items())[-50:]) | {entry: None}
            axes = self._axes(definition)
            with suppress(Error, ValueError):  # Reading it will tell what is wrong.
                options = Options.model_validate(entry.written.raw)
                labels = [name for axis in definition.domain.axes for name in axes[axis].columns]
                sought = Sought.of(
                    [options.id, *options.columns.values(), *labels], [options.column]
                )
                path = entry.written.folder / str(options.file)
                self._previews[entry] = survey.preview(path, options, sought)
        return self._previews[entry]

    def _columns(
        self, subject: str, found: Definition, keys: Mapping[str, Any], seen: survey.Preview | None
    ) -> Iterator[Field]:
        first, *others = map(short, found.domain.axes)
        columns = [("column", "figures", keys.get("column"))]
        columns += [("id", f"{first} numbers", keys.get("id"))]
        named = keys.get("columns") if isinstance(keys.get("columns"), Mapping) else None
        columns += [(_LABELS_OF + axis, f"{axis}s", (named or {}).get(axis)) for axis in others]
        for key, what, chosen in columns:
            names = [*(seen.headings if seen else ()), str(chosen or "")]
            options = {"": "Find it by its heading"} | {name: name for name in names if name}
            label = f"Column of {what.replace('_', ' ')}"
            yield Field(f"point:{key}:{subject}", label, str(chosen or ""), options)

    def _read(self, entry: Entry, definition: Definition) -> dict[str, Any]:
        in_words = self.session.in_words
        try:
            reading = entry.read(definition, self._axes(definition))
        except Error as error:
            problem = error.problems[0]
            where = f"In {problem.place}: " if problem.place and problem.place.line else ""
            text = in_words(f"{where}{problem.message} {for_controls(problem.mend)}")
            advice = list(_advice(problem.mend))
            if " percent, write " in problem.mend:
                advice += [(label, json.dumps({"scale": by})) for by, label in _IN_PERCENT.items()]
            return {"error": text, "advice": advice}
        receipt = receipts.of_entry(entry)[0]
        totals = dict(zip(words.TOTALS, words.totals(receipt), strict=True))
        return {
            "receipt": {"Read": words.shape(receipt), **totals},
            "passed_over": receipt.passed_over,
            "notes": [in_words(for_controls(warning)) for warning in reading.warnings],
            "advice": [one for warning in reading.warnings for one in _advice(warning)],
        }


def _as_list(raw: object) -> list[Any]:
    return [] if raw is None else list(raw) if isinstance(raw, list) else [raw]


def _mapping(text: str) -> dict[str, Any]:
    try:
        return dict(json.loads(text or "{}"))
    except (ValueError, TypeError):
        raise Error("The request names no table.", "Load the page again.") from None


def _more(subject: str, definition: Definition, keys: Mapping[str, Any]) -> Iterator[Field]:
    idle = {"rates": definition.unit != "ratio", "amounts_in": definition.unit == "ratio"}
    idle |= dict.fromkeys(["first_year", "monthly"], len(definition.domain.axes) < 2)
    for key, (label, options) in _OPTIONS.items():
        text = "; ".join(map(str, _as_list(keys.get(key))))
        more = _IN_PERCENT if key == "scale" and definition.unit == "ratio" else {}
        if not idle.get(key):
            note = "Put a semicolon between two." * (key in _LISTS)
            yield Field(
                f"point:{key}:{subject}",
                label,
                text,
                options and {text: text} | options | more,
                note=note,
            )


def _advice(text: str) -> Iterator[tuple[str, str]]:
    """Each key that a message offers, as a button's words and its value."""
    for key, written in _KEY_IN_ADVICE.findall(text):
        if key in Options.model_fields and key not in ("file", "sheet", "column"):
            with suppress(Error):
                value = strict_yaml.parse(written, "advice").data
                label = _OPTIONS[key][0] if key in _OPTIONS else key.replace("_", " ").capitalize()
                yield f"{label}: {listed(_as_list(value), most=4)}", json.dumps({key: value})
