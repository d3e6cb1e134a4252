"""Synthetic contracts of any number, with every design, for the benchmarks."""

from itertools import product

import numpy as np

PRODUCTS = ["return_of_premium", "roll_up_3", "roll_up_5", "ratchet", "higher_of", "enhanced"]
ADJUSTMENTS = ["pro_rata", "dollar_for_dollar"]
CLASSES = ["fixed_account", "money_market", "fixed_income", "balanced", "diversified_equity"]
CLASSES += ["international_equity", "intermediate_equity", "aggressive_equity"]
SEXES = ["male", "female"]
DEATH = ["none", "return_of_premium", "roll_up", "ratchet"]
LIVING = ["none", "accumulation", "income", "withdrawal"]
CHOICES = {
    "product": PRODUCTS,
    "gv_adjustment": ADJUSTMENTS,
    "fund_class": CLASSES,
    "sex": SEXES,
    "death_benefit": DEATH,
    "death_adjustment": ADJUSTMENTS,
    "living_benefit": LIVING,
}
SHAPE = (6, 2, 8, 8, 5, 7, 3)


def worded(columns):
    """With each choice as its word, where the baselines take its number."""
    return {k: np.array(CHOICES[k])[v] if k in CHOICES else v for k, v in columns.items()}


def grid():
    draw = np.random.default_rng(1)
    keys = [int("1" + "".join(map(str, codes))) for codes in product(*map(range, SHAPE))]
    spans = {"cost": (0, 0.3), "margin": (0.02, 0.06), "intercept": (0.8, 0.9), "slope": (0, 0.1)}
    return {"key": np.array(keys)} | {k: draw.uniform(*v, len(keys)) for k, v in spans.items()}


def alternative(count):
    draw = np.random.default_rng(2)
    guarantee = draw.uniform(2e4, 2e5, count).round(2)
    return {
        "contract": np.arange(1, count + 1),
        "product": draw.integers(6, size=count),
        "gv_adjustment": draw.integers(2, size=count),
        "fund_class": draw.integers(8, size=count),
        "age": draw.integers(40, 81, count),
        "sex": draw.integers(2, size=count),
        "duration": draw.uniform(0.5, 12.5, count).round(2),
        "account_value": (guarantee * draw.uniform(0.3, 1.9, count)).round(2),
        "guaranteed_value": guarantee,
        "mer_bps": draw.integers(100, 350, count),
        "margin_bps": draw.integers(30, 160, count),
    }


def purchase_rates():
    ages = np.arange(40, 116)
    bases = {
        "income_male": 0.03,
        "income_female": 0.028,
        "account_male": 0.033,
        "account_female": 0.03,
    }
    return {"age": ages} | {name: base + (ages - 40) / 1000 for name, base in bases.items()}


def standard(count):
    draw = np.random.default_rng(3)
    value = draw.uniform(2e4, 2e5, count)

    def share(low, high):
        return value * draw.uniform(low, high, count)

    return {
        "contract": np.arange(1, count + 1),
        "age": draw.integers(45, 80, count),
        "sex": draw.integers(2, size=count),
        "working_reserve": 0.95 * value,
        "years_to_maturity": draw.integers(10, 31, count),
        "surrender_charge_years": draw.integers(8, size=count),
        "equity": share(0.3, 0.7),
        "bond": share(0, 0.3),
        "balanced": share(0, 0.3),
        "fixed": share(0.01, 0.2),
        "guaranteed_rate": draw.uniform(0.01, 0.04, count),
        "credited_rate": draw.uniform(0.03, 0.05, count),
        "fund_charge": draw.uniform(0.005, 0.012, count),
        "contract_charge": draw.uniform(0.01, 0.02, count),
        "guarantee_charge": draw.uniform(0, 0.006, count),
        "policy_fee": draw.integers(50, size=count),
        "death_benefit": draw.integers(4, size=count),
        "death_base": share(0.8, 1.4),
        "death_roll_up_rate": draw.uniform(0.03, 0.06, count),
        "death_growth_end_age": draw.integers(75, 86, count),
        "death_adjustment": draw.integers(2, size=count),
        "living_benefit": draw.integers(4, size=count),
        "living_base": share(0.8, 1.4),
        "living_roll_up_rate": draw.uniform(0, 0.05, count),
        "benefit_year": draw.integers(1, 10, count),
        "last_election_year": draw.integers(10, 20, count),
        "maximum_withdrawal": share(0.05, 0.08),
        "required_withdrawal": share(0, 0.02),
        "reinsured_share": draw.uniform(0, 0.3, count),
        "reinsurance_premium_rate": draw.uniform(0, 0.001, count),
    }
