"""Cases for the Standard Scenario."""

from .case import NINE_STEPS, Case, Table, model_points, named

PLAIN = {
    "age": 62,
    "sex": "male",
    "working_reserve": 95_000,
    "years_to_maturity": 14,
    "surrender_charge_years": 3,
    "equity": 50_000,
    "bond": 20_000,
    "balanced": 20_000,
    "fixed": 10_000,
    "guaranteed_rate": 0.03,
    "credited_rate": 0.045,
    "fund_charge": 0.009,
    "contract_charge": 0.014,
    "guarantee_charge": 0.0035,
    "policy_fee": 30,
    "death_benefit": "return_of_premium",
    "death_base": 115_000,
    "death_roll_up_rate": 0.05,
    "death_growth_end_age": 70,
    "death_adjustment": "pro_rata",
    "living_benefit": "none",
    "living_base": 120_000,
    "living_roll_up_rate": 0.02,
    "benefit_year": 5,
    "last_election_year": 9,
    "maximum_withdrawal": 14_000,
    "required_withdrawal": 0,
    "reinsured_share": 0,
    "reinsurance_premium_rate": 0,
}
EMPTY = {"equity": 0, "bond": 0, "balanced": 0, "fixed": 0}
FLAT = EMPTY | {"fixed": 90_000, "credited_rate": 0, "policy_fee": 0, "surrender_charge_years": 0}
INCOME = {"living_benefit": "income"}
WITHDRAWAL = {"living_benefit": "withdrawal"}
ACCUMULATION = {"living_benefit": "accumulation"}
CHANGES = [
    {},
    {"death_benefit": "none", "contract_charge": 0.025, "guarantee_charge": 0, "fixed": 0},
    {
        "death_benefit": "roll_up",
        "sex": "female",
        "required_withdrawal": 9000,
        "contract_charge": 0.004,
    },
    {
        "death_benefit": "ratchet",
        "death_base": 80_000,
        "fund_charge": 0,
        "guaranteed_rate": 0.04,
        "age": 66,
    },
    {"death_benefit": "ratchet", "death_base": 80_000, "required_withdrawal": 2000, "age": 68},
    {
        "death_benefit": "ratchet",
        "death_base": 60_000,
        "years_to_maturity": 16,
        "fund_charge": 0.05,
        "age": 66,
    },
    {"age": 92, "required_withdrawal": 16_000, "death_adjustment": "dollar_for_dollar"},
    {"age": 108, "credited_rate": 0.02, "reinsured_share": 0.4, "reinsurance_premium_rate": 0.002},
    ACCUMULATION | {"required_withdrawal": 500},
    ACCUMULATION | EMPTY | {"benefit_year": 2},
    ACCUMULATION | {"benefit_year": 9, "years_to_maturity": 6},
    ACCUMULATION | {"living_base": 50_000},
    {"death_benefit": "none", "required_withdrawal": 40_000},
    {"fixed": 0.5, "age": 64},
    {"death_base": 60_000, "fund_charge": 0.05},
    INCOME,
    INCOME | {"sex": "female", "living_base": 90_000, "years_to_maturity": 7},
    INCOME | {"living_base": 40_000},
    INCOME | {"living_base": 140_000, "age": 70, "benefit_year": 1},
    INCOME | {"living_base": 90_000, "age": 45, "living_roll_up_rate": 0},
    WITHDRAWAL | {"age": 47},
    WITHDRAWAL | {"age": 57, "living_base": 100_000, "required_withdrawal": 12_000},
    WITHDRAWAL | {"living_base": 98_000},
    WITHDRAWAL | {"years_to_maturity": 8, "death_adjustment": "dollar_for_dollar"},
    *(
        WITHDRAWAL | FLAT | {"living_base": 100_000, "maximum_withdrawal": 100_000, "fixed": fixed}
        for fixed in (90_000, 90_050, 80_000, 80_100)
    ),
    {"policy_fee": 900, "contract_charge": 0.006, "fixed": 0},
    *(
        {"policy_fee": 0, "contract_charge": charge, "guarantee_charge": 0}
        for charge in (0.002, 0.01, 0.025)
    ),
    {"guarantee_charge": 0.009, "contract_charge": 0.005},
    INCOME | {"last_election_year": 6.5, "benefit_year": 2.5, "required_withdrawal": 3000},
    INCOME | {"living_base": 0},
    WITHDRAWAL | {"required_withdrawal": 20_000},
    WITHDRAWAL | {"living_base": 20_000, "required_withdrawal": 2000},
]
MORE = PLAIN | {
    "business": "direct",
    "ratchet_base": 0,
    "death_roll_up_cap": 0,
    "earnings_enhancement": 0,
    "net_deposits": 0,
    "enhancement_cap": 0,
    "accumulation_base": 0,
    "accumulation_year": 4,
    "income_base": 0,
    "first_election_year": 3,
    "withdrawal_base": 0,
}
HIGHER = {"death_benefit": "higher_of", "fund_charge": 0, "death_roll_up_rate": 0.01}
ROLL_UP = {"death_benefit": "roll_up", "required_withdrawal": 1500}
GAIN = {
    "earnings_enhancement": 0.4,
    "net_deposits": 86_000,
    "required_withdrawal": 500,
    "fund_charge": 0,
}
DOLLAR = {"death_adjustment": "dollar_for_dollar"}
DESIGNS = [
    {},
    HIGHER | {"death_base": 80_000, "ratchet_base": 90_000, "required_withdrawal": 800},
    HIGHER | DOLLAR | {"death_base": 95_000, "ratchet_base": 99_000, "required_withdrawal": 4000},
    HIGHER | {"death_base": 60_000, "ratchet_base": 60_000, "fund_charge": 0.05, "age": 69},
    HIGHER | {"death_base": 60_000, "ratchet_base": 60_000, "fund_charge": 0.05, "age": 72},
    ROLL_UP | {"death_roll_up_cap": 135_000},
    ROLL_UP | DOLLAR | {"death_roll_up_cap": 130_000},
    ROLL_UP | {"death_roll_up_cap": 100_000},
    ROLL_UP | {"death_roll_up_cap": 0.5},
    ROLL_UP,
    GAIN,
    GAIN | {"net_deposits": 95_000},
    GAIN | {"enhancement_cap": 2500},
    GAIN | {"enhancement_cap": 0.5},
    GAIN | DOLLAR | {"net_deposits": 1200},
    {"business": "assumed", "reinsured_share": 0.5, "reinsurance_premium_rate": 0.001},
    INCOME | {"accumulation_base": 110_000},
    INCOME | {"accumulation_base": 50_000},
    ACCUMULATION | {"income_base": 100_000, "living_base": 100_000},
    ACCUMULATION | {"withdrawal_base": 60_000, "age": 48},
    WITHDRAWAL | {"income_base": 70_000, "living_roll_up_rate": 0.05, "maximum_withdrawal": 3000},
    WITHDRAWAL | {"income_base": 200_000, "living_base": 110_000},
    WITHDRAWAL
    | {
        "income_base": 95_000,
        "living_roll_up_rate": 0,
        "fund_charge": 0,
        "maximum_withdrawal": 3000,
    },
    *(
        WITHDRAWAL
        | {"income_base": base, "living_base": left, "age": age, "maximum_withdrawal": most}
        for base, left, age, most in [
            (130_000, 60_000, 47, 6000),
            (130_000, 60_000, 57, 6000),
            (105_000, 150_000, 62, 16_000),
            (120_000, 120_000, 62, 14_000),
            (60_000, 120_000, 62, 14_000),
        ]
    ),
]
CONTRACTS = [PLAIN | changes for changes in CHANGES]
RATES = [
    {"age": age}
    | {
        f"{source}_{sex}": round(base + (age - 60) * 0.0012 - (sex == "female") * 0.004, 4)
        for source, base in (("income", 0.058), ("account", 0.061))
        for sex in ("male", "female")
    }
    for age in range(45, 90)
]
HEDGES = [
    {
        "kind": kind,
        "underlying": 9000,
        "strike": strike,
        "term": term,
        "volatility": 0.2,
        "statement_value": value,
        "tax_basis": value * 0.625,
    }
    for kind, strike, term, value in [
        ("put", 8500, 0.5, 400),
        ("put", 8000, 4, 400),
        ("call", 7000, 1, 0),
        ("call", 9500, 2.5, 400),
        ("put", 7500, 3, -200),
    ]
]
BLOCK = named(
    "standard",
    contracts=Table("standard-contracts", CONTRACTS),
    purchase_rates=Table("standard-purchase-rates", RATES, id="age"),
    treasury_rate="4.2%",
)
TREATY = named(
    "standard",
    aggregate_reinsurance_benefits=[0, 900, 700],
    aggregate_reinsurance_premiums=[300, 300],
)
VALIDATION = named(
    "standard",
    amount=1000,
    model_office_amount=990,
    prior_amount=950,
    prior_model_office_amount=940,
    stochastic_result=1200,
    prior_stochastic_result=1150,
    prior_model_office_result=1120,
)
VALUE = "standard.aggregate_reinsurance_value"


