"""Guaranteed income in the Standard Scenario: when it is elected, and what it then costs."""

import math

from .mortality import rates
from .standard_account import age_in, projected

LAST_AGE = 115


def election_window(contract):
    """The year-ends at which income may be elected. Maturity cuts the window short."""
    if not contract["income_base"]:
        return range(0)
    last = min(contract["last_election_year"], contract["years_to_maturity"])
    return range(math.ceil(contract["first_election_year"]), math.floor(last) + 1)


def purchase_rate(case, contract, year, kind):
    """The yearly income that a dollar of the `income` base, or of the `account`, buys."""
    by_age = {row["age"]: row for row in case["standard.purchase_rates"]}
    return by_age[age_in(contract, year.number) + 1][f"{kind}_{contract['sex']}"]


def guaranteed_income(case, contract, year):
    return year.income_base * purchase_rate(case, contract, year, "income")


def shortfall(available, guaranteed):
    """III(D)(3): how far in the money. Rounding keeps a float's error from crossing a threshold."""
    return max(0.0, round(1 - available / guaranteed, 14)) if guaranteed else 0.0


def income_moneyness(case, contract, year):
    if year.number not in election_window(contract):
        return 0.0
    from_account = year.closing * purchase_rate(case, contract, year, "account")
    return shortfall(from_account, guaranteed_income(case, contract, year))


def last_year_in_the_money(case, contract, horizon):
    """For Table III: the last election in the money if nothing left or joined the account."""
    if not contract["income_base"] or not contract["withdrawal_base"]:
        return 0
    flows = ("withdrawal_base", "required_withdrawal", "policy_fee", "accumulation_base")
    years = projected(contract | dict.fromkeys(flows, 0), horizon)
    return max((year.number for year in years if income_moneyness(case, contract, year)), default=0)


def withdrawals_worth_more(case, contract, years, year):
    """Practice note, Q9.6 and Q9.26: later claims against the most that the account will lack."""
    claims = sum(later.withdrawal_claim for later in years[year.number :])
    lacking = [
        guaranteed_income(case, contract, later) / purchase_rate(case, contract, later, "account")
        - later.closing
        for later in years[year.number - 1 :]
        if later.number in election_window(contract)
    ]
    return claims > max(lacking)


def election_rate(case, contract, years, year):
    """III(D)(8). Being in the money turns on that year-end alone: Practice note, Q9.26."""
    if income_moneyness(case, contract, year) == 0:
        return 0.0
    if withdrawals_worth_more(case, contract, years, year):
        return 0.0
    return 1.0 if year.number == election_window(contract)[-1] else 0.15


def annuity(sex, age, rate):
    """III(D)(9): one a year in advance, for ten years and then for life."""
    total, alive = 0.0, 1.0
    for year in range(max(10, LAST_AGE + 1 - age)):
        total += (1.0 if year < 10 else alive) / (1 + rate) ** year
        alive *= 1 - rates("Annuity 2000", sex)[min(age + year, LAST_AGE)]
    return total


def election_cost(case, contract, year):
    """III(D)(9): the reserve for the income, less the account given up for it."""
    age = age_in(contract, year.number) + 1
    price = annuity(contract["sex"], age, float(case["standard.discount_rate"]))
    return max(0.0, guaranteed_income(case, contract, year) * price - year.closing)
