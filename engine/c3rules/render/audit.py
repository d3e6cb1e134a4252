"""A verification in the terminal."""

from __future__ import annotations

from collections.abc import Sequence

from c3rules.analysis.audit.verify import Difference, Verification
from c3rules.core.errors import listed
from c3rules.core.values import counted
from c3rules.render.layout import wrapped

_NOUNS = {"file": "File", "rule": "Rule", "result": "Result", "step": "Figure", "run": "Run under"}
_MOST_IN_FULL = 10


def _lines(difference: Difference, now: str = "Now") -> list[str]:
    lines = [f"{_NOUNS[difference.kind]} {difference.name}"]
    for label, value in (("Recorded", difference.recorded), (now, difference.found)):
        text = (
            "absent"
            if value is None
            else f"{value:,.15g}"
            if isinstance(value, float)
            else str(value)
        )
        lines += wrapped(text, f"    {label:<9}")
    return lines


def verification(found: Verification) -> list[str]:
    checked = listed(counted(count, noun) for noun, count in found.checked.items())
    lines = [f"Not verified: the run under {found.version} differs from its record.", ""]
    if found.verified:
        lines = wrapped(f"Verified: {checked} are as recorded, under {found.version}.")
    if found.settings:
        changed = "; ".join(f"{name}={value}" for name, value in found.settings.items())
        lines += wrapped(f"The run changed what is written: {changed}.", indent=2)
    lines += (line for difference in found.differences for line in _lines(difference))
    if len(set(found.engines)) > 1:
        lines += ["", "It was recorded by c3rules {}, and this is {}.".format(*found.engines)]
    if found.today:
        lines += ["", *wrapped("Today's rules give another result on the same filing:"), ""]
        lines += (line for difference in found.today for line in _lines(difference, "Today"))
    elif found.moved_on and found.verified:
        lines += ["", "Today's rules give the same results."]
    if found.moved_on:
        lines += ["", "The rulebook has moved on since. The run used the recorded rules."]
        lines += _moved_on(found.moved_on)
    return lines


def _moved_on(differences: Sequence[Difference]) -> list[str]:
    changed = [one for one in differences if one.recorded is not None]
    lines = [""] * bool(changed)
    if len(changed) > _MOST_IN_FULL:
        lines += wrapped(
            f"Changed: {listed(one.name for one in changed)}. --json has each in full."
        )
    else:
        lines += (line for difference in changed for line in _lines(difference))
    if added := [one.name for one in differences if one.recorded is None]:
        lines += ["", *wrapped(f"New: {listed(added, most=_MOST_IN_FULL)}.")]
    return lines
