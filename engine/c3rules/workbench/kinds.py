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
    """The kinds that the filing names, and those that its figures show."""
    filing, given = company.filing, company.data.get("inputs") or {}
    return [
        kind
        for kind, own in company.book.index.business.items()
        if kind in filing.business
        or (
            not filing.entries.keys().isdisjoint(own.needs[:1] or own.optional)
            and all(given.get(name) == choice for name, choice in own.choices.items())
        )
    ]


def tick(company: Company, kind: str, data: dict[str, Any]) -> None:
    """What was set aside with the kind comes back, unless it has been entered again since."""
    earlier = company.set_aside.get(kind, SetAside([kind], []))
    data["business"] = list(dict.fromkeys([*ticked(company), *earlier.kinds]))
    for name, when, raw in earlier.figures:
        if not company.entry(name, when):
            put(data, name, when, raw)
    for name, choice in company.book.index.business[kind].choices.items():
        put(data, name, {}, choice)


def untick(company: Company, kind: str, data: dict[str, Any], asked_for: AskedFor) -> SetAside:
    """The kind's figures leave the filing, or they would still be counted. So do its parts."""
    known, before = company.book.index.business, ticked(company)
    others = {one for one in before if one != kind}
    gone = [kind]
    gone += [o for o in before if kind in known[o].part_of and others.isdisjoint(known[o].part_of)]
    data["business"] = left = [one for one in before if one not in gone]

    listed, still_listed = asked_for(before), asked_for(left)
    figures = [
        (name, conditions(entry), entry.written.raw)
        for name, entries in company.filing.entries.items()
        if name not in still_listed and (name in listed or _kind_of(name, known) in gone)
        for entry in entries
    ]
    for name, when, _ in figures:
        put(data, name, when, None)
    return SetAside(gone, figures)


def _kind_of(name: str, kinds: Mapping[str, BusinessSchema]) -> str | None:
    """The kind that spells out most of the name."""
    matches = [
        (len(pattern), kind)
        for kind, own in kinds.items()
        for pattern in (*own.needs, *own.may_need, *own.optional, *own.choices, *own.names)
        if fnmatchcase(name, pattern)
    ]
    return max(matches)[1] if matches else None
