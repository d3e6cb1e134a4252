"""The tree behind a number."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from typing import Any

from c3rules.analysis import focus
from c3rules.analysis.results import Evaluation, all_warnings, values_as_json
from c3rules.core.arrays import Array, short
from c3rules.core.values import NUMERIC, Unkept, Value, as_json, labels_of, plain, show
from c3rules.evaluate.trace import Gap, Node
from c3rules.formula.functions import FUNCTIONS
from c3rules.formula.printing import printed
from c3rules.formula.tree import INHERITED, Call, Expr, Name, rewrite
from c3rules.rulebook.definitions import Parameter

_LISTED_WHOLE = 20


@dataclass(eq=False)
class Explanation:
    """One step of a derivation, with the steps that it uses."""

    _node: Node
    uses: list[Explanation] = field(default_factory=list)
    """Empty where the step was met before, or lies at the depth asked for."""
    warnings: list[str] = field(default_factory=list)
    at: dict[str, Any] = field(default_factory=dict)
    _evaluation: Evaluation | None = None

    @property
    def rule(self) -> str:
        return self._node.name

    @property
    def kind(self) -> str:
        """rule, parameter, input or supplied."""
        return self._node.kind

    @property
    def value(self) -> Any:
        return plain(self._node.shown)

    @property
    def formula(self) -> str | None:
        formula = self._node.definition.formula
        return formula.text if formula and self._node.worked else None

    @property
    def worked(self) -> str | None:
        """The branch of the formula that was taken, with its numbers put in."""
        return worked(self._node)

    @property
    def remarks(self) -> list[str]:
        """Which branch, floor or cap applied, and what makes up a tail."""
        return remarks(self._node)

    @property
    def source(self) -> str | None:
        source = self._node.definition.source
        return str(source) if source else None

    @property
    def set_by(self) -> str:
        return self._node.definition.set_by

    def __repr__(self) -> str:
        return f"Explanation({self.rule!r}, {self.value!r})"

    def as_json(self) -> dict[str, Any]:
        node, definition = self._node, self._node.definition
        value, source = node.shown, definition.source
        found = {
            "rule": self.rule,
            "title": definition.title,
            "kind": self.kind,
            "value": _summed_up(value, definition.unit in NUMERIC),
            "unit": definition.unit,
            "formula": self.formula,
            "worked": self.worked,
            "remarks": self.remarks,
            "given": {name: _summed_up(v, True) for name, v in given(node).items()},
            "origin": node.origin or None,
            "source": source and asdict(source),
            "reading": definition.reading or None,
            "note": definition.note or None,
            "set_by": self.set_by,
            "uses": [step.as_json() for step in self.uses],
        }
        if isinstance(value, Array) and value.data.size <= _LISTED_WHOLE:
            found["axes"] = labels_of(value)
        if self._evaluation:
            found["version"] = self._evaluation.version.id
            found["changed"] = values_as_json(self._evaluation.changed)
            found["at"] = self.at
            found["warnings"] = self.warnings
        return found


def explain(
    evaluation: Evaluation, name: str, depth: int | None, written: Mapping[str, object]
) -> Explanation:
    at = focus.narrow(evaluation, name, written)
    (root,) = evaluation.require(name)
    focus.require_labels(root, at)
    opened: set[Node] = set()
    seen: dict[Node, Node] = {}

    def step(node: Node, level: int) -> Explanation:
        if node not in seen:
            seen[node] = focus.focused(node, at)
        if node in opened or level == depth:
            return Explanation(seen[node])
        opened.add(node)
        return Explanation(seen[node], [step(used, level + 1) for used in node.uses])

    top = step(root, 0)
    where = {short(axis): label for axis, label in at.items()}
    return Explanation(top._node, top.uses, all_warnings([evaluation]), where, evaluation)


def given(node: Node) -> dict[str, Value]:
    """The values that a `given` put in, and that bear on this node."""
    return {
        name: override.value
        for name, override in node.scope.overrides.items()
        if override.owner and override.value is not None and node.name in override.affects
        if name != node.name
    }


def applied(node: Node) -> Expr | None:
    """The formula with each If that took one branch replaced by that branch."""
    if not node.definition.formula or not node.worked or isinstance(node.value, Unkept):
        return None
    if node.periods and len({id(step.call) for step in node.steps}) < len(node.steps):
        return None  # Each period has its own branches and numbers.
    taken = {}
    for step in node.steps:
        if step.call.function == "If" and Array not in map(type, step.arguments[:-1:2]):
            last = max(index for index, value in enumerate(step.arguments) if value is not None)
            taken[id(step.call)] = step.call.arguments[last]

    def branch(part: Expr) -> Expr | None:
        return rewrite(taken[id(part)], branch) if id(part) in taken else None

    return rewrite(node.definition.formula.expr, branch)


def worked(node: Node) -> str | None:
    definition = node.definition

    def instead(part: Expr) -> str | None:
        value: Value | Gap | None = None
        unit = definition.unit
        if used := node.parts.get(id(part)):
            value, unit = used.value, used.definition.unit
        elif (
            isinstance(part, Call)
            and part.function == "previous"
            and (earlier := part.arguments[0])
        ):
            value = next((s.result for s in node.steps if s.call.arguments[0] is earlier), None)
            unit = node.scope.definition(part.names[0]).unit
        elif part == Name(INHERITED, "") and isinstance(definition, Parameter):
            value = definition.value
        if value is None or isinstance(value, Array | Gap | Unkept):
            return None
        return f"'{value}'" if unit == "choice" else show(value, unit)

    return printed(expr, instead) if (expr := applied(node)) else None


def remarks(node: Node) -> list[str]:
    if node.periods and applied(node) is None:
        return ["It is worked out one period at a time. Use --at to see one."]
    found = (remark(s) for s in node.steps if (remark := FUNCTIONS[s.call.function].remark))
    return [text for text in dict.fromkeys(found) if text]


def _summed_up(value: Value, numeric: bool) -> Any:
    if not isinstance(value, Array) or value.data.size <= _LISTED_WHOLE:
        return as_json(value)
    summary: dict[str, Any] = {"shape": {short(a): len(labels) for a, labels in value.axes.items()}}
    if numeric:
        data = value.floats
        summary |= {"min": float(data.min()), "mean": float(data.mean()), "max": float(data.max())}
    return summary
