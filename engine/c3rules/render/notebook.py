"""Each result in a few words, and as a table or a chart in a notebook."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from markupsafe import Markup

from c3rules.analysis.audit.tieout import TieOut
from c3rules.analysis.audit.verify import Verification
from c3rules.analysis.claims.proof import Proof
from c3rules.analysis.explanation import Explanation
from c3rules.analysis.formulas import ResultFormula
from c3rules.analysis.overview import VersionList
from c3rules.analysis.proof.report import CheckReport
from c3rules.analysis.receipts import Inspection
from c3rules.analysis.results import Comparison, Result, all_supplied
from c3rules.analysis.study.run import Study
from c3rules.analysis.whatif.diff import Diff
from c3rules.analysis.whatif.solve import Solution
from c3rules.analysis.whatif.sweep import Sweep
from c3rules.analysis.whatif.why import Attribution
from c3rules.core.arrays import Array
from c3rules.core.display import Displayed, Table, html_of, summary_of, table_of
from c3rules.core.errors import Error, listed
from c3rules.core.values import counted
from c3rules.render import claims, formulas, frames, outline, study, tieout  # noqa: F401 (frames registers)
from c3rules.render.figures import labelled
from c3rules.render.results import SUPPLIED, definition_among
from c3rules.render.templating import rendered

_MOST_ROWS = 60


def _warned(count: int) -> str:
    return f", with {counted(count, 'warning')}" if count else ""


@summary_of.register
def _in_a_few_words(found: Displayed) -> str:
    match found:
        case Result():
            return f"{counted(len(found._evaluation.values), 'result')} under {found.version}"
        case Comparison():
            return f"{counted(len(found._names), 'result')} under {listed(found.versions, most=4)}"
        case Explanation():
            return f"{found.rule} = {found._step.definition.domain.show(found._step.shown)}"
        case Diff():
            return f"{counted(len(found.changes), 'change')} from {' to '.join(found.versions)}"
        case Attribution():
            ends = f"from {found.before:,.7g} to {found.after:,.7g}"
            return f"{found.rule} {ends}, in {counted(len(found.changes), 'change')}"
        case Sweep():
            return f"{found.rule} at {counted(found.values.size, 'point')}"
        case Solution():
            return f"{found.name} = {found.solution:,.7g}" if found.solutions else found.status
        case Study():
            return (
                f"{counted(len(found.companies), 'filing')} under {listed(found.versions, most=4)}"
            )
        case TieOut():
            return tieout.conclusion(found)
        case ResultFormula():
            return f"{found.rule} under {found.version}, in {counted(len(found.names), 'name')}"
        case Inspection():
            return counted(len(found.inputs), "input") + _warned(len(found.warnings))
        case Verification():
            return "verified" if found.verified else counted(len(found.differences), "difference")
        case CheckReport():
            return "passed" if found.passed else "failed"
        case Proof():
            return found.verdict
        case VersionList():
            return counted(len(found), "version")
    return counted(len(table_of(found).rows), "row")


def _cell(value: Any) -> str:
    if isinstance(value, float):
        return f"{value:,.2f}" if abs(value) >= 1000 else f"{value:.6g}"
    text = listed(value) if isinstance(value, list) else "" if value is None else str(value)
    return text if len(text) <= 200 else f"{text[:200]}..."


def _shown(found: Displayed, *, table: Table | None = None, content: str = "") -> str:
    """No figure is shown without its warnings, and what was supplied."""
    supplied: Sequence[str] = getattr(found, "supplied", ())
    notes = [f"Supplied in the filing, and not worked out: {listed(supplied)}."] * bool(supplied)
    return rendered(
        "notebook.html",
        summary=summary_of(found),
        content=content,
        table=table,
        rows=[list(map(_cell, row)) for row in table.rows[:_MOST_ROWS]] if table else [],
        notes=[*notes, *getattr(found, "warnings", ())],
    )


@html_of.register
def _as_a_table(found: Displayed) -> str:
    return _shown(found, table=table_of(found))


@html_of.register
def _results(found: Result | Comparison) -> str:
    evaluations = [found._evaluation] if isinstance(found, Result) else found._evaluations
    names = list(evaluations[0].asked) if isinstance(found, Result) else found._names
    if any(isinstance(one.values.get(name), Array) for one in evaluations for name in names):
        return _as_a_table(found)
    supplied, rows = all_supplied(evaluations), []
    for name in names:
        definition = definition_among(name, evaluations)
        texts = labelled([one.values.get(name) for one in evaluations], definition.domain)
        rows.append([definition.title + f" {SUPPLIED}" * (name in supplied), name, *texts])
    headings = ["Result", "Name", *(one.version.short_name for one in evaluations)]
    return _shown(found, table=Table(headings, rows, 2))


@html_of.register
def _tree(found: Explanation) -> str:
    return _shown(found, content=Markup("<pre>{}</pre>").format("\n".join(outline.outline(found))))


@html_of.register
def _verdict(found: Proof) -> str:
    return _shown(found, content=Markup("<pre>{}</pre>").format("\n".join(claims.verdict(found))))


@html_of.register
def _formula(found: ResultFormula) -> str:
    content = Markup("{}<p>{}</p>").format(formulas.typeset(found), formulas.assumptions(found))
    return _shown(found, content=content)


@html_of.register
def _study(found: Study) -> str:
    """Like the terminal's summary, it names no company."""
    lines = study.summary(found, names=False)
    return _shown(found, content=Markup("<pre>{}</pre>").format("\n".join(lines)))


@html_of.register
def _waterfall(found: Attribution) -> str:
    from c3rules.render.charts import style, waterfall

    chart = waterfall.waterfall(found, found._evaluations[1].version.index.better(found.rule))
    return _shown(found, table=table_of(found), content=Markup(style.svg(style.finished(chart))))


@html_of.register
def _plot(found: Sweep) -> str:
    from c3rules.render.charts import style, sweep

    with suppress(Error):  # It has too many lines, or is not of numbers.
        return _shown(found, content=Markup(style.svg(sweep.plot(found, None))))
    return _as_a_table(found)
