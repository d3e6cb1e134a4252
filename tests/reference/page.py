"""Page LR027 line by line, after the LR027 redline, and its tie to the annual statement."""

from fractions import Fraction

from .case import result
from .phase2 import pre_tax_split

ZERO = Fraction(0)
RISKS = ("low", "medium", "high")
TESTING_THRESHOLD = 100_000_000


def reserves(case, group):
    return sum(case[f"lr027.{group}_{risk}"] for risk in RISKS)


def factor_amount(case, group):
    """Basis of Factors: an unqualified opinion earns the lower set."""
    opinion = "unqualified" if case["lr027.opinion_unqualified"] else "loaded"
    factors = case.parameter(f"lr027.{opinion}_factors")
    return sum(factors[risk] * case[f"lr027.{group}_{risk}"] for risk in RISKS)


def callable_amount(case, group):
    """Appendix 1 (d): after tax, half of each asset's value above its call price. Pre-tax here."""
    book, call = f"lr027.{group}_callable_book_value", f"lr027.{group}_callable_call_price"
    if not case.given(book) and not case.given(call):
        return ZERO
    excess = sum(max(ZERO, b - c) for b, c in zip(case[book], case[call], strict=True))
    return Fraction(1, 2) * excess / (1 - case.parameter("tax.rate"))


@result("lr027.line16")
def line16(case):
    return callable_amount(case, "tested")


@result("lr027.line17")
def line17(case):
    """The factor amount that testing replaces. Indexed products keep theirs: Appendix 1 (b)."""
    return factor_amount(case, "tested") + case["lr027.line15"]


@result("lr027.line31")
def line31(case):
    return callable_amount(case, "other")


@result("lr027.line32")
def line32(case):
    """Interest rate risk by factors alone."""
    tested = case["lr027.line16"] + case["lr027.line17"]
    untested = factor_amount(case, "other") + factor_amount(case, "indexed")
    return tested + untested + case["lr027.line30"] + case["lr027.line31"]


@result("lr027.line33")
def line33(case):
    """Appendix 1 (a): the Phase I result, grossed up for tax."""
    if not case.has_inputs_for("phase1"):
        return ZERO
    return case["phase1.rbc"] / (1 - case.parameter("tax.rate"))


@result("lr027.line34")
def line34(case):
    """A result other than zero replaces Lines (16) and (17), but can at most halve Line (32)."""
    by_factors = case["lr027.line32"]
    if case["lr027.line33"] == 0:
        return by_factors
    replaced = by_factors + case["lr027.line33"] - case["lr027.line16"] - case["lr027.line17"]
    return max(replaced, Fraction(1, 2) * by_factors)


@result("lr027.line35")
def line35(case):
    return pre_tax_split(case)[0]


@result("lr027.line36")
def line36(case):
    return case["lr027.line34"] + case["lr027.line35"]


@result("lr027.line37")
def line37(case):
    return pre_tax_split(case)[1]


@result("lr027.must_test")
def must_test(case):
    """Line (33): a company with tested reserves tests unless small, exempt and not opted in."""
    return reserves(case, "tested") > 0 and (
        case["lr027.testing_continued"]
        or case["lr027.admitted_assets"] >= TESTING_THRESHOLD
        or case["lr049.testing_required"]
    )


@result("lr027.total_reserves")
def total_reserves(case):
    by_factors = sum(reserves(case, group) for group in ("tested", "other", "indexed"))
    return by_factors + case["lr027.variable_annuity_reserve"]


@result("statement.total")
def statement_total(case):
    """The list of annual statement items that closes the LR027 instructions, in its order."""
    return (
        case["statement.life_reserves"]
        - case["statement.policy_loans"]
        + case["statement.annuity_reserves"]
        + case["statement.supplementary_contracts"]
        + case["statement.deposit_funds"]
        + case["statement.separate_accounts"]
        - case["statement.non_policyholder_reserves"]
        + case["statement.miscellaneous_reserves"]
        + case["statement.modco_assumed"]
        - case["statement.modco_ceded"]
    )


@result("statement.difference")
def statement_difference(case):
    return case["lr027.total_reserves"] - case["statement.total"]
