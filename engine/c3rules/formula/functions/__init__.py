"""Every operator and function of the language, by name."""

from c3rules.formula.functions import arithmetic, conditions, limits, reductions, tables, tails
from c3rules.formula.functions.base import Function

FUNCTIONS: dict[str, Function] = {
    function.name: function
    for family in (arithmetic, limits, conditions, reductions, tails, tables)
    for function in family.FAMILY
}

__all__ = ["FUNCTIONS", "Function"]
