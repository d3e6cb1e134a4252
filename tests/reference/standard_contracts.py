"""The Standard Scenario, a contract at a time: the LR027 redline's struck Section III(D).

The step is a year. The policy fee is taken at its start. At its end come deaths, then the living
benefit or withdrawal, then lapses. An account is projected past its maturity, to the last year of
the longest contract, but with nothing in force.
"""

from dataclasses import dataclass

from .case import result
from .mortality import rates

NINE_STEPS = ("phase2.method", "nine-step")
LAST_AGE = 115

# Table I: the immediate drop, the return in year 1, and the return in later years.
RETURNS = {
    "equity": (-0.20, 0.0, 0.03),
    "bond": (0.0, 0.0, 0.0485),
    "balanced": (-0.12, 0.0, 0.0374),
}


@dataclass
class Year:
    """One year of a contract that neither dies, elects nor lapses."""

    number: int
    opening: float
    fixed_share: float
    grown: float  # The value at the year's end, before any withdrawal or top-up.
    death_claim: float
    withdrawal: float
    living_claim: float  # What the company adds to a withdrawal, or to the account.
    closing: float


def age_in(contract, year):
    return int(contract["age"]) + year - 1


def growth(contract, fund, year):
    """III(D)(1). Charges are subtracted from the return, as in the Practice note's Q9.20."""
    if fund == "fixed":
        return 1 + min(max(contract["guaranteed_rate"], 0.035), contract["credited_rate"])
    gross = RETURNS[fund][1 if year == 1 else 2]
    return 1 + gross - contract["fund_charge"] - contract["contract_charge"]


def after_drop(contract):
    """The value at time 0 and its mix. An account that starts empty counts as a bond fund."""
    funds = {fund: contract[fund] * (1 + RETURNS[fund][0]) for fund in RETURNS}
    funds["fixed"] = float(contract["fixed"])
    value = sum(funds.values())
    return value, {fund: held / value for fund, held in funds.items() if held} or {"bond": 1.0}


def withdrawal_in(contract, year, value, withdrawn):
    """III(D)(3) and (8). A contract has one living benefit, so Table III's first row applies."""
    if contract["living_benefit"] == "none":
        return min(float(contract["required_withdrawal"]), value)
    if contract["living_benefit"] != "withdrawal" or year > contract["years_to_maturity"]:
        return 0.0
    age = age_in(contract, year)
    share = 0.5 if age < 50 else 0.75 if age < 60 else 1.0
    wanted = max(share * contract["maximum_withdrawal"], float(contract["required_withdrawal"]))
    left = contract["living_base"] - withdrawn
    return min(wanted, left) if left > 1e-12 * contract["living_base"] else 0.0


def top_up_in(contract, year, value):
    if contract["living_benefit"] != "accumulation" or year > contract["years_to_maturity"]:
        return 0.0
    return max(0.0, contract["living_base"] - value) if year == contract["benefit_year"] else 0.0


def reduced(contract, death_base, withdrawal, value):
    """Practice note, Q9.4: a withdrawal lowers the death benefit as the contract provides."""
    if withdrawal == 0:
        return death_base
    if contract["death_adjustment"] == "dollar_for_dollar":
        return max(0.0, death_base - withdrawal)
    return death_base * (1 - withdrawal / value) if withdrawal < value else 0.0


def projected(contract, horizon):
    """III(D)(4): all that enters or leaves does so pro rata, so only growth moves the mix."""
    design = contract["death_benefit"]
    death_base = 0.0 if design == "none" else float(contract["death_base"])
    value, mix = after_drop(contract)
    withdrawn, years = 0.0, []
    for year in range(1, horizon + 1):
        opening, fixed_share = max(0.0, value - contract["policy_fee"]), mix.get("fixed", 0.0)
        parts = {fund: share * growth(contract, fund, year) for fund, share in mix.items()}
        grown = opening * sum(parts.values())
        mix = {fund: part / sum(parts.values()) for fund, part in parts.items()}

        base_grows = age_in(contract, year) < contract["death_growth_end_age"]
        if design == "roll_up" and base_grows:
            death_base *= 1 + contract["death_roll_up_rate"]
        death_claim = max(0.0, death_base - grown)

        withdrawal = withdrawal_in(contract, year, grown, withdrawn)
        withdrawn += withdrawal
        top_up = top_up_in(contract, year, grown)
        claim = max(0.0, withdrawal - grown) + top_up
        value = max(0.0, grown - withdrawal) + top_up

        death_base = reduced(contract, death_base, withdrawal, grown)
        if design == "ratchet" and base_grows:
            death_base = max(death_base, value)
        years.append(Year(year, opening, fixed_share, grown, death_claim, withdrawal, claim, value))
    return years


