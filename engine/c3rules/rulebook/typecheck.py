"""Checks a version before any data: names, cycles, axes, units and tax bases."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction

from c3rules.core.arrays import module_of
from c3rules.core.errors import Error, Problems, listed, nearest
from c3rules.formula import types
from c3rules.formula.functions import FUNCTIONS
from c3rules.formula.tree import INHERITED, Call, Constant, Expr, Given, Name, names, walk
from c3rules.formula.types import Type
from c3rules.rulebook.definitions import Definition, Input, Parameter, Rule
from c3rules.rulebook.version import Version, reach

MOST_STEPS = 100
"""The longest chain of rules that each read the next."""

Put = frozenset[tuple[str, Type]]
"""The types of the values that `given` has put in."""


class Unsound(Error):
    """A version's files can be read, and its formulas do not fit together."""


def typecheck(version: Version) -> None:
    """Raise one error that lists every fault in the version's definitions."""
    try:
        _check(version)
    except Error as error:
        unsound = Unsound(error.problems[0].message)
        unsound.problems = error.problems
        raise unsound from None


def _check(version: Version) -> None:
    inherited = version.parent.definitions if version.parent else {}
    changed = [n for n, d in version.definitions.items() if inherited.get(n) is not d]
    if version.parent and not set(version.parent.modules) <= set(version.modules):
        gone = inherited.keys() - version.definitions.keys()
        changed += [
            n for n, found in version.definitions.items() if not gone.isdisjoint(found.reads)
        ]
    problems = Problems()
    for name in changed:
        with problems:
            _check_names(version, version.definitions[name])
    problems.raise_any()
    # What only takes a new value cannot change a type, so the parent's check stands for it.
    retyped = [
        name
        for name in changed
        if (found := version.definitions[name]).formula
        or name not in inherited
        or found.domain is not inherited[name].domain
    ]
    suspects = reach(retyped, version.read_by, version.guards)
    checker = _Checker(version)
    for name in version.definitions:
        with problems:
            if name in suspects:
                checker.name(name, frozenset())
    problems.raise_any()


def _check_names(version: Version, definition: Definition) -> None:
    for name in definition.reads:
        if name not in version.definitions and name not in version.axes:
            known = [*version.definitions, *version.axes]
            place = definition.formula.place if definition.formula else definition.place
            written = name.removeprefix(module_of(definition.name) + ".")
            raise Error(
                f"{definition.name} reads {name}, which the version {version.id} does not have.",
                nearest(written, known) or nearest(name, known, "Declare it, or correct it."),
                place.at(written),
            )
    for axis in definition.domain.axes:
        if axis not in version.axes:
            mend = nearest(axis, version.axes, "Declare it under axes.")
            raise Error(f"There is no axis {axis}.", mend, definition.place)


def _declared(definition: Definition) -> Type:
    domain = definition.domain
    return Type(
        domain.unit,
        frozenset(domain.axes),
        definition.tax_basis,
        choices=frozenset(domain.choices),
        tax="rate" if isinstance(definition, Parameter) and definition.is_tax_rate else None,
    )


