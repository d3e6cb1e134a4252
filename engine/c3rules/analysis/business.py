"""The figures that a company with some kinds of business must give, and those that it may."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from c3rules.analysis.blank import Blank, choices, stated
from c3rules.analysis.liveness import live_reads
from c3rules.analysis.results import Evaluation
from c3rules.backends.usage import names_in_reach
from c3rules.core.arrays import short
from c3rules.core.errors import listed
from c3rules.core.values import counted, show
from c3rules.filing.load import VALUATION_DATE, from_mapping
from c3rules.rulebook.definitions import Input
from c3rules.rulebook.index import BusinessSchema
from c3rules.rulebook.library import Rulebook
from c3rules.rulebook.version import Version, reach


def blanks(versions: Sequence[Version], kinds: Sequence[str], book: Rulebook) -> list[Blank]:
    """Kind by kind in the rulebook's order, and last what every company gives."""
    index = book.index
    chosen = [kind for kind in index.business if kind in kinds]
    found: dict[tuple[str, str], Blank] = {}
    for version in versions:
        for blank in _of_one_version(version, chosen, book):
            earlier = found.setdefault(key := (blank.definition.name, blank.condition), blank)
            found[key] = replace(earlier, is_required=earlier.is_required or blank.is_required)
    sections = [*(index.business[kind].title for kind in chosen), index.every_company.title]
    names = [name for name, _ in found]
    return sorted(
        found.values(),
        key=lambda one: (
            sections.index(one.section),
            not one.definition.domain.axes,
            not one.is_required,
            names.index(one.definition.name),
        ),
    )


def unheeded(versions: Sequence[Version], kinds: Sequence[str], book: Rulebook) -> Iterator[str]:
    """A sentence on each kind of business that none of the versions has a result for."""

    def heeds(version: Version, kind: BusinessSchema) -> bool:
        return not _live(version, book).isdisjoint([*kind.needs, *kind.optional])

    for kind in (book.index.business[own] for own in kinds):
        if not any(heeds(version, kind) for version in versions):
            others = [one.short_name for one in book.versions if heeds(one, kind)]
            yield (
                f"\u2018{kind.title}\u2019 counts under none of these versions. "
                f"It does under {listed(others, most=3) or 'no other, either'}."
            )


@lru_cache(maxsize=32)
def _live(version: Version, book: Rulebook) -> frozenset[str]:
    return reach((line.name for line in book.index.headline), live_reads(version))


def _of_one_version(version: Version, kinds: Sequence[str], book: Rulebook) -> Iterator[Blank]:
    """A kind's section has what the results need once that kind is added to those before it."""
    index = book.index
    live = _live(version, book)
    common, whole = (_asked(version, own, book) for own in ((), tuple(kinds)))
    seen = set(common.needs)
    for count, kind in enumerate([*(index.business[own] for own in kinds), index.every_company], 1):
        is_last = kind is index.every_company
        asked = common if is_last else _asked(version, tuple(kinds[:count]), book)
        fresh = [name for name in asked.needs if name not in seen or is_last]
        required = [*kind.choices, *kind.needs, *fresh]
        seen.update(required)
        possible = [n for n in kind.may_need if n in whole.within_reach and n not in whole.needs]
        for name in dict.fromkeys([*required, *possible, *kind.optional]):
            if name in live and (
                name in kind.may_need or isinstance(version.definitions[name], Input)
            ):
                yield replace(
                    blank_for(name, version),
                    section=kind.title,
                    is_required=name in required,
                    value=kind.choices.get(name),
                )


class _Asked(NamedTuple):
    needs: Sequence[str]
    within_reach: set[str]
    """What may be read besides, once those are given."""


@lru_cache(maxsize=64)
def _asked(version: Version, kinds: tuple[str, ...], book: Rulebook) -> _Asked:
    """For the headline results at the end of the version's own year, where a company says only
    what business it has."""
    given = {n: v for kind in kinds for n, v in book.index.business[kind].choices.items()}
    year = version.in_force.as_of[:4]
    dated = {"valuation_date": f"{year}-12-31"} if year else {}
    filing = from_mapping({"business": list(kinds), "inputs": given, **dated})
    evaluation = Evaluation(version, filing, {})
    steps = [evaluation.calculation.evaluate(name) for name in evaluation.headline(book)]
    needs = (name for step in steps if not step.has_value for name in step.gap.missing)
    return _Asked(
        [name for name in dict.fromkeys(needs) if name != VALUATION_DATE],
        {name for step in steps for name in names_in_reach(step.trace.interpreter, step.node)},
    )


def blank_for(name: str, version: Version) -> Blank:
    """It is for the run that the version selects."""
    known = version.definitions
    when = {p: text for p in version.depends_on.get(name, ()) if (text := stated(version, p))}
    columns = [one for one in known.values() if isinstance(one, Input) and one.table == name]
    found = version.cited(known[name])
    size = _size(found.domain.axes[0], version) if found.domain.axes else ""
    return Blank(found, when, choices(found), columns, run=run_in_words(when, version), size=size)


def run_in_words(when: Mapping[str, object], version: Version) -> str:
    """A choice's label says enough, and any other value needs its parameter's title."""
    parts = []
    for name, raw in when.items():
        values = [str(one) for one in (raw if isinstance(raw, list | tuple) else [raw])]
        found = version.definitions.get(name)
        labels = found.domain.choice_labels if found else {}
        text = listed((labels.get(one, one) for one in values), "or")
        parts.append(text if labels else f"{found.title if found else name}: {text}")
    return "; ".join(parts)


def _size(axis: str, version: Version) -> str:
    calculation = Evaluation(version, from_mapping({}), {}).calculation
    names = [name for name in version.index.sizes.get(axis, ()) if name in version.definitions]
    steps = [calculation.evaluate(name) for name in names]
    sizes = [show(step.shown, "count") for step in steps if step.has_value and step.result]
    return f"{listed(sizes, 'or') or 'Any number of'} {counted(0, short(axis))[2:]}"
