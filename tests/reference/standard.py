"""The Standard Scenario Amount: the LR027 redline's struck Sections I to III."""

import math
from fractions import Fraction
from statistics import NormalDist

from . import standard_contracts as contracts
from .case import result
from .standard_account import RETURNS
from .standard_contracts import NINE_STEPS
from .standard_income import election_rate


@result("standard.discount_rate", only=NINE_STEPS)
def discount_rate(case):
    """I(B): DR. The 50 basis points are added after the yield is made annual effective."""
    effective = (1 + case["standard.treasury_rate"] / 2) ** 2 - 1
    return min(max(effective + Fraction("0.005"), Fraction("0.03")), Fraction("0.09"))


def accumulation(case):
    """I(B): one plus AR."""
    return float(1 + case["standard.discount_rate"] * (1 - case.parameter("tax.rate")))


# By contract and year


@result("standard.account_value", only=NINE_STEPS)
def account_value(case):
    return [[year.closing for year in years] for _, years in case["standard.projection"]]


@result("standard.moneyness", only=NINE_STEPS)
def moneyness(case):
    return [
        [contracts.moneyness(case, contract, years, year.number) for year in years]
        for contract, years in case["standard.projection"]
    ]


@result("standard.lapse_rate", only=NINE_STEPS)
def lapse_rate(case):
    pairs = zip(case["standard.projection"], case["standard.moneyness"], strict=True)
    return [
        [
            contracts.lapse_rate(contract, years, number, depth)
            for number, depth in enumerate(depths, 1)
        ]
        for (contract, years), depths in pairs
    ]


@result("standard.closing_in_force", only=NINE_STEPS)
def closing_in_force(case):
    """The share left after a year's lapses. Contracts are still counted in their maturity year."""
    table = []
    for index, (contract, years) in enumerate(case["standard.projection"]):
        share, shares = 1.0, []
        for year, lapsing in zip(years, case["standard.lapse_rate"][index], strict=True):
            share *= 1 - contracts.death_rate(contract, year.number)
            share *= 1 - election_rate(case, contract, years, year)
            share *= 1 - lapsing
            shares.append(share if year.number <= contract["years_to_maturity"] else 0.0)
        table.append(shares)
    return table


@result("standard.in_force", only=NINE_STEPS)
def in_force(case):
    """At the start of each year. Practice note, Q9.9: decrements thin a contract out."""
    pairs = zip(case.table("standard.contracts"), case["standard.closing_in_force"], strict=True)
    return [
        [
            share if number <= contract["years_to_maturity"] else 0.0
            for number, share in enumerate([1.0, *closing[:-1]], 1)
        ]
        for contract, closing in pairs
    ]


@result("standard.net_revenue", only=NINE_STEPS)
def net_revenue(case):
    kept = 1 - case.parameter("tax.rate")
    pairs = zip(case["standard.projection"], case["standard.in_force"], strict=True)
    return [
        [
            share * kept * contracts.revenue(case, contract, years, year)
            for year, share in zip(years, shares, strict=True)
        ]
        for (contract, years), shares in pairs
    ]


# All contracts together


def total_revenue(case):
    return [sum(amounts) for amounts in zip(*case["standard.net_revenue"], strict=True)]


@result("standard.accumulated_net_revenue", only=NINE_STEPS)
def accumulated_net_revenue(case):
    """III(B)(2)."""
    balance, balances = 0.0, []
    for amount in total_revenue(case):
        balance = balance * accumulation(case) + amount
        balances.append(balance)
    return balances


def discounted_deficiencies(case, revenues):
    """III(B)(2), as a running sum so that a year without revenue ties exactly with the last."""
    deficiency, deficiencies = 0.0, []
    for year, amount in enumerate(revenues, 1):
        deficiency -= amount / accumulation(case) ** year
        deficiencies.append(deficiency)
    return deficiencies


def option_value(kind, index, strike, years, volatility, rate):
    """Black and Scholes, with no dividends. `rate` is annual effective."""
    sign = {"call": 1, "put": -1}[kind]
    strike_now = strike / (1 + rate) ** years
    spread = volatility * math.sqrt(years)
    if spread == 0 or index == 0 or strike == 0:
        return max(0.0, sign * (index - strike_now))
    d1 = math.log(index / strike_now) / spread + spread / 2
    normal = NormalDist().cdf
    return sign * (index * normal(sign * d1) - strike_now * normal(sign * (d1 - spread)))


