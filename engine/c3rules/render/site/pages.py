"""The pages that are generated from a rulebook. A user's text stands only in escaped HTML."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from c3rules.analysis import cross_reference
from c3rules.analysis.overview import main_choices
from c3rules.analysis.proof.cases import load_cases
from c3rules.analysis.whatif.diff import diff
from c3rules.core.arrays import Array, module_of
from c3rules.core.numbers import fixed
from c3rules.core.values import NUMERIC, Unit, Value, plain, show
from c3rules.filing.model import Filing
from c3rules.render.figures import signed
from c3rules.render.site.mathml import mathml
from c3rules.render.templating import rendered
from c3rules.rulebook.definitions import Parameter
from c3rules.rulebook.library import Rulebook
from c3rules.rulebook.version import Version

Navigation = list[dict[str, Any]]


def _in_full(value: Value | None, unit: Unit) -> str:
    """Each figure of a small array, with more places than a source prints."""
    if isinstance(value, Array):
        return ", ".join(_in_full(one, unit) for one in plain(value).ravel().tolist())
    if value is None or unit not in NUMERIC:
        return "none" if value is None else show(value, unit)
    return fixed(plain(value), 2 if unit == "money" else 7, trim=True)


def _slugs(versions: Sequence[Version]) -> dict[str, str]:
    slugs: dict[str, str] = {}
    for number, version in enumerate(versions):
        slug = re.sub(r"[^a-z0-9-]+", "-", version.id.lower())
        slugs[version.id] = f"{slug}-{number}" if slug in (*slugs.values(), "index", "") else slug
    return slugs


def pages(
    book: Rulebook, versions: Sequence[Version], example: Filing | None
) -> tuple[dict[str, str], Navigation]:
    """Markdown by its path in the site, and the menu that leads to it."""
    entries, slugs = cross_reference.entries(versions), _slugs(versions)
    published = cross_reference.run_cases(load_cases(book, versions), entries)
    known = {name: entry.forms[-1][0] for name, entry in entries.items()}
    by_prefix: defaultdict[str, dict[str, cross_reference.Entry]] = defaultdict(dict)
    for name in sorted(
        entries, key=lambda name: ("rule", "parameter", "input").index(known[name].kind)
    ):
        by_prefix[module_of(name)][name] = entries[name]
    written, explained = cross_reference.as_written(versions, example), book.index.report.explain
    readings = [
        (name, form, list(cross_reference.worth(form, written, explained)))
        for name, entry in entries.items()
        for form in {d.reading: d for d, _ in entry.forms if d.reading}.values()
    ]
    readings += [
        (name, replace(form, reading=reading), [])
        for name, entry in entries.items()
        for reading, form in {e.reading: d for d, _ in entry.forms for e in d.exceptions}.items()
        if reading
    ]
    shared = {
        "book": book,
        "versions": versions,
        "slugs": slugs,
        "known": known,
        "mathml": mathml,
        "show": show,
    }

    def page(template: str, **own: object) -> str:
        text = rendered(f"site/{template}.md", **shared, **own)
        # A blank line or an indent inside HTML would hand the rest back to Markdown.
        return re.sub(r"\n+(#+ .*)\n+", r"\n\n\1\n\n", re.sub(r"\n\s+", "\n", f"\n{text}")).lstrip()

    headline = [line.name for line in book.index.headline]
    found = {
        f"rulebook/versions/{slugs[v.id]}.md": page(
            "version",
            version=v,
            choices=list(main_choices(v, book)),
            changes=diff(v.parent, v, headline).changes if v.parent else [],
        )
        for v in versions
    }
    found |= {
        f"rulebook/rules/{p}.md": page("rules", prefix=p, entries=own)
        for p, own in sorted(by_prefix.items())
    }
    menus = {
        kind: [path for path in found if f"/{kind}/" in path] for kind in ("versions", "rules")
    }
    parameters = {
        name: list({form.stated: None for form, _ in entries[name].forms})
        for name in sorted(known)
        if isinstance(known[name], Parameter)
    }
    tables = {
        "Parameters": page("parameters", parameters=parameters),
        "Readings": page("readings", readings=readings, explained=explained, signed=signed),
        "Published figures": page("published", rows=published, in_full=_in_full),
    }
    paths = {title: f"rulebook/tables/{title.split()[0].lower()}.md" for title in tables}
    found |= {paths[title]: text for title, text in tables.items()}
    navigation: Navigation = [
        {kind.capitalize(): [{path.split("/")[-1][:-3]: path} for path in own]}
        for kind, own in menus.items()
    ]
    return found, [*navigation, *({title: path} for title, path in paths.items())]
