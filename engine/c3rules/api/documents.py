"""Verbs that write a file."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from urllib.parse import quote

from c3rules.analysis.blank import proposal_names
from c3rules.analysis.business import blanks, unheeded
from c3rules.analysis.results import Comparison
from c3rules.api.arguments import (
    FilingArgument,
    PathArgument,
    RulebookArgument,
    Settings,
    VersionArgument,
    as_path,
    load_filing,
    open_rulebook,
    resolved,
    several,
    suffix_of,
)
from c3rules.api.results import compare
from c3rules.api.rulebook import example_filing
from c3rules.core.errors import Error
from c3rules.core.files import write_atomically, write_output
from c3rules.filing.book import SHEET, has_sheet
from c3rules.filing.validation import check_business
from c3rules.render import blank, json_schemas, short_blank
from c3rules.rulebook.library import shipped


def template(
    versions: VersionArgument | Sequence[VersionArgument],
    *more_versions: VersionArgument,
    output: PathArgument,
    business: str | Sequence[str] = (),
    rulebook: RulebookArgument = None,
) -> Path:
    """Write a blank filing for some versions, as .yaml or .xlsx. It never replaces a file.

    With some kinds of `business`, it has only what those need. Otherwise it has every input.
    A .yaml file comes with its JSON Schema, for an editor.
    """
    path, book, kinds = as_path(output), open_rulebook(rulebook), several(business)
    as_workbook = suffix_of(path, ".yaml", ".yml", ".xlsx") == ".xlsx"
    found = resolved([*several(versions), *more_versions], book)
    for kind in kinds:
        check_business(kind, book)
    if ignored := " ".join(unheeded(found, kinds, book)):
        raise Error(ignored, "Name such a version too, or leave that kind out.")
    if path.exists():
        raise Error(f"{path} is already there, and may be filled in.", "Name another file.")
    wanted = blanks(found, kinds, book) if kinds else []
    own = proposal_names(found, book)
    if not as_workbook:
        schema_file = path.with_suffix(".schema.json")
        write_atomically(schema_file, json_schemas.filing(book, found))
        pointer = json_schemas.pointer(quote(schema_file.name))
        content = f"{pointer}\n".encode() + blank.as_yaml(found, kinds, wanted, own)
    elif kinds:
        content = short_blank.as_workbook(found, kinds, wanted, own)
    else:
        content = blank.as_workbook(found, own)
    write_atomically(path, content)
    return path


def schemas(
    versions: VersionArgument | Sequence[VersionArgument] = (),
    *,
    output: PathArgument,
    rulebook: RulebookArgument = None,
) -> Path:
    """Write JSON Schemas for filings, versions and modules into a folder, and return its path.

    They know the rulebook's names, and those of any versions of your own.
    """
    folder, book = as_path(output), open_rulebook(rulebook)
    own = resolved(several(versions), book) if versions else []
    for name, content in json_schemas.files(book, own).items():
        write_output(folder / name, content)
    return folder


def report(
    filing: FilingArgument,
    versions: VersionArgument | Sequence[VersionArgument],
    *more_versions: VersionArgument,
    output: PathArgument,
    set: Settings = None,
    rulebook: RulebookArgument = None,
) -> Comparison:
    """Write the versions side by side, as one .html page or as an .xlsx with live formulas."""
    from c3rules.render.html.report import report as report_page
    from c3rules.render.live.workbook import workbook

    path = as_path(output)
    as_workbook = suffix_of(path, ".html", ".xlsx") == ".xlsx"
    if as_workbook and path.is_file() and has_sheet(path, SHEET):
        raise Error(f"{path} is a filing.", "Name another file to write.")
    found = compare(filing, versions, *more_versions, set=set, rulebook=rulebook)
    book = open_rulebook(rulebook)
    write_output(path, workbook(found, book) if as_workbook else report_page(found, book))
    return found


def docs(
    versions: VersionArgument | Sequence[VersionArgument] = (),
    *,
    output: PathArgument,
    rulebook: RulebookArgument = None,
) -> Path:
    """Build the manual and the rulebook as a site, with any versions of your own beside the rest.

    Return the path of its first page.
    """
    from c3rules.render.site import build, pages

    target, book = as_path(output), open_rulebook(rulebook)
    build.check_target(target)
    own = resolved(named, book) if (named := several(versions)) else []
    every = {one.id: one for version in (*book.versions, *own) for one in reversed(version.lineage)}
    example = None
    with suppress(Error):  # A rulebook need not have one.
        example = example_filing(book)
    content, navigation = pages.pages(
        book, list(every.values()), load_filing(example) if example else None
    )
    build.build(shipped().folder, content, navigation, target)
    return target / "index.html"
