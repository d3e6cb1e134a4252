"""The tables and charts of a report."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Any

from c3rules.analysis import exhibits
from c3rules.analysis.receipts import of_what_was_read
from c3rules.analysis.results import Comparison, Evaluation
from c3rules.analysis.whatif.why import Attribution
from c3rules.backends.trace import Step
from c3rules.core.release import release
from c3rules.core.values import Unit, Value, show
from c3rules.filing.load import VALUATION_DATE
from c3rules.render import receipts
from c3rules.render.charts.distribution import histograms
from c3rules.render.charts.waterfall import bars
from c3rules.render.figures import figures, signed
from c3rules.render.html.steps import Figure, Steps
from c3rules.render.results import definition_among, missing
from c3rules.render.templating import rendered
from c3rules.rulebook.definitions import Definition
from c3rules.rulebook.library import Rulebook

Line = tuple[str, list[Figure]]
_SHAPLEY = "Its effect is averaged over {} in which the changes can be made (its Shapley share)."


@dataclass
class Page:
    comparison: Comparison
    book: Rulebook
    pairs: Sequence[tuple[Evaluation, Evaluation]]
    """The versions to draw waterfalls between."""
    steps: Steps = field(default_factory=Steps)

    @property
    def evaluations(self) -> Sequence[Evaluation]:
        return self.comparison._evaluations

    def definition(self, name: str) -> Definition:
        return definition_among(name, self.evaluations)

    def line(self, title: str, steps: Sequence[Step | None], *, changes: bool = False) -> Line:
        unit: Unit = next((step.definition.unit for step in steps if step), "count")
        values = [step.shown if step else None for step in steps]
        base = values[0] if changes and isinstance(values[0], Fraction | float) else None
        moved = [
            v - base if base is not None and isinstance(v, Fraction | float) and v != base else None
            for v in values
        ]
        cells = zip(steps, figures(values, unit), signed(moved, unit, values), strict=True)
        return title, [self.steps.figure(*cell) for cell in cells]

    def lines(self, names: Sequence[str], *, changes: bool = False) -> Iterator[Line]:
        for name in names:
            if any(name in e.version.definitions for e in self.evaluations):
                steps = [exhibits.found(evaluation, name) for evaluation in self.evaluations]
                yield self.line(self.definition(name).title, steps, changes=changes)

    def choices(self) -> list[Line]:
        names = self.book.index.main_choices
        rows = ([exhibits.found(e, name) for e in self.evaluations] for name in names)
        return [
            (self.definition(name).title, [self.steps.figure(step) for step in steps])
            for name, steps in zip(names, rows, strict=True)
            if any(steps)
        ]

    def waterfall(self, found: Attribution) -> dict[str, Any]:
        found = replace(found, changes=[share for share in found.changes if share.effect])
        definition, (first, second) = self.definition(found.rule), found._evaluations
        ends = self.line("", [exhibits.found(e, found.rule) for e in (first, second)])[1]
        effects = signed(
            [s.effect for s in found.changes],
            definition.unit,
            [found.before, found.after],
            finer=True,
        )
        method = _SHAPLEY.format(f"{found.orders} random orders" if found.orders else "every order")
        rows = [(first.version.id, ends[0])]
        for share, text in zip(found.changes, effects, strict=True):
            steps = [
                n for name in share.names for e in (first, second) if (n := exhibits.found(e, name))
            ]
            statement = f"Effect on {found.rule}: {text}"
            rows.append(
                (
                    share.title,
                    Figure(
                        text,
                        self.steps.worded(second.version.id, share.title, statement, method, steps),
                    ),
                )
            )
        rows.append((second.version.id, ends[1]))
        title = f"{definition.title}: from {first.version.id} to {second.version.id}"
        return {
            "title": title,
            "rows": list(zip(rows, bars(found), strict=True)),
            "orders": found.orders,
        }

    def distributions(self) -> Iterator[dict[str, Any]]:
        for wanted in self.book.index.report.distributions:
            if tails := list(exhibits.tails(self.evaluations, wanted)):
                plots = histograms(tails, self.definition(wanted.values).unit)
                yield {
                    "title": wanted.title,
                    "plots": [(plot, self.facts(plot.tail)) for plot in plots],
                }

    def facts(self, tail: exhibits.Tail) -> list[Line]:
        return [
            self.line(n.definition.title, [n]) for n in (tail.level, tail.mean, tail.error) if n
        ]

    def by_year(self) -> Iterator[dict[str, Any]]:
        for wanted in self.book.index.report.by_year:
            columns = [
                exhibits.by_year(evaluation, wanted, self.book) for evaluation in self.evaluations
            ]
            if years := sorted({year for column in columns for year in column}):
                yield {
                    "title": wanted.title,
                    "rows": [
                        self.line(str(year), [c.get(year) for c in columns]) for year in years
                    ],
                }

    def stated(self, values: Mapping[str, Value | None]) -> list[tuple[str, str, str]]:
        found = ((self.definition(name), value) for name, value in values.items())
        return [
            (d.title, d.name, "none" if value is None else show(value, d.unit))
            for d, value in found
        ]

    def results(self) -> dict[str, Any]:
        """What the report and the workbench both show."""
        evaluations = self.evaluations
        explained = self.book.index.report.explain
        splits = list(exhibits.waterfalls(self.pairs, explained))
        return {
            "versions": [evaluation.version for evaluation in evaluations],
            "in_short": list(
                self.lines(
                    [name for name in explained if name in self.comparison._names], changes=True
                )
            ),
            "choices": self.choices(),
            "results": list(self.lines(self.comparison._names, changes=True)),
            "waterfalls": [self.waterfall(one) for one in splits if not isinstance(one, str)],
            "distributions": list(self.distributions()),
            "warnings": [
                *self.comparison.warnings,
                *(one for one in splits if isinstance(one, str)),
            ],
            "missing": "\n".join(missing(evaluations)).strip(),
            "changed": self.stated({n: v for e in evaluations for n, v in e.changed.items()}),
            "assumed": self.stated({n: v for e in evaluations for n, v in e.assumed().items()}),
        }


def report(comparison: Comparison, book: Rulebook) -> bytes:
    first, *others = comparison._evaluations
    page = Page(comparison, book, [(first, other) for other in others])
    disclosed = exhibits.listed_results(page.evaluations, book.index.report.disclosures)
    today = exhibits.found(first, VALUATION_DATE)
    return rendered(
        "report.html",
        **page.results(),
        by_year=list(page.by_year()),
        disclosures=[
            page.line(page.definition(name).title, steps) for name, steps in disclosed.items()
        ],
        receipts=[
            (
                one,
                receipts.run(one),
                receipts.source(one),
                receipts.shape(one),
                receipts.totals(one),
            )
            for one in of_what_was_read(first.filing)
            if one.shape and (one.total is not None or not one.table)
        ],
        index=book.index,
        company=first.filing.company,
        today=today and today.value,
        release=release(),
        steps=page.steps,
    ).encode()
