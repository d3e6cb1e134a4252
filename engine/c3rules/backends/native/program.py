"""A kernel before it is machine code: operations on vectors, each of which holds a few rows."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from functools import reduce
from typing import Any, Literal

Type = Literal["number", "flag", "bits"]

_MAY_OVERFLOW = ("+", "-", "*", "/", "carry")
_MAY_PASS_IT_ON = ("select", "negative", "abs", "floor", "ceiling", "last")
_PASSES_ON = {"+": 2, "-": 2, "*": 2, "/": 1, "negative": 1, "abs": 1, "floor": 1, "ceiling": 1}
"""A result is not finite if any of so many of its first operands is not."""


class Uncompilable(Exception):
    """The interpreter must work this out."""


@dataclass(frozen=True)
class Loop:
    """An axis that is gone through inside each vector of rows."""

    number: int
    length: int


@dataclass(frozen=True)
class Address:
    """In a loop, each turn moves on by one position."""

    buffer: int
    position: int
    layout: Literal["uniform", "by row", "by lane"]
    """A position holds one value for all rows, one for each row, or one for each lane."""
    stored_as: str = "float64"


@dataclass(frozen=True)
class Table:
    """A buffer that is read at a computed place, or at a fixed offset from one."""

    buffer: int
    places: int
    """How many a read may start from. The buffer has room for the offset beyond the last."""
    offset: int = 0


@dataclass(eq=False, slots=True, repr=False)
class Operation:
    code: str
    type: Type
    operands: tuple[Operation, ...]
    detail: Any
    loop: Loop | None
    number: int
    may_overflow: bool = False
    update: Operation | None = None
    """Of a value that a loop carries, what it is in the next turn."""


class Program:
    """The same operation on the same operands is made once."""

    def __init__(self) -> None:
        self._made: dict[Hashable, Operation] = {}
        self.effects: list[Operation] = []
        self.watched: dict[Operation, None] = {}
        """The values in which an overflow could otherwise be lost from sight."""
        self.yes, self.no = (self.make("constant", type="flag", detail=f) for f in (True, False))
        self._joined = {frozenset[Operation](): self.no}

    def make(
        self,
        code: str,
        *operands: Operation,
        type: Type = "number",
        detail: Hashable = None,
        loop: Loop | None = None,
    ) -> Operation:
        if (found := self._made.get(key := (code, type, operands, detail, loop))) is None:
            overflows = code in _MAY_OVERFLOW
            for operand in operands:
                overflows = overflows or (operand.may_overflow and code in _MAY_PASS_IT_ON)
                if operand.loop and code != "last":
                    if loop and loop is not operand.loop:
                        raise Uncompilable
                    loop = operand.loop
            number, overflows = len(self._made), overflows and type == "number"
            found = Operation(code, type, operands, detail, loop, number, overflows)
            self._made[key] = found
        return found

    def constant(self, number: float) -> Operation:
        return self.make("constant", detail=float(number))

    def zero(self, type: Type) -> Operation:
        return self.no if type == "flag" else self.make("constant", type=type, detail=0.0)

    def compare(self, sign: str, left: Operation, right: Operation) -> Operation:
        return self.make("compare", left, right, type="flag", detail=sign)

    def both(self, first: Operation, second: Operation) -> Operation:
        if self.no in (first, second):
            return self.no
        if self.yes in (first, second):
            return second if first is self.yes else first
        return self.make("and", first, second, type="flag")

    def either(self, first: Operation, second: Operation) -> Operation:
        if self.yes in (first, second):
            return self.yes
        if self.no in (first, second):
            return second if first is self.no else first
        return self.make("or", first, second, type=first.type)

    def opposite(self, flag: Operation) -> Operation:
        if flag.code == "not":
            return flag.operands[0]
        if flag.code == "constant":
            return self.no if flag.detail else self.yes
        return self.make("not", flag, type="flag")

    def any_of(self, flags: Iterable[Operation]) -> Operation:
        """It starts from the largest set of them that has been joined before."""
        wanted = frozenset(flags)
        known = max((own for own in self._joined if own <= wanted), key=len)
        rest = sorted(wanted - known, key=outermost_first)
        self._joined[wanted] = reduce(self.either, rest, self._joined[known])
        return self._joined[wanted]

    def select(self, flag: Operation, chosen: Operation, otherwise: Operation) -> Operation:
        if flag is self.yes or chosen is otherwise:
            return chosen
        if flag is self.no:
            return otherwise
        if otherwise is self.no or chosen is self.yes:
            return self.both(flag, chosen) if otherwise is self.no else self.either(flag, otherwise)
        return self.make("select", flag, chosen, otherwise, type=chosen.type)

    def carry(self, initial: Operation, loop: Loop, *, backward: bool = False) -> Operation:
        """A value that passes from each turn to the next. Its `update` is yet to be set."""
        detail = backward, len(self._made)
        return self.make("carry", initial, type=initial.type, detail=detail, loop=loop)

    def last(self, value: Operation) -> Operation:
        """What a value is in its loop's last turn."""
        return self.make("last", value, type=value.type) if value.loop else value

    def load(self, address: Address, loop: Loop | None, type: Type = "number") -> Operation:
        return self.make("load", type=type, detail=address, loop=loop)

    def store(self, value: Operation, address: Address, loop: Loop | None) -> None:
        self.effects.append(self.make("store", value, detail=address, loop=loop))

    def watch(self, value: Operation) -> None:
        if value.may_overflow:
            self.watched[value] = None

    def require(self, flag: Operation) -> None:
        """Where it does not hold in any lane, the block is for the interpreter."""
        self.watched[self.select(flag, self.constant(0), self.constant(math.inf))] = None

    def watched_directly(self) -> list[Operation]:
        """Those watched, but for any whose overflow is sure to show in another."""
        implied: set[Operation] = set()
        waiting = list(self.watched)
        while waiting:
            operation = waiting.pop()
            operands = set(operation.operands[: _PASSES_ON.get(operation.code, 0)]) - implied
            implied |= operands
            waiting += operands
        return [operation for operation in self.watched if operation not in implied]

    def needed(self) -> list[Operation]:
        """All that the effects rest on, each after its operands."""
        found: set[Operation] = set()
        waiting = list(self.effects)
        while waiting:
            if (operation := waiting.pop()) not in found:
                found.add(operation)
                waiting += (*operation.operands, *filter(None, [operation.update]))
        return sorted(found, key=lambda operation: operation.number)


def outermost_first(operation: Operation) -> tuple[bool, int]:
    return operation.loop is not None, operation.number


def fingerprint(operations: Iterable[Operation]) -> Hashable:
    """What two programs have in common if the same machine code serves both."""
    return tuple(
        (
            *(own.number, own.code, own.type, own.detail, own.loop),
            *(operand.number for operand in (*own.operands, own.update) if operand),
        )
        for own in operations
    )
