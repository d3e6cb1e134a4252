"""The Alternative Method's charge amortization, fixed expenses and total: Appendix 2."""

import math
from fractions import Fraction as F

from .case import result

ZERO = F(0)
PRE_TAX_DISCOUNT_RATE = F("0.0575")
ULTIMATE_INFLATION = F("0.03")

# Table 2-1. The fixed account earns its guaranteed rate.
NET_RETURNS = {
    "money_market": F(0),
    "fixed_income": F(0),
    "balanced": F("-0.01"),
    "diversified_equity": F("-0.02"),
    "international_equity": F("-0.03"),
    "intermediate_equity": F("-0.05"),
    "aggressive_equity": F("-0.08"),
}


def multiplier_of(contract):
    """Table 2-9's constants in the 2005 report's formula: U 1, L 0.5, M 1.25 and D 1.1."""
    if contract["gv_adjustment"] != "pro_rata":
        return F(1)
    if contract["account_value"] == 0:
        return F("0.5")
    ratio = contract["guaranteed_value"] / contract["account_value"]
    return min(F(1), max(F("0.5"), 1 - F("1.25") * (ratio - F("1.1"))))


@result("altm.lapse_multiplier")
def lapse_multiplier(case):
    return [multiplier_of(contract) for contract in case.table("altm.contracts")]


def schedule_of(case, contract):
    return case["altm.surrender_charge_rate"][int(contract["plan"]) - 1]


def charge_rate(case, contract, time):
    """The schedule's rate `time` years from now."""
    schedule = schedule_of(case, contract)
    policy_year = math.floor(contract["duration"]) + 1 + time
    return schedule[policy_year - 1] if policy_year <= len(schedule) else ZERO


def on_deposits(contract):
    return {"deposits": True, "account_value": False}[contract["charge_basis"]]


def charge_base(contract, time):
    """Practice note, Q8.7: each class is projected apart, not as the one that GC maps to."""
    if on_deposits(contract):
        return contract["net_deposits"]
    if time == 0:
        return contract["account_value"]
    value = sum(contract[f"av_{name}"] * (1 + rate) ** time for name, rate in NET_RETURNS.items())
    if contract["av_fixed_account"]:
        value += contract["av_fixed_account"] * (1 + contract["guaranteed_rate"]) ** time
    return value


def surrender_charge(case, contract, time):
    """Today's account value limits today's charge, and any later one that is on deposits."""
    rate = charge_rate(case, contract, time) * (1 - contract["free_share"])
    charge = rate * charge_base(contract, time)
    if time == 0 or on_deposits(contract):
        charge = min(charge, contract["account_value"])
    return charge * (1 - contract["withdrawal_rate"]) ** time


def persistence(case, contract, years):
    """The share not yet lapsed at each time from now, for 30 years at most. Deaths are ignored."""
    shares = [F(1)]
    for year in range(1, min(30, years) + 1):
        charged = charge_rate(case, contract, year - 1) > 0
        lapse_rate = contract["lapse_rate" if charged else "lapse_rate_after_charge"]
        shares.append(shares[-1] * (1 - lapse_rate * multiplier_of(contract)))
    return shares


def after_tax(case, amount):
    return amount * (1 - case.parameter("tax.rate"))


def charge_amortization(case, contract):
    """Component CA; Practice note, Q8.9: each year's fall in the charge, for those who stay.

    It runs to the end of the charge period, whatever the maturity.
    """
    rate = after_tax(case, PRE_TAX_DISCOUNT_RATE)
    years_left = len(schedule_of(case, contract)) - math.floor(contract["duration"])
    staying = persistence(case, contract, years_left)
    total = ZERO
    for year in range(1, len(staying)):
        opening = surrender_charge(case, contract, year - 1)
        cost = opening - surrender_charge(case, contract, year)
        if case.parameter("altm.borrowing_cost_added"):
            cost += rate * opening
        total += cost * staying[year] / (1 + rate) ** year
    return after_tax(case, total)


def inflation(case, year):
    """Component FE: none in year 1, then from the current rate in year 2 to 3% in year 8."""
    if year == 1:
        return ZERO
    current = max(ULTIMATE_INFLATION, case["altm.expense_inflation"])
    return current + (ULTIMATE_INFLATION - current) * F(min(year, 8) - 2, 6)


def fixed_expenses(case, contract):
    """Component FE, with expenses and fees at the start of each year."""
    rate = after_tax(case, PRE_TAX_DISCOUNT_RATE)
    staying = persistence(case, contract, math.floor(contract["years_to_maturity"]))
    expense, total = contract["policy_expense"], ZERO
    for year in range(1, len(staying)):
        expense *= 1 + inflation(case, year)
        total += (expense - contract["policy_fee"]) * staying[year - 1] / (1 + rate) ** (year - 1)
    return after_tax(case, total)


def for_death_benefits(case, component):
    """An enhanced death benefit is a rider: the row that it rides on bears CA and FE."""
    return [
        ZERO if contract["product"] in ("none", "enhanced") else component(case, contract)
        for contract in case.table("altm.contracts")
    ]


@result("altm.ca")
def ca(case):
    return for_death_benefits(case, charge_amortization)


@result("altm.fe")
def fe(case):
    return for_death_benefits(case, fixed_expenses)


@result("altm.cash_value")
def cash_value(case):
    return [
        ZERO
        if contract["product"] == "enhanced"
        else max(ZERO, contract["account_value"] - surrender_charge(case, contract, 0))
        for contract in case.table("altm.contracts")
    ]


def without_guarantees(case, contract):
    """General, paragraph 4: a share of the surrender charge, lower if on deposits now exceeded."""
    covered = on_deposits(contract) and contract["account_value"] > contract["net_deposits"]
    factor = F("0.024") if covered else F("0.11")
    return after_tax(case, factor * surrender_charge(case, contract, 0))


@result("altm.aar")
def aar(case):
    """General, paragraph 5. The scaling factor applies to CA and FE as well as within GC."""
    amounts = []
    for index, contract in enumerate(case.table("altm.contracts")):
        if contract["product"] == "none":
            amounts.append(without_guarantees(case, contract))
        else:
            provisions = case["altm.ca"][index] + case["altm.fe"][index]
            scaled = case["altm.scaling_factor"][index] * provisions
            amounts.append(scaled + case["altm.gc"][index])
    return amounts


@result("altm.tar")
def tar(case):
    """General, paragraphs 2 and 3. Nothing is floored."""
    return sum(case["altm.cash_value"]) + sum(case["altm.aar"])


@result("phase2.alternative_tar")
def alternative_tar(case):
    if not case.given("altm.contracts"):
        raise KeyError("phase2.alternative_tar")
    return case["altm.tar"]