class _Checker:
    def __init__(self, version: Version) -> None:
        self.version = version
        self.known: dict[tuple[str, Put], Type] = {}
        self.affected: dict[str, frozenset[str]] = {}
        self.chain: list[tuple[str, Put]] = []

    def name(self, name: str, put: Put) -> Type:
        if name in self.version.axes:
            return Type("axis", choices=frozenset({name}))
        if found := dict(put).get(name):
            return found
        definition = self.version.definitions[name]
        if not definition.formula:
            return _declared(definition)
        key = name, frozenset(pair for pair in put if name in self.affected_by(pair[0]))
        if key not in self.known:
            self.refuse_circle(key, definition)
            self.chain.append(key)
            try:
                for check in definition.checks:
                    self.name(check, key[1])
                found = self.expr(definition.formula.expr, definition, key[1])
                self.known[key] = _as_declared(found, definition, axes_may_differ=bool(key[1]))
            except Error as error:
                raise error.placed(definition.formula.place) from None
            finally:
                self.chain.pop()
        return self.known[key]

    def affected_by(self, name: str) -> frozenset[str]:
        if name not in self.affected:
            self.affected[name] = reach([name], self.version.read_by, self.version.guards)
        return self.affected[name]

    def refuse_circle(self, key: tuple[str, Put], definition: Definition) -> None:
        if key in self.chain:
            circle = [name for name, _ in self.chain[self.chain.index(key) :]]
            # Start at the newest formula, so that the circle is told once, where it was made.
            found: Mapping[str, Definition] = self.version.definitions
            first = min(circle, key=lambda n: (found[n].set_by != self.version.id, n))
            start = circle.index(first)
            told = " -> ".join([*circle[start:], *circle[: start + 1]])
            raise Error(
                f"These rules form a cycle, each reading the next: {told}.",
                f"Break the cycle. In a version's rules, {INHERITED} is the earlier formula.",
                (found[first].formula or found[first]).place,
            )
        if len(self.chain) >= MOST_STEPS:
            message = f"This is part of a chain of over {MOST_STEPS} rules."
            raise Error(message, "Shorten the chain.", definition.place)

    def expr(self, expr: Expr, owner: Definition, put: Put) -> Type:
        try:
            if isinstance(expr, Constant):
                return _constant(expr)
            if isinstance(expr, Given):
                return self.given(expr, owner, put)
            if isinstance(expr, Call):
                return self.call(expr, owner, put)
            if expr.name != INHERITED:
                return self.name(expr.name, put)
            if not isinstance(owner, Parameter):
                raise Error(f"{owner.name} is new, so it has no {INHERITED}.", "Write it out.")
            return _declared(owner)
        except Error as error:
            raise error.placed((owner.formula or owner).place.at(expr.text)) from None

    def call(self, call: Call, owner: Definition, put: Put) -> Type:
        function, first = FUNCTIONS[call.function], call.arguments[0]
        known = self.version.definitions
        if call.function in ("provided", "available"):
            sound = isinstance(first, Name) and isinstance(known.get(first.name), Input | Rule)
        elif call.function == "filed":
            sound = isinstance(first, Constant) and any(
                first.value in (name, module_of(name)) for name in known
            )
        elif call.function == "filed_behind":
            sound = isinstance(first, Constant) and first.value in known
        elif call.function == "previous":
            return function.types(*self.previous(call, owner, put))
        else:
            return function.types(*(self.expr(part, owner, put) for part in call.arguments))
        if not sound:
            raise Error(f"{first.text} is not something to file.", f"Write {function.usage}.")
        return Type("flag")

    def previous(self, call: Call, owner: Definition, put: Put) -> list[Type]:
        """The argument types, with the first as it is declared where it closes a cycle."""
        earlier, periods, _ = call.arguments
        known = self.version.definitions
        if not all(isinstance(part, Name) and part.name in known for part in (earlier, periods)):
            raise Error("previous takes two names, then a value.", "Give each a rule of its own.")
        assert isinstance(earlier, Name)
        rest = [self.expr(part, owner, put) for part in call.arguments[1:]]
        members = self.version.recurrences.get(owner.name, ())
        if earlier.name not in members or earlier.name in dict(put):
            return [self.name(earlier.name, put), *rest]
        for member in (known[name] for name in members):
            parts = walk(member.formula.expr) if member.formula else ()
            in_givens = [name for part in parts if isinstance(part, Given) for name in names(part)]
            behind = reach(in_givens, self.version.reads, stop_at=self.version.self_deciding)
            given_reads_it = not behind.isdisjoint(members)
            if not rest[0].axes <= set(member.domain.axes) or member.checks or given_reads_it:
                raise Error(
                    f"{member.name} cannot be worked out one period at a time.",
                    "Each rule in a recurrence is by period and has no check, and no given in it "
                    "reads the recurrence.",
                )
        return [_declared(known[earlier.name]), *rest]

    def given(self, given: Given, owner: Definition, put: Put) -> Type:
        inner = dict(put)
        for target, value in given.settings:
            definition = self.version.definition(target.name)
            found = self.expr(value, owner, put)
            inner[target.name] = _as_declared(found, definition, axes_may_differ=True)
        return self.expr(given.body, owner, frozenset(inner.items()))


def _constant(constant: Constant) -> Type:
    if isinstance(constant.value, Fraction):
        return Type(
            "ratio" if constant.text.endswith("%") else "number",
            constant=constant.value,
            written=True,
        )
    if isinstance(constant.value, str):
        return Type("choice", choices=frozenset({constant.value}))
    return Type("flag")


def _as_declared(found: Type, definition: Definition, *, axes_may_differ: bool) -> Type:
    """The type that `definition` has when it takes a value of type `found`."""
    name, declared = definition.name, _declared(definition)
    try:
        types.alike([replace(found, basis=None), declared])
    except Error:
        message = f"{name} is {declared}, and this gives {found}."
        raise Error(message, "Correct the formula or the unit.") from None
    if strange := found.choices - declared.choices:
        mend = f"The choices are {listed(definition.domain.choices)}."
        raise Error(f"{name} cannot be {listed(sorted(strange), 'or')}.", mend)
    if found.axes != declared.axes and not axes_may_differ:
        shapes = [
            f"by {listed(sorted(t.axes))}" if t.axes else "one value" for t in (declared, found)
        ]
        mend = "Correct the formula, or the axes of the rule."
        raise Error(f"{name} is {shapes[0]}, and this is {shapes[1]}.", mend)
    if found.basis and definition.basis not in (found.basis, "none"):
        if found.basis == types.EITHER:
            mend = "Convert one branch. If the rule is meant to be either, write basis: none."
            raise Error(f"{name} is pre-tax in one branch and post-tax in another.", mend)
        if definition.basis:
            mend = "Multiply or divide by (1 - the tax rate), or correct the basis."
            raise Error(f"{name} is {definition.basis}, and this is {found.basis}.", mend)
    basis = declared.basis if definition.basis else found.basis
    return replace(declared, axes=found.axes, basis=basis, tax=declared.tax or found.tax)
