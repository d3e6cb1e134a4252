"""The baselines: GC and the Standard Scenario in plain NumPy, on all contracts at once."""

from itertools import product

import numpy as np
from blocks_of_business import SHAPE
from timing import ROOT

RATIOS = [0.25, 0.5, 0.75, 1, 1.25, 1.5, 2]


def placed(values, nodes):
    position = np.interp(values, nodes, np.arange(len(nodes)))
    low = np.minimum(position.astype(int), len(nodes) - 2)
    return low, position - low


def interpolated(tables, leading, places):
    """Each corner's index and weight are worked out once, for all the tables."""
    strides = [105, 21, 3, 1]
    first = leading + sum(stride * low for stride, (low, _) in zip(strides, places, strict=True))
    sides = [(1 - share, share) for _, share in places]
    totals = [0] * len(tables)
    for corner in product((0, 1), repeat=4):
        index = first + np.dot(corner, strides)
        a, b, c, d = (side[up] for side, up in zip(sides, corner, strict=True))
        weight = a * b * c * d
        totals = [
            total + weight * table[index] for total, table in zip(totals, tables, strict=True)
        ]
    return totals


def gc(c, grid, tax=0.21):
    account, guarantee = c["account_value"], c["guaranteed_value"]
    leading = (
        np.ravel_multi_index((c["product"], c["gv_adjustment"], c["fund_class"]), SHAPE[:3]) * 840
    )
    base_mer = np.array([0, 110, 200, 250, 250, 250, 265, 275])[c["fund_class"]]
    age = placed(c["age"] - 5 * c["sex"], [35, 45, 55, 60, 65, 70, 75, 80])
    duration = placed(c["duration"], [0.5, 3.5, 6.5, 9.5, 12.5])
    mer = placed(c["mer_bps"] - base_mer, [-100, 0, 100])
    pooled = 0.9 * np.bincount(c["product"], account) / np.bincount(c["product"], guarantee)
    own, design = placed(account / guarantee, RATIOS), placed(pooled[c["product"]], RATIOS)
    f, g = interpolated([grid["cost"], grid["margin"]], leading, [age, duration, own, mer])
    b0, b1 = interpolated([grid["intercept"], grid["slope"]], leading, [age, duration, design, mer])
    h = b0 + b1 * np.clip(c["margin_bps"] / c["mer_bps"], 0.2, 0.6)
    return (guarantee * f - account * g * c["margin_bps"] / 100 * h) * (1 - tax) / 0.65


def mortality(name):
    rows = np.loadtxt(ROOT / "rules" / "tables" / f"{name}.csv", delimiter=",", skiprows=3)
    table = np.ones((240, 2))
    table[rows[:, 0].astype(int)] = rows[:, 1:]
    return table


def from_each_year_on(operation, by_year):
    for year in range(len(by_year) - 2, -1, -1):
        by_year[year] = operation(by_year[year], by_year[year + 1])
    return by_year


