"""Holds a filing's names and single values against the rulebook, before anything is worked out."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from itertools import chain

from c3rules.core.errors import Error, Place, Problems, listed, nearest
from c3rules.filing import proposals
from c3rules.filing.load import VALUATION_DATE
from c3rules.filing.model import Choice, Entry, Filing
from c3rules.filing.reported import reported
from c3rules.rulebook.cells import Cell
from c3rules.rulebook.definitions import Definition, Parameter
from c3rules.rulebook.library import Rulebook
from c3rules.rulebook.version import Version

_IF_A_PROPOSALS = (
    "If only a proposal has it, keep that version's file beside the filing, or list the name in "
    "the filing under proposal_names."
)


def _definitions(name: str, versions: Sequence[Version], book: Rulebook) -> Iterator[Definition]:
    """Those of a name in `versions`, and then in any version of the rulebook."""
    for version in chain(versions, *(version.lineage for version in versions)):
        if name in version.definitions:
            yield version.definitions[name]
    for module in book.modules.values():  # This costs far less than resolving every version.
        if name in module.definitions:
            yield module.definitions[name]
    yield from (one.definitions[name] for one in book.versions if name in one.definitions)


def find_definition(
    name: str, versions: Sequence[Version], book: Rulebook, place: Place | None
) -> Definition:
    """The definition of a name in one of `versions`, or else in any version of the rulebook."""
    if found := next(_definitions(name, versions, book), None):
        return found
    raise _unknown(name, versions, book, place)


def _unknown(
    name: str, versions: Sequence[Version], book: Rulebook, place: Place | None, advice: str = ""
) -> Error:
    names = {*book.declared, *(name for version in versions for name in version.definitions)}
    mend = nearest(name, names, "Names have the form module.name.")
    return Error(f"No version knows the name {name}.", f"{mend} {advice}".strip(), place)


def check_business(kind: str, book: Rulebook, place: Place | None = None) -> None:
    if kind not in (kinds := book.index.business):
        mend = f"The kinds are {listed(kinds)}." if kinds else "This rulebook lists none."
        raise Error(f"There is no kind of business {kind}.", mend, place)


def validate_filing(filing: Filing, versions: Sequence[Version], book: Rulebook) -> Filing:
    """The filing, with the names of any proposal beside it. One error lists every fault found."""
    problems, names = Problems(), _Names(filing, versions, book)
    choices: dict[Choice, None] = dict.fromkeys(filing.elections.values())
    for name, entries in filing.entries.items():
        for entry in entries:
            choices.update(dict.fromkeys(entry.when))
            if name == VALUATION_DATE and all(name not in v.definitions for v in versions):
                continue
            with problems:
                names.check(name, entry.place, partial(_check_entry, entry))
    for kind, place in filing.business.items():
        with problems:
            check_business(kind, book, place)
            own = book.index.business[kind]
            if name := next((one for one in own.choices if one not in filing.entries), ""):
                raise Error(
                    f"The filing's business includes '{own.title}', and {name} is empty.",
                    f"Give it as {own.choices[name]}, or take out that kind of business.",
                    place,
                )
    for name, written in filing.as_filed.items():
        with problems:
            key = written.document.key_place(*written.path)
            reported(written, find_definition(name, versions, book, key))
    for choice in choices:
        with problems:
            for one in choice.each or [choice]:
                names.check(choice.name, choice.key_place, partial(_check_choice, one))
            if len(choice.each) != 1 and choice in filing.elections.values():
                raise Error("An election is one value.", "Choose one.", choice.place)
    problems.raise_any()
    return replace(filing, proposal_names=(*filing.proposal_names, *names.found_beside))


@dataclass
class _Names:
    filing: Filing
    versions: Sequence[Version]
    book: Rulebook
    found_beside: list[str] = field(default_factory=list)

    @cached_property
    def beside(self) -> list[Version]:
        folder = self.filing.folder
        return list(proposals.kept_beside(folder, self.book)) if folder else []

    def check(self, name: str, place: Place, test: Callable[[Definition], None]) -> None:
        """It is enough that one version has the name. One that has the choice is looked for too."""
        first = next(definitions := _definitions(name, self.versions, self.book), None)
        fault = first and _fault(test, first)
        if first and not fault:
            return None
        if not first or first.unit == "choice":
            if name in self.filing.proposal_names or any(not _fault(test, d) for d in definitions):
                return None
            for own in (one.definitions[name] for one in self.beside if name in one.definitions):
                if not (its_fault := _fault(test, own)):
                    return self.found_beside.append(name)
                fault = fault or its_fault
        raise fault or _unknown(name, self.versions, self.book, place, _IF_A_PROPOSALS)


def _fault(test: Callable[[Definition], None], definition: Definition) -> Error | None:
    try:
        test(definition)
    except Error as error:
        return error
    return None


def _check_entry(entry: Entry, definition: Definition) -> None:
    if isinstance(definition, Parameter):
        raise Error(
            f"{entry.name} is a parameter, which a version chooses.",
            "Put it under elections if the version lets a company choose, or try "
            f"another value with --set {entry.name}=VALUE.",
            entry.place,
        )
    if not definition.domain.axes:
        entry.read(definition, {})


def _check_choice(choice: Choice, definition: Definition) -> None:
    if (
        not isinstance(definition, Parameter)
        or isinstance(definition, Cell)
        or definition.domain.axes
    ):
        raise Error(
            f"{choice.name} is not a parameter with a single value.",
            "Only those go under elections and when. A company's figures go under inputs.",
            choice.key_place,
        )
    choice.values(definition.domain)