def alone(**changes):
    return named("standard", contracts=[PLAIN | changes], treasury_rate="4.2%")


POINTS, POLICIES = model_points("standard.contracts", CONTRACTS[:4], [3, 1, 7, 2])

CASES = [
    Case(
        "Model points",
        NINE_STEPS,
        "standard.amount standard.aggregation_effect phase2.standard_scenario_inforce_ratio",
        BLOCK | POINTS,
        equivalent=POLICIES,
    ),
    Case(
        "Every design of benefit",
        NINE_STEPS,
        "standard.account_value standard.moneyness standard.lapse_rate "
        "standard.contract_amount "
        "standard.aggregation_effect standard.accumulated_net_revenue "
        "phase2.standard_scenario_amount phase2.standard_scenario_inforce_ratio",
        BLOCK | TREATY | {"standard.hedges": Table("standard-hedges", HEDGES, id="hedge")},
        flags={"phase2.standard_scenario_filed": True},
    ),
    Case(
        "Combined and capped death benefits, several living benefits, and assumed guarantees",
        NINE_STEPS,
        "standard.account_value standard.moneyness standard.lapse_rate standard.net_revenue",
        BLOCK | {"standard.contracts": Table("standard-designs", [MORE | own for own in DESIGNS])},
        flags={"standard.higher_of_has_both_bases": [True] * len(DESIGNS)},
    ),
    Case(
        "Contracts that cannot be as they are given",
        NINE_STEPS,
        "",
        {
            "standard.contracts": {
                "living_benefit": ["none", "accumulation", "income", "withdrawal", "income"],
                "accumulation_base": [5, 5, 0, 5, 5],
                "accumulation_year": [1, 0, 0, 1.5, 2],
                "income_base": [5, 0, 5, 0, 0],
                "withdrawal_base": [5, 0, 0, 5, 5],
                "death_benefit": ["none", "higher_of", "none", "none", "none"],
                "contract_charge": [0.01] * 5,
                "guarantee_charge": [0.01, 0.02, 0, 0, 0],
                "business": ["direct", "assumed", "assumed", "direct", "direct"],
                "reinsured_share": [0, 0, 0.005, 0, 0],
            }
        },
        flags=named(
            "standard",
            further_benefit_at_a_year_end=[True, False, True, False, True],
            one_benefit_of_each_kind=[True, False, False, False, True],
            assumed_business_has_a_share=[True, False, True, True, True],
            higher_of_has_both_bases=[True, False, True, True, True],
            guarantee_charge_is_a_contract_charge=[True, False, True, True, True],
        ),
    ),
    *(
        Case(
            f"A table with only the column {column} for a further benefit",
            NINE_STEPS,
            "",
            {"standard.contracts": {column: [0]}},
            flags={"standard.several_benefits": True},
        )
        for column in ("accumulation_base", "income_base", "withdrawal_base")
    ),
    Case(
        "No deficiency, hedge or treaty", NINE_STEPS, "standard.amount", alone(death_benefit="none")
    ),
    Case(
        "A discount rate at its floor",
        NINE_STEPS,
        "standard.discount_rate",
        {"standard.treasury_rate": "1%"},
    ),
    Case(
        "A discount rate at its cap",
        NINE_STEPS,
        "standard.discount_rate",
        {"standard.treasury_rate": "10%"},
    ),
    Case(
        "A treaty that the reinsurer can end",
        NINE_STEPS,
        VALUE,
        TREATY | named("standard", treasury_rate="4%", aggregate_reinsurance_guaranteed=False),
    ),
    Case(
        "Such a treaty still counts if it costs more than it pays",
        NINE_STEPS,
        VALUE,
        named(
            "standard",
            treasury_rate="4%",
            aggregate_reinsurance_guaranteed=False,
            aggregate_reinsurance_premiums=[300],
        ),
    ),
    Case(
        "Table A",
        NINE_STEPS,
        "standard.model_office_ratio standard.projection_gap standard.combined_gap",
        VALIDATION,
    ),
    Case(
        "Parts of years",
        NINE_STEPS,
        "",
        {
            "standard.contracts": {
                "age": [60, 60.5, 60, 60, 60],
                "years_to_maturity": [5, 5, 5.5, 5, 5],
                "living_benefit": ["accumulation"] * 3 + ["income", "accumulation"],
                "benefit_year": [1, 0, 1.5, 0, 2],
            }
        },
        flags={
            "standard.whole_years": [True, False, False, True, True],
            "standard.benefit_at_a_year_end": [True, False, False, True, True],
        },
    ),
    Case(
        "No data",
        NINE_STEPS,
        "",
        {"lr027.line33": 0},
        flags={"phase2.standard_scenario_filed": False},
    ),
]
