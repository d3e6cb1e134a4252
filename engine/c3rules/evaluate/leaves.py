"""Values that no formula gives: parameters, elections, and what the filing holds."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from typing import TYPE_CHECKING

import numpy as np

from c3rules.core.arrays import Array
from c3rules.core.choices import code
from c3rules.core.errors import Error, listed
from c3rules.core.values import plain, show
from c3rules.evaluate.trace import Gap, Need, Node
from c3rules.filing.columns import Columns
from c3rules.filing.model import Choice, Entry
from c3rules.rulebook.definitions import Definition, Input, Parameter, Rule
from c3rules.rulebook.version import reach

if TYPE_CHECKING:
    from c3rules.evaluate.scope import Scope


def put_in(scope: Scope, definition: Definition) -> Node | None:
    """The value that a `given` or a setting fixes, if one does."""
    override = scope.overrides.get(definition.name)
    if override is None or override.value is None:
        return None
    kind = "supplied" if isinstance(definition, Rule) else definition.kind
    if kind == "supplied" and not override.owner and _is_for_another_basis(scope, definition.name):
        return None
    return Node(definition, scope, override.value, kind, override.origin, put_in=True)


def provided(scope: Scope, definition: Definition) -> bool | Gap:
    if put_in(scope, definition):
        return True
    if (entry := select(scope, definition.name)) is not None:
        return entry if isinstance(entry, Gap) else True
    if not isinstance(definition, Input) or not definition.table:
        return False
    table = scope.node(definition.table)
    if isinstance(table.value, Gap):
        return table.value if table.value.problems else False
    return _columns(scope, table).has(definition.heading)


def _columns(scope: Scope, table: Node) -> Columns:
    assert table.entry
    columns = table.entry.read(table.definition, scope.version.axes).columns
    assert columns
    return columns


def _column(scope: Scope, definition: Input, table_name: str) -> Node:
    table = (node := scope.node(table_name)).whole or node
    if not isinstance(table.value, Array):
        return Node(definition, scope, table.value, "input")
    columns = _columns(scope, table)
    if columns.has(definition.heading):
        try:
            array = columns.read(definition)
        except Error as error:
            return Node(definition, scope, Gap(problems=error.problems), "input")
        origin, warnings = columns.origin(definition.heading), list(table.warnings)
        return Node(definition, scope, array, "input", origin, table.entry, warnings=warnings)
    if (default := definition.default) is None:
        about = f"{definition.title}. Add the column {definition.heading} to {table.origin}."
        return Node(definition, scope, Gap((Need(definition.name, about),)), "input")
    one = code(default) if isinstance(default, str) else plain(default)
    value = Array(table.value.axes, np.broadcast_to(one, table.value.data.shape))
    return Node(
        definition,
        scope,
        value,
        "input",
        "the default",
        assumed=True,
        warnings=list(table.warnings),
    )


def parameter(scope: Scope, definition: Parameter) -> Node:
    if election := scope.filing.elections.get(definition.name):
        (elected,) = election.values(definition.domain)
        if elected in definition.allow:
            return Node(definition, scope, elected, "parameter", f"elected in {election.place}")
    if definition.value is None:
        about = f"{definition.title}. The version leaves it open; choose a value with --set."
        return Node(definition, scope, Gap((Need(definition.name, about),)), "parameter")
    warnings = [fault] if (fault := weights_fault(definition)) else []
    return Node(definition, scope, definition.value, "parameter", warnings=warnings)


def in_range(node: Node) -> Node:
    """A parameter's range also holds for what a formula makes of it."""
    value, definition = node.value, node.definition
    if definition.formula and definition.domain.bounds and not isinstance(value, Gap):
        values = value.data.ravel().tolist() if isinstance(value, Array) else [value]
        try:
            for end in (min(values), max(values)) if values else ():
                definition.domain.read(node.name, end)
        except Error as error:
            node.value = Gap(problems=error.placed(definition.formula.place).problems)
    return node


