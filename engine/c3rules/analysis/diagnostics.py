"""What a user must be told beside a result: defaults that were used, and reasons for doubt."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from fractions import Fraction

from c3rules.analysis.liveness import idle_changes
from c3rules.core.arrays import Array
from c3rules.core.errors import listed
from c3rules.core.values import Value, same, show
from c3rules.evaluate.scope import Scope
from c3rules.evaluate.trace import Gap, Node, behind
from c3rules.filing.model import Entry
from c3rules.rulebook.definitions import Input, Parameter
from c3rules.rulebook.version import reach


def assumed(roots: Iterable[Node]) -> dict[str, Value | None]:
    """Each default that was used, and with None each optional input that was left out."""
    found: dict[str, Value | None] = {}
    for node in behind(roots):
        found.update(dict.fromkeys(node.absent))
        if node.assumed and isinstance(node.definition, Input):
            found[node.name] = node.definition.default
    return dict(sorted(found.items()))


def warnings(scope: Scope, roots: Sequence[Node], settings: Iterable[str]) -> list[str]:
    """The warnings of one version's calculation."""
    found = [warning for node in behind(roots) for warning in node.warnings]
    gaps = (root.value for root in roots if isinstance(root.value, Gap))
    found += [problem.message for gap in gaps for problem in gap.problems]
    found += _ignored_elections(scope)
    found += _near_misses(scope)
    if scope.version.position is None and not scope.overrides:  # A draft that no check has seen.
        found += [f"{problem.message} {problem.mend}" for problem in idle_changes(scope.version)]
    found += idle_settings(scope, roots, settings)
    return list(dict.fromkeys(found))


def _ignored_elections(scope: Scope) -> Iterable[str]:
    for name, election in scope.filing.elections.items():
        definition = scope.definition(name) if name in scope.version.definitions else None
        if not isinstance(definition, Parameter):
            yield f"The election of {name} is ignored: the version has no such parameter."
        elif election.values(definition.domain)[0] not in (definition.value, *definition.allow):
            why = (
                "a setting replaces it"
                if name in scope.overrides
                else "the version does not allow it"
            )
            yield f"The election of {election.raw} for {name} is ignored: {why}."


def _near_misses(scope: Scope) -> Iterable[str]:
    """A run for 33.33% is not one for a third."""
    entries = (entry for own in scope.filing.entries.values() for entry in own)
    for choice in {choice: None for entry in entries for choice in entry.when}:
        definition = scope.version.definitions.get(choice.name)
        if isinstance(definition, Parameter) and isinstance(value := definition.value, Fraction):
            wanted = choice.values(definition.domain)
            close = any(
                isinstance(one, Fraction) and abs(one - value) < value / 50 for one in wanted
            )
            if close and value not in wanted and 1000 % value.denominator:
                yield (
                    f"The run for {choice.name}: {choice.raw} ({choice.place}) does not apply, "
                    f"since the value is exactly {value}."
                )


def idle_settings(scope: Scope, roots: Sequence[Node], settings: Iterable[str]) -> Iterable[str]:
    if not (names := list(settings)):
        return
    used = {node.name for node in behind(roots, checks=True)}
    used |= reach([r.name for r in roots if isinstance(r.value, Gap)], scope.version.reads)
    for name in names:
        if name not in scope.version.definitions:
            yield f"Setting {name} has no effect: the version has no such name."
        elif used.isdisjoint([name, *scope.filing.selects.get(name, ())]):
            yield f"Setting {name} has no effect: nothing shown reads it."
        elif isinstance(found := scope.definition(name), Parameter) and found.formula:
            value = scope.evaluate(name).value
            if not isinstance(value, Gap | Array) and not same(value, found.value):
                formula = found.formula.text
                yield f"Setting {name} does not decide it here. Its formula does: {formula}."


def single_values(roots: Iterable[Node]) -> list[str]:
    """Warn of each value in the filing that stood for more than one of the bases it depends on."""
    uses: defaultdict[Entry, list[Node]] = defaultdict(list)
    for node in behind(roots):
        if node.entry and not (node.kind == "supplied" and node.value == 0):  # Nil on any basis.
            uses[node.entry].append(node)
    found = []
    for entry, nodes in uses.items():
        if len(nodes) > 1 and (differing := _differing(entry, nodes)):
            found.append(
                f"The filing gives one {entry.name}, and it is used where these differ: "
                f"{listed(differing, most=3)}. Give a value for each under runs."
            )
    return found


def _differing(entry: Entry, nodes: Sequence[Node]) -> list[str]:
    pinned = [choice.name for choice in entry.when]
    values: defaultdict[str, dict[str, Value]] = defaultdict(dict)
    for node in nodes:
        version = node.scope.version
        for name in sorted(reach([node.name], version.reads, version.depends_on, stop_at=pinned)):
            if isinstance(version.definitions.get(name), Parameter):
                value = node.scope.evaluate(name).value
                if not isinstance(value, Gap) and not any(
                    same(value, v) for v in values[name].values()
                ):
                    values[name][show(value, version.definitions[name].unit)] = value
    return [f"{name} ({'; '.join(shown)})" for name, shown in values.items() if len(shown) > 1]
