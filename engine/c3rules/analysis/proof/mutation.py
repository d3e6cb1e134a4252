"""Changes each parameter and operator in turn, to find the changes that no golden case notices."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from pathlib import Path
from typing import Any

import numpy as np

from c3rules.analysis.proof.cases import SURVIVORS, Case
from c3rules.backends.calculation import Calculation
from c3rules.backends.usage import nodes_behind
from c3rules.core import strict_yaml
from c3rules.core.arrays import Array
from c3rules.core.progress import Progress
from c3rules.core.schema import Format, Schema, validate
from c3rules.core.values import Value, show
from c3rules.formula.printing import printed
from c3rules.formula.tree import Call, Constant, Expr, Given, rewrite, walk
from c3rules.plan.context import Override
from c3rules.rulebook.definitions import Definition, Parameter
from c3rules.rulebook.domain import Domain
from c3rules.rulebook.version import Version

_PAIRS = ("+ -", "* /", "Max Min", "and or", "== !=", "floor ceiling", "lowest highest", "sum mean")
_SWAPS: dict[str, Sequence[str]] = {
    **{a: [b] for pair in _PAIRS for a, b in (pair.split(), pair.split()[::-1])},
    "<": ["<=", ">="],
    "<=": ["<", ">"],
    ">": [">=", "<="],
    ">=": [">", "<"],
    "**": ["*"],
    "running_product": ["running_sum"],
    "running_sum": ["remaining_sum"],
    "remaining_sum": ["running_sum"],
    "remaining_highest": ["remaining_sum"],
    "product": ["sum"],
}
_DROPPED = ("negative", "not", "Abs", "sqrt", "exp", "log", "floor", "ceiling")
_NUDGE = Fraction(1, 100)


class ReasonSchema(Schema):
    reason: str
    changes: dict[str, list[str]]


class SurvivorsSchema(Schema):
    format: Format
    survivors: list[ReasonSchema] = []


@dataclass(frozen=True)
class Survivor:
    name: str
    set_by: str
    change: str
    reason: str | None


@dataclass(frozen=True)
class Mutation:
    tried: int
    survivors: list[Survivor]


@dataclass(frozen=True)
class _Mutant:
    original: Definition
    change: str
    fields: dict[str, Any]

    def applies_to(self, definition: Definition) -> bool:
        """Whether this is the very value or formula that was changed, and no later one."""
        if "formula" in self.fields:
            return definition.formula is self.original.formula
        return definition.place == self.original.place


def mutate(
    versions: Sequence[Version],
    started: Sequence[tuple[Case, Calculation]],
    folder: Path,
    progress: Progress,
) -> Mutation:
    """`started` holds the cases that pass, each with the calculation in which it was run."""
    touching: defaultdict[str, list[tuple[Case, Calculation]]] = defaultdict(list)
    for case, calculation in started:
        roots = (calculation.evaluate(entry.name).node for entry in case.expected)
        used = nodes_behind(calculation.interpreter, roots, decisions=True)
        for name in {node.owner.name for node in used} - case.settings.keys():
            touching[name].append((case, calculation))
    reasons = _reasons(folder / SURVIVORS)
    mutants = list(_mutants(versions))
    survivors = []
    for done, mutant in enumerate(mutants, 1):
        name = mutant.original.name
        if not any(_notices(case, calculation, mutant) for case, calculation in touching[name]):
            reason = reasons.get((name, mutant.change))
            survivors.append(Survivor(name, mutant.original.set_by, mutant.change, reason))
        progress(done, len(mutants))
    return Mutation(len(mutants), survivors)


def _notices(case: Case, calculation: Calculation, mutant: _Mutant) -> bool:
    definition = calculation.definition(mutant.original.name)
    if not mutant.applies_to(definition):
        return False
    changed = calculation.with_overrides([Override(replace(definition, **mutant.fields))])
    with calculation.scratch():
        return any(case.failures(changed))


def _reasons(path: Path) -> dict[tuple[str, str], str]:
    recorded = validate(SurvivorsSchema, strict_yaml.load(path)).survivors if path.exists() else []
    return {
        (name, change): one.reason
        for one in recorded
        for name, changes in one.changes.items()
        for change in changes
    }


def _mutants(versions: Sequence[Version]) -> Iterator[_Mutant]:
    seen: set[object] = set()
    for definition in (d for version in versions for d in version.definitions.values()):
        key = definition.name, definition.place
        if isinstance(definition, Parameter) and definition.value is not None and key not in seen:
            seen.add(key)
            others = _other_values(definition.value, definition.domain)
            if definition.from_file and isinstance(table := definition.value, Array):
                others = iter(
                    [("every value 1% less", Array(table.axes, table.data * (1 - _NUDGE)))]
                )
            for words, value in others:
                yield _Mutant(definition, words, {"value": value})
        if (formula := definition.formula) and formula not in seen:
            seen.add(formula)
            told: Counter[str] = Counter()
            for part, other in _other_parts(formula.expr):
                told[words := f"{printed(part)} -> {printed(other)}"] += 1
                words += f" (number {told[words]})" if told[words] > 1 else ""
                expr = rewrite(formula.expr, _putting(other, part))
                yield _Mutant(definition, words, {"formula": replace(formula, expr=expr)})


def _putting(new: Expr, old: Expr) -> Callable[[Expr], Expr | None]:
    return lambda part: new if part is old else None


def _other_values(value: Value, domain: Domain) -> Iterator[tuple[str, Value]]:
    others: Sequence[Value] = ()
    if isinstance(value, Array):
        for index in np.ndindex(value.data.shape):
            at = ", ".join(str(own[i]) for own, i in zip(value.axes.values(), index, strict=True))
            for words, other in _other_values(value.data.item(index), domain):
                data = value.data.copy()
                data[index] = other
                yield f"at {at}, {words}", Array(value.axes, data)
        return
    if isinstance(value, bool):
        others = [not value]
    elif isinstance(value, str):
        others = [choice for choice in domain.choices if choice != value]
    elif isinstance(value, Fraction):
        step = 1 if domain.unit == "count" else abs(value) * _NUDGE or _NUDGE
        others = [other for other in (value - step, value + step) if domain.holds(other)]
    for other in others:
        yield f"{show(value, domain.unit)} -> {show(other, domain.unit)}", other


def _other_parts(expr: Expr) -> Iterator[tuple[Expr, Expr]]:
    for part in walk(expr):
        if isinstance(part, Call):
            yield from ((part, replace(part, function=f)) for f in _SWAPS.get(part.function, ()))
            if part.function in _DROPPED:
                yield part, part.arguments[0]
            for index in range(0, len(part.arguments) - 1, 2) if part.function == "If" else ():
                parts = list(part.arguments)
                parts[index] = Call("not", (parts[index],), "")
                yield part, replace(part, arguments=tuple(parts))
        elif isinstance(part, Given):
            for kept in ([s for s in part.settings if s is not gone] for gone in part.settings):
                yield part, replace(part, settings=tuple(kept)) if kept else part.body
        elif isinstance(part, Constant) and isinstance(part.value, bool):
            yield part, Constant(not part.value, show(not part.value, "flag"))
        elif isinstance(part, Constant) and isinstance(part.value, Fraction):
            whole = part.value.denominator == 1 and not part.text.endswith("%")
            number = part.value + 1 if whole else part.value * (1 - _NUDGE) or _NUDGE
            yield part, Constant(number, show(number, "count"))
