"""What is known of a formula before any data: its unit, its axes and its tax basis."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal

from c3rules.core.arrays import short
from c3rules.core.errors import Error, listed
from c3rules.core.values import Unit

PRE_TAX, POST_TAX = "pre-tax", "post-tax"
EITHER = "either"
"""The basis of a choice between a pre-tax and a post-tax amount."""

_CONVERT = "Multiply the pre-tax amount by (1 - the tax rate), or divide the post-tax one by it."


@dataclass(frozen=True)
class Type:
    unit: Unit | Literal["number", "axis"]
    """A `number` may stand as a ratio or a count."""
    axes: frozenset[str] = frozenset()
    basis: str | None = None
    power: Fraction = Fraction(1)
    """Of money: 2 for an amount squared."""
    choices: frozenset[str] = frozenset()
    """Of a choice, what it can be. Of an axis, its name."""
    constant: Fraction | None = None
    """Its value, if it is a number written out."""
    written: bool = False
    """Whether only numbers written out make it up. As a `number`, it may then stand as money."""
    tax: Literal["rate", "net", "gross"] | None = None
    """Of a ratio: a multiple of the tax rate, of 1 - rate, or of 1 / (1 - rate)."""

    def __str__(self) -> str:
        if self.unit == "money":
            return "money" if self.power == 1 else f"money to the power {self.power}"
        return "an axis" if self.unit == "axis" else f"a {self.unit}"

    @property
    def dimension(self) -> Fraction:
        return self.power if self.unit == "money" else Fraction(0)


def axes_of(types: Sequence[Type]) -> frozenset[str]:
    return frozenset().union(*(t.axes for t in types))


def need(found: Type, *units: str) -> Type:
    """`found`, if it has one of the units."""
    if found.unit in units or (found.unit == "number" and {"ratio", "count"} & set(units)):
        return found
    expected = listed([Type(unit) for unit in units], "or")  # type: ignore[arg-type]
    raise Error(f"Expected {expected}, and found {found}.", "Check the names and their order.")


def numeric(found: Type) -> Type:
    return need(found, "money", "ratio", "count")


def axis_of(array: Type, axis: Type) -> str:
    """The name of the axis, which the array must have."""
    (name,) = need(axis, "axis").choices
    if name not in array.axes:
        has = f"It is by {listed(sorted(array.axes))}." if array.axes else "It is a single value."
        raise Error(f"Expected an array by {name}. {has}", f"Use an array by {short(name)}.")
    return name


def alike(types: Sequence[Type], *, alternatives: bool = False) -> Type:
    """The type of values that are added or compared, or of `alternatives` for one value."""
    firm = [t for t in types if t.unit != "number" or not t.written] or list(types)
    lead = next((t for t in firm if t.unit != "number"), firm[0])
    for other in firm:
        fits = other.unit == lead.unit or (
            other.unit == "number" and lead.unit in ("ratio", "count")
        )
        if not fits or other.dimension != lead.dimension:
            raise Error(f"This mixes {lead} with {other}.", "Give both sides the same unit.")
    if len(firm) < len(types):
        numeric(lead)
    choices = frozenset().union(*(t.choices for t in types))
    basis, written = _one_basis(types, alternatives), all(t.written for t in types)
    return Type(lead.unit, axes_of(types), basis, lead.power, choices, written=written)


def _one_basis(types: Sequence[Type], alternatives: bool) -> str | None:
    bases = {t.basis for t in types if t.basis}
    if len(bases) > 1 and not alternatives:
        raise Error("This mixes a pre-tax amount with a post-tax one.", _CONVERT)
    return EITHER if len(bases) > 1 else next(iter(bases), None)


def difference(left: Type, right: Type) -> Type:
    result = alike([numeric(left), numeric(right)])
    return replace(result, tax="net") if left.constant == 1 and right.tax == "rate" else result


def product(left: Type, right: Type) -> Type:
    axes = axes_of([numeric(left), numeric(right)])
    units = {left.unit, right.unit}
    if left.constant is not None and right.constant is not None:
        unit: Literal["ratio", "number"] = "ratio" if "ratio" in units else "number"
        return Type(unit, constant=left.constant * right.constant, written=True)
    if "money" not in units:
        firm = units - {"number"}
        taxes = {left.tax, right.tax}
        tax = None if taxes == {"net", "gross"} else left.tax or right.tax
        return Type(firm.pop() if len(firm) == 1 else "number", axes, tax=tax)
    if not (power := left.dimension + right.dimension):
        return Type("ratio", axes)
    basis = _one_basis([left, right], alternatives=False)
    return Type("money", axes, _taxed(basis, left.tax or right.tax), power)


def _taxed(basis: str | None, tax: str | None) -> str | None:
    """The basis of an amount after it is multiplied by a ratio that comes from the tax rate."""
    if tax in (None, "rate"):
        return None if tax else basis
    result = POST_TAX if tax == "net" else PRE_TAX
    if basis == result:
        verb = "takes tax off" if tax == "net" else "adds tax back to"
        raise Error(f"This {verb} an amount that is already {basis}.", "Convert it once only.")
    return result


def quotient(left: Type, right: Type) -> Type:
    if numeric(right).unit == "count" and left.unit == "count":
        return Type("ratio", axes_of([left, right]))
    inverse = replace(
        right,
        unit="number" if right.unit == "count" else right.unit,
        power=-right.power if right.unit == "money" else right.power,
        constant=1 / right.constant if right.constant else None,
        tax="gross" if right.tax == "net" else "net" if right.tax == "gross" else None,
    )
    return product(left, inverse)


def raised(base: Type, exponent: Type) -> Type:
    axes = axes_of([numeric(base), need(exponent, "ratio", "count")])
    if base.unit != "money":
        return Type("ratio" if base.unit == "ratio" else "number", axes)
    if not exponent.constant:
        raise Error("This raises money to a power that is not a plain number.", "Use a ratio.")
    return Type("money", axes, base.basis, base.power * exponent.constant)
