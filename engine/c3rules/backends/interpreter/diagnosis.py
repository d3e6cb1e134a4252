"""Follows undefined elements back to the nodes at which they arise."""

from __future__ import annotations

from dataclasses import dataclass
from weakref import WeakKeyDictionary

from c3rules.backends.interpreter.operations import is_branch, routes
from c3rules.backends.interpreter.results import Evaluator, Partial, Unlabelled
from c3rules.core.arrays import Array, Misaligned
from c3rules.core.errors import Error
from c3rules.formula.functions.flags import Flags, any_along, anywhere, both, either, opposite
from c3rules.plan.context import Named
from c3rules.plan.nodes import Column, Node, Select, Unavailable, Verdict
from c3rules.rulebook.definitions import Check


@dataclass
class Cause:
    node: Node
    """The node at fault, or the rule that `verdict` refuses."""
    evaluator: Evaluator
    where: Flags = True
    error: Error | None = None
    verdict: Verdict | None = None

    @property
    def is_lack(self) -> bool:
        """Whether something is only missing, and nothing is wrong."""
        if self.verdict:
            return isinstance(check := self.verdict.owner, Check) and check.severity == "blank"
        if isinstance(self.node, Unavailable):
            return not self.node.gap.problems
        return isinstance(self.node, Column) and not self.error


def causes(evaluator: Evaluator, node: Node) -> list[Cause]:
    """In the order of the formulas, from left to right."""
    search = _Search({})
    search.visit(evaluator, node, True)
    return list(search.found.values())


class _Search:
    def __init__(self, of_branches: dict[tuple[Evaluator, Node], dict[Node, Cause]]) -> None:
        self.found: dict[Node, Cause] = {}
        self.seen = WeakKeyDictionary[Evaluator, dict[Node, Flags]]()
        self.of_branches = of_branches

    def visit(self, evaluator: Evaluator, node: Node, wanted: Flags) -> None:
        for part, share in evaluator.parts(node, wanted, failing=True):
            if type(result := part.value(node)) is not Partial:
                continue
            seen = self.seen.setdefault(part, {})
            before, share = seen.get(node, False), _within(share, result.undefined)
            if anywhere(_within(share, opposite(before))):
                seen[node] = _union(before, share)
                self.examine(part, node, result, share)

    def add(self, cause: Cause) -> None:
        first = self.found.setdefault(cause.node, cause)
        if first is not cause and first.evaluator is cause.evaluator:
            first.where = _union(first.where, cause.where)

    def examine(self, evaluator: Evaluator, node: Node, result: Partial, wanted: Flags) -> None:
        fault = result.fault if result.fault and result.fault.node is node else None
        if isinstance(node, Named):
            self.named(evaluator, node, wanted)
        elif isinstance(node, Select) and not fault:
            self.select(evaluator, node, wanted)
        else:
            for index, operand in enumerate(node.operands):
                along = node.read_whole(index)
                foreign = along | (node.axes - operand.axes)
                self.visit(evaluator.reader(along), operand, any_along(wanted, foreign))
        if isinstance(node, Unavailable) and (node.gap.needs or node.gap.problems):
            self.add(Cause(node, evaluator))
        elif fault and isinstance(fault.error, Unlabelled) and self.sources(evaluator, fault.error):
            return
        elif fault and anywhere(where := _within(fault.where, wanted)):
            self.add(Cause(node, evaluator, where, fault.error))

    def sources(self, evaluator: Evaluator, error: Unlabelled) -> bool:
        """Whether something that should have given the labels is undefined."""
        lacking = _Search(self.of_branches)
        for source in error.sources:
            lacking.visit(evaluator.reader(source.axes), source, True)
        for cause in lacking.found.values():
            self.add(cause)
        return bool(lacking.found)

    def named(self, evaluator: Evaluator, node: Named, wanted: Flags) -> None:
        for verdict in node.verdicts:
            if type(passes := evaluator.value(verdict)) is Partial:
                return self.visit(evaluator, verdict, True)
            if not anywhere(passes):
                return self.add(Cause(node, evaluator, verdict=verdict))
        return self.visit(evaluator, node.body, wanted)

    def select(self, evaluator: Evaluator, node: Select, wanted: Flags) -> None:
        for index, here in routes(evaluator, node)[0].items():
            operand, here = node.operands[index], _within(here, wanted)
            self.visit(evaluator, operand, any_along(here, node.axes - operand.axes))
            if is_branch(node, index) or type(flags := evaluator.value(operand)) is not Partial:
                continue
            if anywhere(_within(here, flags.undefined)):
                later = range(index + 1, len(node.operands))
                self.needed_anyway(
                    evaluator, [node.operands[i] for i in later if is_branch(node, i)]
                )

    def needed_anyway(self, evaluator: Evaluator, branches: list[Node]) -> None:
        """What is missing whichever branch is taken, while a condition is unknown."""
        common: dict[Node, Cause] | None = None
        for branch in sorted(branches, key=lambda branch: bool(branch.operands)):
            if (key := (evaluator, branch)) not in self.of_branches:
                search = _Search(self.of_branches)
                self.of_branches[key] = search.found
                search.visit(evaluator, branch, True)
            own = {node: cause for node, cause in self.of_branches[key].items() if cause.is_lack}
            names = {node.owner.name for node in own}
            common = (
                own
                if common is None
                else {n: c for n, c in common.items() if n.owner.name in names}
            )
            if not common:
                return
        for cause in (common or {}).values():
            self.add(cause)


def _within(flags: Flags, wanted: Flags) -> Flags:
    """Labels that do not line up are reported elsewhere. Here they only blur the place."""
    try:
        return both(flags, wanted)
    except Misaligned:
        return flags if isinstance(flags, Array) and anywhere(wanted) else False


def _union(first: Flags, second: Flags) -> Flags:
    try:
        return either(first, second)
    except Misaligned:
        return True
