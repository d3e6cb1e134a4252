"""Splits the change between two filings, each under its own version, among data and rules."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from fnmatch import fnmatchcase
from typing import TypeVar

from c3rules.analysis.results import Evaluation, all_warnings
from c3rules.analysis.whatif import filings
from c3rules.analysis.whatif.hybrids import Group, Hybrids, Kind
from c3rules.analysis.whatif.why import Attribution, attributed, ends_of
from c3rules.backends.calculation import Calculation
from c3rules.core.errors import Place, listed
from c3rules.rulebook.definitions import Rule
from c3rules.rulebook.index import DataGroupSchema
from c3rules.rulebook.library import Rulebook
from c3rules.rulebook.version import reach

T = TypeVar("T")


def bridge(
    first: Evaluation, second: Evaluation, rule: str, book: Rulebook, orders: int, seed: int
) -> Attribution:
    for which, evaluation in (("first", first), ("second", second)):
        if rule in first.version.definitions.keys() & second.version.definitions.keys():
            _require(evaluation, rule, which)
    ends = ends_of(first, second, rule)
    own = [
        f"{warning} (In the {which} filing.)"
        for which, evaluation in (("first", first), ("second", second))
        for warning in all_warnings([evaluation])
    ]
    if len({first.filing.company, second.filing.company}) > 1:
        names = listed(f"'{one.filing.company}'" for one in (first, second))
        own.append(f"The filings have different company names: {names}.")
    hybrids = _TwoFilings(first, second, rule, book.index.data_groups)
    found = attributed(hybrids, ends, orders, seed)
    shares = [
        replace(one, includes_data=one.kind == "rule" and bool(hybrids.differing & {*one.names}))
        for one in found.changes
    ]
    joined = [
        f"These give no result apart, so they are one change: {share.title}."
        for share in shares
        if share.includes_data
    ]
    warnings = [*own, *hybrids.notes, *joined, *found.warnings]
    return replace(found, changes=shares, warnings=warnings, _is_bridge=True)


def _require(evaluation: Evaluation, rule: str, which: str) -> None:
    """What a filing lacks has no place, so the error must say which filing it is."""
    step = evaluation.calculation.evaluate(rule)
    if not step.has_value:
        version = evaluation.version.id
        raise step.gap.error(f"To work out {rule} under {version}, the {which} filing lacks:")


class _TwoFilings(Hybrids):
    """Besides the changes to the rules, each group of data may come from the second filing."""

    def __init__(
        self, first: Evaluation, second: Evaluation, rule: str, groups: Sequence[DataGroupSchema]
    ) -> None:
        super().__init__(first, second, rule)
        union, self.notes = self.union, list[str]()
        self.filings = first.filing, second.filing
        graphs = union.reads, union.depends_on, *(one.selected_by for one in self.filings)
        names = sorted(reach([rule], *graphs) & union.definitions.keys() - self.figures.keys())
        self.differing = {name for name in names if filings.differ(name, first, second)}
        self.groups: defaultdict[str, list[str]] = defaultdict(list)
        """By title, which has brackets so that it is never the name of a changed rule."""
        for name in sorted(self.differing):
            self.groups[f"[{self._group_of(name, groups)}]"].append(name)
        self.selectors: set[str] = set()
        """The changed parameters whose effect on the runs is counted as data."""
        for name in self.changed:
            if pinned := filings.pinned(self.filings, name, self.differing, first, second):
                self.filings = pinned
                self.selectors.add(name)
                self.notes.append(
                    f"'{union.definitions[name].title}' changed, and the filings do not both have "
                    "a run for each value. So the effect of that on the runs is counted as data."
                )
        self.changed = [*self.changed, *self.groups]
        self._calculations: dict[frozenset[str], Calculation] = {}

    def _group_of(self, name: str, groups: Sequence[DataGroupSchema]) -> str:
        for names in ([name], self._replaced_by(name)):
            for group in groups:
                if any(fnmatchcase(one, pattern) for one in names for pattern in group.names):
                    return group.title
        definition = self.union.definitions[name]
        return definition.title + ", as supplied" * isinstance(definition, Rule)

    def _replaced_by(self, name: str) -> set[str]:
        """The figures that only one filing has, beneath a rule that only the other supplies."""
        first, second = (one.entries.keys() for one in self.filings)
        others = second - first if name in first - second else first - second
        return others & reach([name], self.union.reads) if name in first ^ second else set()

    def calculation(self, made: Sequence[str]) -> Calculation:
        taken = frozenset(name for key in made for name in self.groups.get(key, ()))
        if taken not in self._calculations:
            first, second = self.filings
            filing = replace(
                first,
                business=self._business(taken),
                entries=_mixed(first.entries, second.entries, taken, self.differing),
                elections=_mixed(first.elections, second.elections, taken, self.differing),
            )
            self._calculations[taken] = Calculation.start(self.union, filing, self.figures)
        return self._calculations[taken]

    def _business(self, taken: frozenset[str]) -> Mapping[str, Place]:
        """Between the two filings, a kind that only one has may well lack its figures."""
        first, second = (one.business for one in self.filings)
        if not taken or taken == self.differing:
            return second if taken else first
        return {kind: place for kind, place in first.items() if kind in second}

    def with_unseen(self, groups: Sequence[Group]) -> list[Group]:
        absent = self.groups.keys() - {key for group in groups for key in group}
        return sorted([*super().with_unseen(groups), *((key,) for key in absent)])

    def _rules_in(self, group: Iterable[str]) -> Group:
        return tuple(name for name in group if name not in self.groups)

    def kind(self, group: Group) -> Kind:
        """A selector that cannot change without its runs is data, as they are."""
        rules = self._rules_in(group)
        has_data = len(rules) < len(group)
        return "data" if has_data and self.selectors.issuperset(rules) else "rule"

    def names(self, group: Group) -> list[str]:
        data = (name for key in group for name in self.groups.get(key, ()))
        return [*data, *super().names(self._rules_in(group))]

    def titles(self, group: Group) -> list[str]:
        data = (key[1:-1] for key in group if key in self.groups)
        return [*data, *super().titles(self._rules_in(group))]


def _mixed(
    first: Mapping[str, T], second: Mapping[str, T], taken: frozenset[str], differing: set[str]
) -> dict[str, T]:
    """A figure that the result cannot read may still tell it what business the company has, so
    those come from the second filing once all else does."""
    if differing and taken == differing:
        return dict(second)
    kept = {name: own for name, own in first.items() if name not in taken}
    return kept | {name: own for name, own in second.items() if name in taken}
