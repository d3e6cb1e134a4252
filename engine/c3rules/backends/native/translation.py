"""Turns the nodes that go row by row into a program. It knows functions, and no rule by name.

A node that has no native form becomes an input, which the interpreter works out for each block.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from typing import Any

import numpy as np

from c3rules.backends.blocks import Block, BlockedInterpreter, Rows
from c3rules.backends.interpreter.results import Partial, split
from c3rules.backends.interpreter.slices import is_by_row
from c3rules.backends.native import arithmetic, series, tables
from c3rules.backends.native.lanes import Builder, Element, Index, Lanes, joint, single
from c3rules.backends.native.program import Address, Operation, Type, Uncompilable
from c3rules.core.arrays import Array, Axes
from c3rules.core.errors import Error
from c3rules.formula.functions.arithmetic import MOST_BY_SQUARING
from c3rules.plan.context import Named
from c3rules.plan.nodes import Apply, Constant, Node, Previous, Select, Substitution

_STORED_AS = {"float": "float64", "flag": "bool", "choice": "int16"}
SAMPLE_ROWS = 256


class NeedsLoop(Exception):
    """An axis of periods was written out, and the translation must start again."""


@dataclass(frozen=True, eq=False)
class Input:
    """A buffer that holds a node's value in each row of a block."""

    node: Node
    axes: Axes
    stored_as: str