@result("standard.projection", only=NINE_STEPS)
def projection(case):
    """Each contract with its years: the working that the other results share."""
    contracts = case.table("standard.contracts")
    horizon = int(max(contract["years_to_maturity"] for contract in contracts))
    return [(contract, projected(contract, horizon)) for contract in contracts]


# Guaranteed income


def election_window(contract):
    """The year-ends at which income may be elected. Maturity cuts the window short."""
    if contract["living_benefit"] != "income":
        return range(0)
    last = min(contract["last_election_year"], contract["years_to_maturity"])
    return range(int(contract["benefit_year"]), int(last) + 1)


def incomes(case, contract, year):
    """The yearly income that the guarantee buys at a year-end, and that the account buys."""
    by_age = {row["age"]: row for row in case["standard.purchase_rates"]}
    row, sex = by_age[age_in(contract, year.number) + 1], contract["sex"]
    base = contract["living_base"] * (1 + contract["living_roll_up_rate"]) ** year.number
    return float(base * row[f"income_{sex}"]), year.grown * row[f"account_{sex}"]


def shortfall(available, guaranteed):
    """III(D)(3): how far in the money. Rounding keeps a float's error from crossing a threshold."""
    return max(0.0, round(1 - available / guaranteed, 14)) if guaranteed else 0.0


def income_moneyness(case, contract, year):
    if year.number not in election_window(contract):
        return 0.0
    guaranteed, from_account = incomes(case, contract, year)
    return shortfall(from_account, guaranteed)


def election_rate(case, contract, year):
    """III(D)(8). An election turns on that year-end alone: Practice note, Q9.26."""
    if income_moneyness(case, contract, year) == 0:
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
    return max(0.0, incomes(case, contract, year)[0] * price - year.grown)


# Decrements and margins


def moneyness(case, contract, years, number):
    """Practice note, Q9.7 and Q9.16: it looks ahead, from the end of year `number` to maturity."""
    ahead = years[number - 1 : int(contract["years_to_maturity"])]
    benefit = contract["living_benefit"]
    if benefit == "income":
        return max((income_moneyness(case, contract, year) for year in ahead), default=0.0)
    if benefit == "withdrawal":
        paid = sum(year.withdrawal for year in ahead)
        return shortfall(paid - sum(year.living_claim for year in ahead), paid)
    if benefit == "accumulation":
        for year in ahead:
            if year.number == contract["benefit_year"]:
                return shortfall(year.grown, contract["living_base"])
    return 0.0


def lapse_rate(contract, number, in_the_money):
    """Table II."""
    charged = number <= contract["surrender_charge_years"]
    if in_the_money == 0:
        return 0.05 if charged else 0.10
    if contract["living_benefit"] == "accumulation":
        return 0.0
    if charged:
        return 0.03
    return 0.07 if in_the_money < 0.10 else 0.05 if in_the_money < 0.20 else 0.02


def death_rate(contract, number):
    """III(D)(5): 80% of the table to age 95, and a point more for each year of age after that."""
    age = min(age_in(contract, number), LAST_AGE)
    return float(rates("1994 MGDB", contract["sex"])[age] * (80 + max(0, age - 95)) / 100)


def margin(contract, year):
    """III(D)(1), (a) and (b); for fixed funds, also the Practice note's Q9.27."""
    during = 0.001 + max(0.002, contract["guarantee_charge"])
    if year.number <= contract["surrender_charge_years"]:
        return during * year.opening
    variable = during + min(0.0065, 0.5 * max(0.0, contract["contract_charge"] - during))
    return year.opening * (year.fixed_share * (during + 0.004) + (1 - year.fixed_share) * variable)


def revenue(case, contract, year):
    """III(B)(2), (ii) less (iii), before tax, for a contract in force as the year starts."""
    living_claim = year.living_claim
    if electing := election_rate(case, contract, year):
        living_claim = electing * election_cost(case, contract, year)
    dying = death_rate(contract, year.number)
    claims = dying * year.death_claim + (1 - dying) * living_claim
    premium = contract["reinsurance_premium_rate"] * year.opening
    return margin(contract, year) - premium - (1 - contract["reinsured_share"]) * claims