def accounts(c, rates, price):
    """Each year's amounts for a contract that stays in force."""
    age, sex, term, living = c["age"], c["sex"], c["years_to_maturity"], c["living_benefit"]
    funds = np.array([0.8 * c["equity"], c["bond"], 0.88 * c["balanced"], c["fixed"]])
    value = funds.sum(0)
    funds /= value
    charges = c["fund_charge"] + c["contract_charge"]
    fixed_rate = np.minimum(c["credited_rate"], np.maximum(0.035, c["guaranteed_rate"]))
    base, left = np.where(c["death_benefit"] == 0, 0, c["death_base"]), c["living_base"]
    guarantee, last = c["living_base"], np.minimum(term, c["last_election_year"])
    income, bought = (
        np.column_stack([rates[f"{k}_male"], rates[f"{k}_female"]]) for k in ("income", "account")
    )
    for t in range(1, term.max() + 1):
        attained, running, index = age + t - 1, t <= term, funds.sum(0)
        fixed_share = funds[3] / index
        funds[:3] *= 1 + np.array([[0.03], [0.0485], [0.0374]]) * (t > 1) - charges
        funds[3] *= 1 + fixed_rate
        opening = np.maximum(0, value - c["policy_fee"])
        grown = opening * funds.sum(0) / index
        share = np.where(attained < 50, 0.5, np.where(attained < 60, 0.75, 1))
        wanted = np.clip(
            c["required_withdrawal"], share * c["maximum_withdrawal"], c["maximum_withdrawal"]
        )
        due = np.where((living == 3) & running & (left > 0.005), np.minimum(left, wanted), 0)
        planned = np.maximum(due, c["required_withdrawal"])
        drawn = np.maximum(0, grown - planned)
        taken = np.maximum(due, np.minimum(grown, planned))
        left = (left - due) * np.where(taken > due, drawn / (grown - due), 1)
        kept = np.where(taken > 0, 1 - taken / np.maximum(grown, taken), 1)
        guarantee = guarantee * kept
        floor = np.where((living == 1) & running & (t == c["benefit_year"]), guarantee, 0)
        value = np.maximum(floor, drawn)
        claim = np.maximum(0, due - grown) + (value - drawn)
        grows = attained < c["death_growth_end_age"]
        base = base * np.where((c["death_benefit"] == 2) & grows, 1 + c["death_roll_up_rate"], 1)
        death_claim = np.maximum(0, base - grown)
        base = np.where(c["death_adjustment"] == 0, base * kept, base - taken)
        base = np.maximum(base, np.where((c["death_benefit"] == 3) & grows, value, 0))
        electable, row = (living == 2) & (t >= c["benefit_year"]) & (t <= last), attained + 1 - 40
        promised = np.where(
            electable, guarantee * (1 + c["living_roll_up_rate"]) ** t * income[row, sex], 0
        )
        short = np.where(
            promised > 0, np.maximum(0, (1 - value * bought[row, sex] / promised).round(12)), 0
        )
        electing = np.where(short > 0, np.where(t == last, 1, 0.15), 0)
        cost = electing * np.maximum(0, promised * price[attained + 1, sex] - value)
        depth = np.where(floor > 0, claim / floor, short)
        yield opening, fixed_share, death_claim, claim + cost, electing, due, claim, depth


@np.errstate(all="ignore")
def standard_amount(c, rates, treasury, tax=0.35):
    discount = min(0.09, max(0.03, (1 + treasury / 2) ** 2 - 1 + 0.005))
    ages, k = np.arange(240), np.arange(115)
    deaths = (mortality("mgdb-1994") * (0.8 + 0.01 * np.maximum(0, ages - 95))[:, None])[
        np.minimum(ages, 115)
    ]
    alive = np.cumprod(1 - mortality("annuity-2000")[ages[:120, None] + k], axis=1)
    price = ((1 + discount) ** -k[:10]).sum() + (
        alive[:, 9:-1] / (1 + discount) ** k[10:, None]
    ).sum(1)
    by_year = list(map(list, zip(*accounts(c, rates, price), strict=True)))
    opening, fixed_share, death_claim, living_claim, electing, due, claim, depth = by_year
    due, claim = from_each_year_on(np.add, due), from_each_year_on(np.add, claim)
    depth = from_each_year_on(np.maximum, depth)
    during = 0.001 + np.maximum(0.002, np.minimum(c["guarantee_charge"], c["contract_charge"]))
    accumulation_year = np.where(c["living_benefit"] == 1, c["benefit_year"], 0)
    in_force, deficiency, worst = 1.0, 0.0, 0.0
    for i in range(len(opening)):
        money = np.where(due[i] > 0, claim[i] / due[i], depth[i]).round(12)
        charged = i + 1 <= c["surrender_charge_years"]
        deep = np.where(
            charged, 0.03, np.where(money < 0.1, 0.07, np.where(money < 0.2, 0.05, 0.02))
        )
        lapse = np.where(
            money == 0, np.where(charged, 0.05, 0.1), np.where(i < accumulation_year, 0, deep)
        )
        dying = deaths[c["age"] + i, c["sex"]]
        fee = np.where(opening[i] > 0, c["policy_fee"] / opening[i], 0)
        later = np.clip(0.5 * (c["contract_charge"] + fee - during), 0, 0.0065)
        margin = np.where(charged, during, during + later + (0.004 - later) * fixed_share[i])
        claims = dying * death_claim[i] + (1 - dying) * living_claim[i]
        net = (margin - c["reinsurance_premium_rate"]) * opening[i] - (
            1 - c["reinsured_share"]
        ) * claims
        revenue = (np.where(i < c["years_to_maturity"], in_force, 0) * net).sum() * (1 - tax)
        deficiency -= revenue / (1 + discount * (1 - tax)) ** (i + 1)
        worst = max(worst, deficiency)
        in_force = in_force * (1 - dying) * (1 - electing[i]) * (1 - lapse)
    return c["working_reserve"].sum() + worst
