"""Splits the difference in a result among the changes between two versions."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from c3rules.analysis.results import Evaluation, all_warnings, values_as_json
from c3rules.analysis.whatif import shapley
from c3rules.analysis.whatif.hybrids import Hybrids
from c3rules.core.arrays import module_of
from c3rules.core.errors import Error, listed
from c3rules.core.machine import collector_paused

MOST_EXACT = 12
ORDERS = 100

Group = tuple[str, ...]


@dataclass(frozen=True)
class Share:
    names: list[str]
    title: str
    effect: float
    standard_error: float


@dataclass(frozen=True)
class Attribution:
    rule: str
    before: float
    after: float
    changes: list[Share]
    """The greatest effect first."""
    orders: int | None
    """How many orders of the changes were sampled, or None where the split is exact."""
    seed: int
    warnings: list[str]
    _evaluations: Sequence[Evaluation]

    def as_json(self) -> dict[str, Any]:
        return {
            "rule": self.rule,
            "versions": [evaluation.version.id for evaluation in self._evaluations],
            "changed": values_as_json(
                {n: v for e in self._evaluations for n, v in e.changed.items()}
            ),
            "from": self.before,
            "to": self.after,
            "changes": [vars(share) for share in self.changes],
            "exact": self.orders is None,
            "orders": self.orders,
            "seed": None if self.orders is None else self.seed,
            "warnings": self.warnings,
        }


class _Unworkable(Exception):
    """A coalition of changes that gives no result."""


class _Game:
    """The result for each coalition of groups of changes."""

    def __init__(self, hybrids: Hybrids, groups: Sequence[Group], ends: Sequence[float]) -> None:
        self.hybrids, self.groups = hybrids, groups
        self.everyone = (1 << len(groups)) - 1
        self.values: dict[int, float | None] = {self.everyone: ends[1], 0: ends[0]}

    def value(self, coalition: int) -> float | None:
        if coalition not in self.values:
            made = (name for group in self.members(coalition) for name in group)
            self.values[coalition] = self.hybrids.value(made)
        return self.values[coalition]

    def __call__(self, coalition: int) -> float:
        if (value := self.value(coalition)) is None:
            raise _Unworkable(coalition)
        return value

    def members(self, coalition: int) -> list[Group]:
        return [group for index, group in enumerate(self.groups) if coalition >> index & 1]

    def regrouped(self, unworkable: int) -> list[Group]:
        """The groups, with those that cause a failure joined to those that would mend it."""
        bits = [1 << index for index in range(len(self.groups))]
        cause = unworkable
        for bit in bits:
            cause &= ~bit if self.value(cause & ~bit) is None else cause
        tolerated = cause
        for bit in bits:
            tolerated |= bit if self.value(tolerated | bit) is None else 0
        joined = cause | self.everyone & ~tolerated
        whole = tuple(sorted(name for group in self.members(joined) for name in group))
        return sorted([whole, *self.members(self.everyone & ~joined)])


def number(evaluation: Evaluation, rule: str) -> float:
    """A result that must be one number."""
    (node,) = evaluation.require(rule)
    if not isinstance(node.value, Fraction | float):
        raise Error(f"{rule} is not a single number.", "Name an amount, a ratio or a count.")
    return float(node.value)


def why(first: Evaluation, second: Evaluation, rule: str, orders: int, seed: int) -> Attribution:
    for own, other in ((first, second), (second, first)):
        if rule in own.version.definitions and rule not in other.version.definitions:
            message = f"Only {own.version.id} has {rule}, so there is no difference to split."
            raise Error(message, "Name a result that both versions have.")
    ends = number(first, rule), number(second, rule)
    warnings = all_warnings([first, second])
    hybrids = Hybrids(first, second, rule)
    found = zip((hybrids.value(()), hybrids.value(hybrids.changed)), ends, strict=True)
    if all(a is not None and math.isclose(a, b, abs_tol=1e-9) for a, b in found):
        shares = _shares(hybrids, ends, orders, seed)
    else:
        names = [*hybrids.changed, *hybrids.companions(hybrids.changed)]
        shares = [Share(names, "All changes together", ends[1] - ends[0], 0)]
        warnings.append(
            "The difference cannot be split, because the filing's runs are selected by a parameter "
            "that only one of the versions has."
        )
    sampled = orders if len(shares) > MOST_EXACT else None
    return Attribution(rule, *ends, shares, sampled, seed, warnings, [first, second])


@collector_paused()
def _shares(hybrids: Hybrids, ends: Sequence[float], orders: int, seed: int) -> list[Share]:
    """Play the game until it meets no change that it left out, and no coalition that fails."""
    groups = _with_unseen([], hybrids)
    while True:
        game = _Game(hybrids, groups, ends)
        try:
            if len(groups) <= MOST_EXACT:
                effects, errors = shapley.exact(game, len(groups)), [0.0] * len(groups)
            else:
                effects, errors = shapley.sampled(game, len(groups), orders, seed)
        except _Unworkable as failure:
            groups = _with_unseen(groups, hybrids)
            groups = game.regrouped(failure.args[0]) if groups == game.groups else groups
            continue
        if (groups := _with_unseen(groups, hybrids)) == game.groups:
            shares = (
                Share([*group, *hybrids.companions(group)], _title(group, hybrids), effect, error)
                for group, effect, error in zip(groups, effects, errors, strict=True)
            )
            return sorted(shares, key=lambda share: -abs(share.effect))


def _with_unseen(groups: Sequence[Group], hybrids: Hybrids) -> list[Group]:
    """The groups, and one for each further change that has been read.

    A change that no evaluation reads cannot reach the result. A method's changes go together.
    """
    unseen = hybrids.read().difference(*groups)
    found = {*groups}
    for name in unseen:
        method = (
            n for n in hybrids.changed if hybrids.swapped(n) and module_of(n) == module_of(name)
        )
        found.add(tuple(method) if hybrids.swapped(name) else (name,))
    return sorted(found)


def _title(group: Group, hybrids: Hybrids) -> str:
    titles: dict[str, None] = {}
    for name in group:
        old, new = hybrids.before[name], hybrids.after[name]
        if hybrids.swapped(name):
            first, second = (set(end.modules) for end in hybrids.union.ends)
            old_modules, new_modules = (
                listed(sorted(m for m in own if m.startswith(module_of(name))))
                for own in (first - second, second - first)
            )
            titles[f"The method: {old_modules} to {new_modules}"] = None
        elif not old.formula and not new.formula and not new.domain.axes:
            stated = [found.stated for found in (old, new)]
            brief = [text.partition(" (")[0] for text in stated]
            titles[f"{new.title}: {' to '.join(stated if brief[0] == brief[1] else brief)}"] = None
        else:
            brought = [
                hybrids.union.definitions[n].title
                for n in new.reads + old.reads
                if n in hybrids.companions([name])
            ]
            reading = f", which reads '{brought[0]}'" if brought else ""
            what = "formula" if old.formula or new.formula else "table"
            titles[f"{new.title}: another {what}{reading}"] = None
    return listed(titles, "with") if len(titles) < 3 else "; ".join(titles)
