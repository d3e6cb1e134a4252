"""One account through the Standard Scenario: the LR027 redline's struck Section III(D).

The step is a year. The policy fee is taken at its start. At its end come deaths, the withdrawal,
any top-up, income elections and lapses, in that order. An account is projected past its maturity,
to the last year of the longest contract, but with nothing in force.
"""

from dataclasses import dataclass

from .standard_death import DeathBenefit, kept_pro_rata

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
    death_claim: float
    guaranteed_withdrawal: float
    withdrawal_claim: float  # The part of that withdrawal which the account cannot pay.
    accumulation_base: float  # After the year's withdrawal, as is the next.
    income_base: float
    top_up: float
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


def guaranteed_withdrawal(contract, year, left, reduces_income):
    """III(D)(8) and Table III. A required withdrawal counts up to the contract's maximum."""
    if year > contract["years_to_maturity"] or left <= 1e-12 * contract["withdrawal_base"]:
        return 0.0
    age = age_in(contract, year)
    young, middle, old = (0.25, 0.5, 0.75) if reduces_income else (0.5, 0.75, 1.0)
    share = young if age < 50 else middle if age < 60 else old
    most = float(contract["maximum_withdrawal"])
    return min(max(share * most, float(contract["required_withdrawal"])), most, left)


def top_up_in(contract, year, base, value):
    if not base or year > contract["years_to_maturity"] or year != contract["accumulation_year"]:
        return 0.0
    return max(0.0, base - value)


def projected(contract, horizon, income_at_stake_until=0):
    """III(D)(4): all that enters or leaves does so pro rata, so only growth moves the mix.

    Table III's second row applies up to the year `income_at_stake_until`.
    """
    death = DeathBenefit(contract)
    value, mix = after_drop(contract)
    left, kept, years = float(contract["withdrawal_base"]), 1.0, []
    for year in range(1, horizon + 1):
        opening, fixed_share = max(0.0, value - contract["policy_fee"]), mix.get("fixed", 0.0)
        parts = {fund: share * growth(contract, fund, year) for fund, share in mix.items()}
        grown = opening * sum(parts.values())
        mix = {fund: part / sum(parts.values()) for fund, part in parts.items()}

        base_grows = age_in(contract, year) < contract["death_growth_end_age"]
        if base_grows:
            death.roll_up()
        death_claim = death.claim(grown)

        # III(D)(3): what is required beyond the guarantee comes only from the account.
        guaranteed = guaranteed_withdrawal(contract, year, left, year <= income_at_stake_until)
        remaining = max(0.0, grown - guaranteed)
        excess = min(max(0.0, contract["required_withdrawal"] - guaranteed), remaining)
        left = (left - guaranteed) * kept_pro_rata(excess, remaining)
        withdrawal = max(grown, guaranteed) if excess == remaining else guaranteed + excess
        kept *= kept_pro_rata(withdrawal, grown)
        death.withdraw(withdrawal, grown)

        accumulation_base = kept * contract["accumulation_base"]
        rolled = contract["income_base"] * (1 + contract["living_roll_up_rate"]) ** year
        top_up = top_up_in(contract, year, accumulation_base, remaining - excess)
        value = remaining - excess + top_up
        if base_grows:
            death.step_up(value)
        years.append(
            Year(
                number=year,
                opening=opening,
                fixed_share=fixed_share,
                death_claim=death_claim,
                guaranteed_withdrawal=guaranteed,
                withdrawal_claim=max(0.0, guaranteed - grown),
                accumulation_base=accumulation_base,
                income_base=kept * rolled,
                top_up=top_up,
                closing=value,
            )
        )
    return years
