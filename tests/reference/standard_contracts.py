"""The Standard Scenario, a contract at a time: its benefits, decrements and margins."""

from . import standard_income as income
from .case import result
from .mortality import rates
from .standard_account import age_in, projected
from .standard_income import LAST_AGE, shortfall

NINE_STEPS = ("phase2.method", "nine-step")


def with_benefits_by_kind(row):
    """A row whose `living_benefit` has been moved to the columns for its kind."""
    kind = row["living_benefit"]
    if kind == "none":
        return row
    contract = row | {f"{kind}_base": row["living_base"]}
    if kind == "accumulation":
        contract["accumulation_year"] = row["benefit_year"]
    if kind == "income":
        contract["first_election_year"] = row["benefit_year"]
    return contract


@result("standard.projection", only=NINE_STEPS)
def projection(case):
    """Each contract with its years: the working that the other results share."""
    contracts = [with_benefits_by_kind(row) for row in case.table("standard.contracts")]
    horizon = int(max(contract["years_to_maturity"] for contract in contracts))
    pairs = []
    for contract in contracts:
        at_stake_until = income.last_year_in_the_money(case, contract, horizon)
        pairs.append((contract, projected(contract, horizon, at_stake_until)))
    return pairs


def years_ahead(contract, years, number):
    """Practice note, Q9.16: moneyness looks from the end of year `number` to maturity."""
    return years[number - 1 : int(contract["years_to_maturity"])]


def accumulation_moneyness(ahead):
    depths = (
        shortfall(year.closing - year.top_up, year.accumulation_base)
        for year in ahead
        if year.top_up
    )
    return max(depths, default=0.0)


def moneyness(case, contract, years, number):
    """III(D)(3); Practice note, Q9.7. Of several benefits, the deepest counts."""
    ahead = years_ahead(contract, years, number)
    paid = sum(year.guaranteed_withdrawal for year in ahead)
    return max(
        accumulation_moneyness(ahead),
        shortfall(paid - sum(year.withdrawal_claim for year in ahead), paid),
        *(income.income_moneyness(case, contract, year) for year in ahead),
    )


def lapse_rate(contract, years, number, in_the_money):
    """Table II."""
    charged = number <= contract["surrender_charge_years"]
    if in_the_money == 0:
        return 0.05 if charged else 0.10
    if accumulation_moneyness(years_ahead(contract, years, number)):
        return 0.0
    if charged:
        return 0.03
    return 0.07 if in_the_money < 0.10 else 0.05 if in_the_money < 0.20 else 0.02


def death_rate(contract, number):
    """III(D)(5): 80% of the table to age 95, and a point more for each year of age after that."""
    age = min(age_in(contract, number), LAST_AGE)
    return float(rates("1994 MGDB", contract["sex"])[age] * (80 + max(0, age - 95)) / 100)


def margin(contract, year):
    """III(D)(1), (a) and (b); Practice note, Q9.20 on the fee and Q9.27 on fixed funds."""
    during = 0.001 + max(0.002, min(contract["guarantee_charge"], contract["contract_charge"]))
    if year.number <= contract["surrender_charge_years"]:
        return during * year.opening
    fee_rate = contract["policy_fee"] / year.opening if year.opening else 0.0
    charges = contract["contract_charge"] + fee_rate
    variable = during + min(0.0065, 0.5 * max(0.0, charges - during))
    return year.opening * (year.fixed_share * (during + 0.004) + (1 - year.fixed_share) * variable)


def revenue(case, contract, years, year):
    """III(B)(2), (ii) less (iii), before tax, for a contract in force as the year starts.

    An assuming company has only its premiums and claims: Practice note, Q9.15.
    """
    living_claim = year.withdrawal_claim + year.top_up
    if electing := income.election_rate(case, contract, years, year):
        living_claim += electing * income.election_cost(case, contract, year)
    dying = death_rate(contract, year.number)
    claims = dying * year.death_claim + (1 - dying) * living_claim
    premium = contract["reinsurance_premium_rate"] * year.opening
    if contract["business"] == "assumed":
        return premium - contract["reinsured_share"] * claims
    return margin(contract, year) - premium - (1 - contract["reinsured_share"]) * claims
