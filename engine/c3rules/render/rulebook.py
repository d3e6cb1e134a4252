"""The rulebook itself in the terminal: its versions, and what `check` found."""

from __future__ import annotations

from c3rules.analysis.proof.report import CheckReport
from c3rules.core.values import counted, show
from c3rules.render.figures import ABSENT
from c3rules.render.layout import table, wrapped
from c3rules.rulebook.definitions import Definition, Parameter
from c3rules.rulebook.library import Rulebook


def chosen(definition: Definition | None) -> str:
    """What a version chooses for a parameter."""
    if not isinstance(definition, Parameter):
        return ABSENT
    if definition.formula:
        return "varies"
    return "open" if definition.value is None else show(definition.value, definition.unit)


def versions(book: Rulebook) -> list[str]:
    lines = [*wrapped(book.index.title), ""]
    for version in book.versions:
        parent = f"; extends {version.parent.id}" if version.parent else ""
        lines += wrapped(f"{version.id} ({version.status}{parent})", indent=4)
        lines += wrapped(version.title, "    ")
    names = book.index.main_choices
    rows = [[v.id, *(chosen(v.definitions.get(name)) for name in names)] for v in book.versions]
    header = ["Main choices", *(book.declared[name].title for name in names)]
    return [*lines, "", *table(header, rows)] if names else lines


def check(report: CheckReport) -> list[str]:
    origins = ("published", "derived", "snapshot")
    rows = [
        [one.version, *(str(one.cases.get(o, 0)) for o in origins), str(len(one.failures))]
        for one in report.versions
    ]
    lines = table(["Golden cases", *(o.title() for o in origins), "Failures"], rows)
    failures = [failure for one in report.versions for failure in one.failures]
    for f in failures:
        lines += ["", *wrapped(f"{f.case}, under {f.version} ({f.place})", "Failed: ", 2)]
        lines += wrapped(f"{f.rule}: expected {f.expected}, and got {f.found}", "  ", 4)
    return [*lines, "", "Passed." if report.passed else f"{counted(len(failures), 'failure')}."]
