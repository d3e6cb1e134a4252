"""Ticking and unticking a company's kinds of business, without losing what was entered."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from fnmatch import fnmatchcase
from typing import Any

from c3rules.rulebook.index import BusinessSchema
from c3rules.workbench.company import Company, SetAside, conditions, put

AskedFor = Callable[[Sequence[str]], Collection[str]]
"""The names that the form lists for a company with some kinds of business."""


def ticked(company: Company) -> list[str]:
    """The kinds that the filing names, and those that its choices or its figures show."""
    known, given = company.book.index.business, company.data.get("inputs") or {}
    found = set(company.filing.business)
    found |= {
        kind for kind, own in known.items() if own.choices and own.choices.items() <= given.items()
    }
    figures = (
        _kinds_of(name, known)
        for name, entries in company.filing.entries.items()
        if any(str(entry.written.raw).lower() not in ("0", "no", "false") for entry in entries)
    )
    for owners in sorted(figures, key=len):  # One that kinds share shows the first, if need be.
        if owners.isdisjoint(found):
            found.update([kind for kind in known if kind in owners and not known[kind].choices][:1])
    return [kind for kind in known if kind in found]


def tick(company: Company, kind: str, data: dict[str, Any]) -> list[str]:
    """What was set aside comes back, unless it has been entered again since.

    A part brings its whole with it, if there is none. The kinds that it ticks are returned.
    """
    known = company.book.index.business
    wholes = known[kind].part_of
    chosen = [*wholes[:1] * set(wholes).isdisjoint(ticked(company)), kind]
    earlier = [company.set_aside.get(one, SetAside([], [])) for one in chosen]
    named = [*company.filing.business, *chosen, *(one for own in earlier for one in own.kinds)]
    data["business"] = list(dict.fromkeys(named))
    for name, when, raw in (figure for own in earlier for figure in own.figures):
        if not company.entry(name, when):
            put(data, name, when, raw)
    for name, choice in known[kind].choices.items():
        put(data, name, {}, choice)
    return chosen


def untick(company: Company, kind: str, data: dict[str, Any], asked_for: AskedFor) -> SetAside:
    """The kind's figures leave the filing, or they would still be counted. So do its parts'."""
    known, before = company.book.index.business, ticked(company)
    others = set(before) - {kind}
    parts = (
        n for n, own in known.items() if kind in own.part_of and others.isdisjoint(own.part_of)
    )
    gone = {kind, *parts}
    left = [one for one in before if one not in gone]
    data["business"] = [one for one in company.filing.business if one not in gone]
    listed, still_listed = asked_for(before), asked_for(left)

    def goes(name: str) -> bool:
        owners = _kinds_of(name, known)
        is_kept = name in still_listed or not owners.isdisjoint(left)
        return not is_kept and (name in listed or not owners.isdisjoint(gone))

    figures = [
        (name, conditions(entry), entry.written.raw)
        for name in filter(goes, company.filing.entries)
        for entry in company.filing.entries[name]
    ]
    for name, when, _ in figures:
        put(data, name, when, None)
    return SetAside([one for one in company.filing.business if one in gone], figures)


def _kinds_of(name: str, kinds: Mapping[str, BusinessSchema]) -> set[str]:
    """Those that spell out most of the name."""
    matches = [
        (len(pattern), kind)
        for kind, own in kinds.items()
        for pattern in (*own.needs, *own.may_need, *own.optional, *own.choices, *own.names)
        if fnmatchcase(name, pattern)
    ]
    return {kind for length, kind in matches if length == max(matches)[0]}