@result("standard.hedge_value", only=NINE_STEPS)
def hedge_value(case):
    """III(E)(2): each option is held until it expires, or sold after a year if that is sooner."""
    drop, first_year, _ = RETURNS["equity"]
    total = 0.0
    for hedge in case.table("standard.hedges"):
        held = float(min(hedge["term"], 1))
        index = hedge["underlying"] * (1 + drop) * (1 + first_year) ** held
        left, rate = hedge["term"] - held, float(case["standard.discount_rate"])
        sale = option_value(hedge["kind"], index, hedge["strike"], left, hedge["volatility"], rate)
        if hedge["statement_value"] < 0:  # The company wrote it, and pays.
            sale = -sale
        tax = case.parameter("tax.rate") * (sale - hedge["tax_basis"])
        total += (sale - tax) / accumulation(case) ** held - hedge["statement_value"]
    return total


@result("standard.aggregate_reinsurance_value", only=NINE_STEPS)
def aggregate_reinsurance_value(case):
    """III(C) and III(E)(1). It may be negative: Practice note, Q9.24."""

    def present_value(name):
        flows = case[f"standard.aggregate_reinsurance_{name}"]
        return sum((flow / accumulation(case) ** year for year, flow in enumerate(flows, 1)), 0.0)

    value = present_value("benefits") - present_value("premiums")
    return value if case["standard.aggregate_reinsurance_guaranteed"] else min(0.0, value)


@result("standard.amount", only=NINE_STEPS)
def amount(case):
    """III(B), in aggregate: row A of Table A."""
    reserve = sum(contract["working_reserve"] for contract in case["standard.contracts"])
    deficiency = max(0.0, *discounted_deficiencies(case, total_revenue(case)))
    credit = case["standard.hedge_value"] + case["standard.aggregate_reinsurance_value"]
    return reserve + deficiency - credit


@result("standard.contract_amount", only=NINE_STEPS)
def contract_amount(case):
    """I(C): III(B)(1) and (2) alone, so with no hedges or aggregate reinsurance."""
    pairs = zip(case["standard.contracts"], case["standard.net_revenue"], strict=True)
    return [
        contract["working_reserve"] + max(0.0, *discounted_deficiencies(case, revenues))
        for contract, revenues in pairs
    ]


@result("standard.seriatim_amount", only=NINE_STEPS)
def seriatim_amount(case):
    return sum(case["standard.contract_amount"])


@result("standard.inforce_ratio_at_worst", only=NINE_STEPS)
def inforce_ratio_at_worst(case):
    """Application of the Tax Adjustment. A worst year exists even if none shows a deficiency."""
    deficiencies = discounted_deficiencies(case, total_revenue(case))
    worst = deficiencies.index(max(deficiencies))
    shares = [closing[worst] for closing in case["standard.closing_in_force"]]
    return sum(shares) / len(shares)


# Table A


@result("standard.aggregation_effect", only=NINE_STEPS)
def aggregation_effect(case):
    return case["standard.seriatim_amount"] - case["standard.amount"]


@result("standard.model_office_ratio", only=NINE_STEPS)
def model_office_ratio(case):
    """A/C."""
    return case["standard.amount"] / case["standard.model_office_amount"]


@result("standard.projection_gap", only=NINE_STEPS)
def projection_gap(case):
    """A/D less S/PS."""
    stochastic = case["standard.stochastic_result"] / case["standard.prior_stochastic_result"]
    return case["standard.amount"] / case["standard.prior_amount"] - stochastic


@result("standard.combined_gap", only=NINE_STEPS)
def combined_gap(case):
    """A/E less S/PM."""
    stochastic = case["standard.stochastic_result"] / case["standard.prior_model_office_result"]
    return case["standard.amount"] / case["standard.prior_model_office_amount"] - stochastic


# What the nine steps take from here


@result("phase2.standard_scenario_amount", only=NINE_STEPS)
def standard_scenario_amount(case):
    if not case.has_inputs_for("standard"):
        raise KeyError("phase2.standard_scenario_amount")
    return case["standard.amount"]


@result("phase2.standard_scenario_inforce_ratio", only=NINE_STEPS)
def standard_scenario_inforce_ratio(case):
    if not case.has_inputs_for("standard"):
        raise KeyError("phase2.standard_scenario_inforce_ratio")
    return case["standard.inforce_ratio_at_worst"]
