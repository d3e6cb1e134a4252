"""Values that a user puts in for one calculation, as with --set."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from c3rules.core import strict_yaml
from c3rules.core.errors import Error, Place, Problems
from c3rules.core.values import Value
from c3rules.filing.inline import single
from c3rules.filing.validation import find_definition
from c3rules.plan.context import Override
from c3rules.rulebook.citations import Source
from c3rules.rulebook.definitions import Definition, Parameter
from c3rules.rulebook.library import Rulebook
from c3rules.rulebook.version import Version

SETTING = "--set"
_SOURCE = Source(SETTING, "A setting for this calculation")


def read_settings(
    raw: Mapping[str, object], versions: Sequence[Version], book: Rulebook
) -> dict[str, Value]:
    settings = {}
    problems = Problems()
    for name, written in raw.items():
        with problems:
            place = Place(SETTING, lines=(f"{name}={written}",))
            settings[name] = read_setting(
                find_definition(name, versions, book, place), written, place
            )
    problems.raise_any()
    return settings


def read_setting(definition: Definition, written: object, place: Place) -> Value:
    try:
        domain = definition.domain
        if domain.axes and domain.axes == domain.optional_axes:
            return single(definition, written)
        if definition.domain.axes and not isinstance(definition, Parameter):
            raise Error(f"{definition.name} is an array.", "Give it in the filing.")
        if definition.domain.axes and isinstance(written, str):
            written = strict_yaml.parse(written, place.file).data
        return definition.domain.read_exact(definition.name, written)
    except Error as error:
        raise error.placed(place) from None


def as_overrides(version: Version, settings: Mapping[str, Value]) -> list[Override]:
    """A setting replaces a parameter's value and any election, or is the company's figure."""
    found = []
    for name, value in settings.items():
        definition = version.definitions.get(name)
        if isinstance(definition, Parameter):
            about = {"allow": (), "set_by": SETTING, "source": _SOURCE, "note": ""}
            found.append(Override(definition.with_value(value, **about)))
        elif definition:
            found.append(Override(definition, value, SETTING))
    return found