class Translation:
    def __init__(self, whole: BlockedInterpreter, rows: Rows, always_loops: frozenset[str]) -> None:
        self.whole, self.rows, self.builder = whole, rows, Builder(always_loops)
        self.program = self.builder.program
        self.arrivals: dict[Select, dict[int, list[Operation]]] = {}
        """For each operand of each choice, the flags of the elements that come to it."""
        self.interprets = False
        self.sample = Block(whole, rows, slice(0, SAMPLE_ROWS))
        self._lanes: dict[Node, Lanes] = {}
        self._carried: list[tuple[Previous, Lanes, Lanes]] = []

    def translated(self, root: Node) -> Lanes:
        found = self.lanes(root)
        while self._carried:
            node, values, flags = self._carried.pop()
            earlier = self.lanes(node.operands[0])
            for index in self.builder.indices(joint([values, earlier])):
                update = earlier.at(index)
                values.at(index).value.update = update.value
                flags.at(index).value.update = self.program.any_of(update.undefined)
        return found

    def lanes(self, node: Node) -> Lanes:
        if (found := self._lanes.get(node)) is None:
            if not is_by_row(node, self.rows.axis):
                found = self._from_the_whole(node)
            else:
                try:
                    found = self._by_row(node)
                except (Uncompilable, Error):
                    found = self._input(node, {a: self._labels(node, a) for a in node.axes})
                    if isinstance(node, Select):
                        self.arrivals.pop(node, None)
                    self.interprets = True
            self._lanes[node] = found
        return found

    def _labels(self, node: Node, axis: str) -> Any:
        if axis == self.rows.axis:
            return self.rows.labels
        try:
            return np.sort(self.whole.labels(node, axis))
        except Error:
            raise Uncompilable from None

    def _undefined(self, node: Node) -> Lanes:
        return single(self.program.zero(_type(node)), self.program.yes)

    def _from_the_whole(self, node: Node) -> Lanes:
        if type(node) is Constant and isinstance(node.value, Fraction):
            return single(self.program.constant(float(node.value)))
        value, undefined = split(self.whole.value(node))
        if value is None:
            return self._undefined(node)
        if node.kind == "date":
            raise Uncompilable
        if isinstance(value, Array) and self.rows.axis in value.axes:
            if undefined is not False:
                raise Uncompilable
            return self._input(
                node,
                {
                    a: np.sort(labels) if a != self.rows.axis else labels
                    for a, labels in value.axes.items()
                },
            )
        if undefined is False:
            return self.builder.uniform(value)
        parts = self.builder.uniform(value), self.builder.uniform(undefined)
        return self.builder.elementwise(
            parts, lambda own, flag: Element(own.value, frozenset({flag.value}))
        )

    def _input(self, node: Node, axes: Axes) -> Lanes:
        if node.kind not in _STORED_AS:
            raise Uncompilable
        others, _ = self.builder.layout({a: own for a, own in axes.items() if a != self.rows.axis})
        given = Input(node, others, _STORED_AS[node.kind])
        first = Address(self.builder.buffer(given), 0, "by row", given.stored_as)
        return self.builder.loaded(others, first, _type(node))

    def _by_row(self, node: Node) -> Lanes:
        match node:
            case Named():
                verdicts = [self.whole.value(verdict) for verdict in node.verdicts]
                if any(isinstance(passes, Array) for passes in verdicts):
                    raise Uncompilable
                passed = all(passes is True for passes in verdicts)
                return self.lanes(node.body) if passed else self._undefined(node)
            case Substitution():
                return self.lanes(node.operands[0])
            case Select():
                return self._select(node)
            case Previous():
                return self._previous(node)
            case Apply():
                return self._apply(node)
        raise Uncompilable

    def _apply(self, node: Apply) -> Lanes:
        name, builder = node.function.name, self.builder
        if name == "**":
            return self._power(node)
        if form := arithmetic.FORMS.get(name):
            parts = [self.lanes(operand) for operand in node.operands]
            return builder.elementwise(parts, partial(arithmetic.applied, self.program, name, form))
        if not (along := series.FORMS.get(name) or tables.FORMS.get(name)):
            raise Uncompilable
        arguments = [self._argument(node, index) for index in range(len(node.operands))]
        if any(argument is None for argument in arguments):
            return self._undefined(node)
        if name in series.FORMS and any(isinstance(argument, Array) for argument in arguments):
            raise Uncompilable
        return along(builder, *arguments)

    def _argument(self, node: Apply, index: int) -> Any:
        """A name, a whole table, or lanes. None where all of it is undefined."""
        operand, use = node.operands[index], node.uses[index]
        by_row = self.rows.axis in operand.axes - use.along
        if use.role in ("axis", "single") or (use.along and not by_row):
            value, undefined = split(self.whole.read(operand, use.along))
            is_partly_undefined = undefined is not False and value is not None
            if is_partly_undefined or (use.role == "single" and operand.axes):
                raise Uncompilable
            return value
        if self.rows.axis in use.along:
            raise Uncompilable
        lanes = self.lanes(operand)
        lacking = {axis: self._labels(operand, axis) for axis in use.along - lanes.axes.keys()}
        lanes = self.builder.lanes({**lanes.axes, **lacking}, lanes.at) if lacking else lanes
        return tables.Words(**vars(lanes)) if operand.kind == "choice" else lanes

    def _power(self, node: Apply) -> Lanes:
        """Only a small whole power is compiled. Of one that varies by row, a sample decides."""
        base, exponent = node.operands
        by_row = self.rows.axis in exponent.axes
        value, undefined = split((self.sample if by_row else self.whole).value(exponent))
        axes = getattr(value, "axes", {})
        powers = value.floats if axes else np.float64(value or 0)
        if (powers % 1).any() or np.abs(powers).max() > MOST_BY_SQUARING:
            raise Uncompilable
        if by_row or undefined is not False:
            form: Callable[..., Any] = arithmetic.power
            parts = [self.lanes(exponent)]
        else:
            sizes = np.abs(powers).astype(int)
            flags = [
                powers < 0,
                *(sizes >> bit & 1 == 1 for bit in range(int(sizes.max()).bit_length())),
            ]
            form = arithmetic.by_squaring
            fixed = type(exponent) is Constant
            parts = [
                self.builder.uniform(bool(own) if fixed else Array(axes, np.asarray(own)))
                for own in flags
            ]
            parts[0] = parts[0] if flags[0].any() else single(self.program.no)
        applied = partial(arithmetic.applied, self.program, "**", form)
        return self.builder.elementwise([self.lanes(base), *parts], applied)

    def _select(self, node: Select) -> Lanes:
        program, parts = self.program, dict[int, Lanes]()
        for index in range(0, len(node.operands) - 1, 2):
            flags = parts[index] = self.lanes(node.operands[index])
            always = flags.at({}).value if not flags.axes else None
            if always is not program.no:
                parts[index + 1] = self.lanes(node.operands[index + 1])
            if always is program.yes:
                break
        else:
            parts[len(node.operands) - 1] = self.lanes(node.operands[-1])
        arrivals = self.arrivals[node] = {index: [] for index in parts}
        return self.builder.lanes(
            joint([*parts.values()]), partial(self._chosen, node, parts, arrivals)
        )

    def _chosen(
        self, node: Select, parts: dict[int, Lanes], arrivals: dict[int, list[Operation]], at: Index
    ) -> Element:
        program, last = self.program, len(node.operands) - 1
        remaining, certain, undefined = program.yes, set[Operation](), set[Operation]()
        branches: list[tuple[Operation, Operation]] = []

        def arrive(index: int, here: Operation) -> Element:
            element = parts[index].at(at)
            arrivals[index].append(here)
            if here is program.yes:
                certain.update(element.undefined)
            else:
                undefined.add(program.both(here, program.any_of(element.undefined - certain)))
            return element

        for index in (index for index in parts if index % 2 == 0 and index != last):
            condition = arrive(index, remaining)
            remaining = program.both(
                remaining, program.opposite(program.any_of(condition.undefined))
            )
            if index + 1 in parts:
                here = program.both(remaining, condition.value)
                branches.append((condition.value, arrive(index + 1, here).value))
            remaining = program.both(remaining, program.opposite(condition.value))
        value = arrive(last, remaining).value if last in parts else branches.pop()[1]
        for holds, branch in reversed(branches):
            value = program.select(holds, branch, value)
        return Element(value, frozenset(certain | undefined) - {program.no})

    def _previous(self, node: Previous) -> Lanes:
        program, builder = self.program, self.builder
        if node.recurrence and node.recurrence.error:
            raise Uncompilable
        if isinstance(self.whole.value(node.operands[1]), Partial):
            return self._undefined(node)
        periods = self._labels(node, node.period)
        if not (loop := builder.loop(node.period, periods)):
            raise NeedsLoop(node.period)
        initial = self.lanes(node.operands[2])
        if node.recurrence:
            axes = {a: self._labels(node, a) for a in node.axes - {self.rows.axis}}
        else:
            axes = joint([self.lanes(node.operands[0]), Lanes({node.period: periods}, (), {})])
        axes = joint([Lanes(axes, (), {}), initial])
        values = builder.lanes(axes, lambda _: Element(program.carry(program.constant(0), loop)))
        flags = builder.lanes(axes, lambda _: Element(program.carry(program.no, loop)))
        self._carried.append((node, values, flags))
        first = builder.first_turn(loop)

        def element(start: Element, value: Element, flag: Element) -> Element:
            undefined = program.select(first, program.any_of(start.undefined), flag.value)
            return Element(program.select(first, start.value, value.value), frozenset({undefined}))

        return builder.elementwise([initial, values, flags], element)


def _type(node: Node) -> Type:
    return "flag" if node.kind == "flag" else "number"