def weights_fault(definition: Parameter) -> str | None:
    """What is wrong with a table that does not have the total that it should."""
    if definition.adds_to is None or not isinstance(definition.value, Array):
        return None
    if (total := Fraction(definition.value.data.sum())) == definition.adds_to:
        return None
    found, wanted = (show(number, definition.unit) for number in (total, definition.adds_to))
    return f"The weights in {definition.name} add to {found}, not to {wanted}."


def filed(scope: Scope, definition: Definition) -> Node | None:
    """The filing's value for an input or a rule, if it has one that applies."""
    if definition.name not in scope.filing.entries:
        return None
    kind = "supplied" if isinstance(definition, Rule) else "input"
    entry = select(scope, definition.name)
    if isinstance(entry, Gap):
        return Node(definition, scope, entry, kind)
    if entry is None or (
        kind == "supplied" and _is_for_another_basis(scope, entry.name, entry.when)
    ):
        return None
    try:
        reading = entry.read(definition, scope.version.axes)
    except Error as error:
        return Node(definition, scope, Gap(problems=error.problems), kind)
    warnings = list(reading.warnings)
    return Node(definition, scope, reading.value, kind, reading.origin, entry, warnings=warnings)


def unfiled(scope: Scope, definition: Definition) -> Node:
    """An input that has no value in the filing under this version."""
    if isinstance(definition, Input) and definition.table:
        return _column(scope, definition, definition.table)
    entries = scope.filing.entries.get(definition.name, ())
    about = definition.title
    if entries:
        names = dict.fromkeys(choice.name for entry in entries for choice in entry.when)
        found = [scope.node(name) for name in names if name in scope.version.definitions]
        here = [
            f"{n.name} is {show(n.value, n.definition.unit)}"
            for n in found
            if not isinstance(n.value, Gap)
        ]
        about += f". No run in the filing gives it where {listed(here) or 'this version applies'}."
    if isinstance(definition, Input) and definition.default is not None:
        node = Node(definition, scope, definition.default, "input", "the default", assumed=True)
        if entries:
            node.warnings.append(f"{definition.name} takes its default. {about}")
        return node
    return Node(definition, scope, Gap((Need(definition.name, about),)), "input")


def select(scope: Scope, name: str) -> Entry | Gap | None:
    """Of the filing's values for a name, the most specific one that applies."""
    applying = []
    for entry in scope.filing.entries.get(name, ()):
        answers = [_holds(scope, choice) for choice in entry.when]
        if False not in answers:
            if gap := next((answer for answer in answers if isinstance(answer, Gap)), None):
                return gap
            applying.append(entry)
    applying.sort(key=lambda entry: -len(entry.when))
    if len(applying) > 1 and len(applying[0].when) == len(applying[1].when):
        error = Error(
            f"Two runs give {name} under {scope.version.id}, and neither is more specific.",
            f"The other is at {applying[0].place}. Add a parameter to the when of one of them.",
            applying[1].place,
        )
        return Gap(problems=error.problems)
    return applying[0] if applying else None


def _holds(scope: Scope, choice: Choice) -> bool | Gap:
    if choice.name not in scope.version.definitions:
        return False
    node = scope.node(choice.name)
    wanted = choice.values(node.definition.domain)
    if isinstance(node.value, Gap):
        return node.value
    if not isinstance(node.value, Array):
        return node.value in wanted
    matches = np.logical_or.reduce(
        [node.value.data == (code(one) if isinstance(one, str) else one) for one in wanted]
    )
    if matches.all() or not matches.any():
        return bool(matches.any())
    return Gap(problems=Error(f"The values of {choice.name} select different runs.").problems)


def _is_for_another_basis(scope: Scope, name: str, when: Sequence[Choice] = ()) -> bool:
    """Whether a `given` has changed something that the supplied value was worked out from."""
    repeats = [other for other, override in scope.overrides.items() if override.repeats]
    if not repeats:
        return False
    pinned = [choice.name for choice in when]
    rests_on = reach(
        [name], scope.version.reads, stop_at=[*pinned, *scope.version.self_deciding - {*repeats}]
    )
    return not rests_on.isdisjoint(repeats)
