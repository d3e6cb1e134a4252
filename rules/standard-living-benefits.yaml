format: 1
module: standard
title: The Standard Scenario, withdrawal and accumulation benefits

axes:
  from_age: {title: Lowest age of a band, bands: yes}

parameters:
  withdrawal_share:
    title: Share of the maximum that is withdrawn, by age
    unit: ratio
    axes: [from_age]
    range: &share {at_least: 0, at_most: 100%}
    value: {0: 50%, 50: 75%, 60: 100%}
    source: &withdrawals {document: lr027-redline, at: "Standard Scenario, section III.D.8 and Table III"}

  reducing_withdrawal_share:
    title: That share, where withdrawals lower an income benefit that is in the money
    unit: ratio
    axes: [from_age]
    range: *share
    value: {0: 25%, 50: 50%, 60: 75%}
    source: *withdrawals

  least_withdrawals_left:
    title: Amount under which a withdrawal benefit counts as used up
    unit: money
    range: {at_least: 0}
    value: 0.005
    source: {document: c3rules}

rules:
  several_benefits:
    title: Some contracts may have more than one living benefit
    unit: flag
    formula: provided(accumulation_base) or provided(income_base) or provided(withdrawal_base)
    source: &living {document: lr027-redline, at: "Standard Scenario, section III.D.3"}

  accumulation_guarantee:
    title: Amount of any accumulation benefit
    unit: money
    axes: [contract]
    formula: If(living_benefit == 'accumulation', living_base, accumulation_base)
    source: *living

  accumulation_due:
    title: Year at whose end it falls
    unit: count
    axes: [contract]
    formula: If(living_benefit == 'accumulation', benefit_year, accumulation_base > 0, accumulation_year, 0)
    source: *living

  income_guarantee:
    title: Base of any income benefit
    unit: money
    axes: [contract]
    formula: If(living_benefit == 'income', living_base, income_base)
    source: *living

  withdrawal_guarantee:
    title: Withdrawals left under any withdrawal benefit
    unit: money
    axes: [contract]
    formula: If(living_benefit == 'withdrawal', living_base, withdrawal_base)
    source: *living

  withdrawal_rate:
    title: Share of the maximum that is withdrawn
    unit: ratio
    axes: [contract, year]
    formula: band(withdrawal_share, attained_age, from_age)
    exceptions:
      - when: several_benefits
        formula: >-
          If(income_in_the_money_ahead, band(reducing_withdrawal_share, attained_age, from_age),
          band(withdrawal_share, attained_age, from_age))
    source: *withdrawals

  wanted_withdrawal:
    title: Withdrawal under a withdrawal benefit, until it is used up
    unit: money
    axes: [contract, year]
    formula: Min(maximum_withdrawal, Max(required_withdrawal, withdrawal_rate * maximum_withdrawal))
    source: *withdrawals
    reading: What is withdrawn automatically above the contract's maximum is not guaranteed.

  withdrawals_left:
    title: Guaranteed withdrawals left at the start of the year
    unit: money
    axes: [contract, year]
    formula: previous(closing_withdrawals_left, years, withdrawal_guarantee)
    source: *withdrawals

  guaranteed_withdrawal:
    title: Guaranteed withdrawal
    unit: money
    axes: [contract, year]
    formula: If(running and withdrawals_left > least_withdrawals_left, Min(withdrawals_left, wanted_withdrawal), 0)
    source: *withdrawals

  closing_withdrawals_left:
    title: Guaranteed withdrawals left at the end of the year
    unit: money
    axes: [contract, year]
    formula: >-
      (withdrawals_left - guaranteed_withdrawal)
      * If(withdrawal > guaranteed_withdrawal, drawn_value / (grown_value - guaranteed_withdrawal), 1)
    source: *withdrawals
    reading: A withdrawal above the guaranteed one lowers what is left pro rata.

  living_share_kept:
    title: Share of an accumulation or income benefit that withdrawals have left
    unit: ratio
    axes: [contract, year]
    formula: previous(living_share_kept, years, 1) * share_kept
    source: *living
    reading: Each withdrawal lowers these benefits pro rata, and comes before them in its year.

  guaranteed_accumulation:
    title: Accumulation benefit that falls due
    unit: money
    axes: [contract, year]
    formula: If(running and years == accumulation_due, accumulation_guarantee * living_share_kept, 0)
    source: *living

  withdrawal_claim:
    title: What the company adds to a withdrawal
    unit: money
    axes: [contract, year]
    formula: Max(0, guaranteed_withdrawal - grown_value)
    source: &claims {document: lr027-redline, at: "Standard Scenario, section III.B.2"}

  accumulation_claim:
    title: What the company adds to the account
    unit: money
    axes: [contract, year]
    formula: account_value - drawn_value
    source: *claims

  living_claim:
    title: What the company adds to a withdrawal or to the account
    unit: money
    axes: [contract, year]
    formula: withdrawal_claim + accumulation_claim
    source: *claims

checks:
  benefit_at_a_year_end:
    title: An accumulation benefit falls at the end of a projection year
    axes: [contract]
    formula: living_benefit != 'accumulation' or (benefit_year >= 1 and floor(benefit_year) == benefit_year)
    guards: [accumulation_due]
    severity: error
    message: The accumulation benefit falls in year {benefit_year}. Give a whole year from 1.
    source: &assumptions {document: lr027-redline, at: "Standard Scenario, section III.D"}

  further_benefit_at_a_year_end:
    title: So does one beside another living benefit
    axes: [contract]
    formula: accumulation_base == 0 or (accumulation_year >= 1 and floor(accumulation_year) == accumulation_year)
    guards: [accumulation_due]
    severity: error
    message: The accumulation benefit falls in year {accumulation_year}. Give a whole year from 1.
    source: *assumptions

  one_benefit_of_each_kind:
    title: A contract has at most one living benefit of each kind
    axes: [contract]
    formula: >-
      not several_benefits or If(living_benefit == 'accumulation', accumulation_base,
      living_benefit == 'income', income_base, living_benefit == 'withdrawal', withdrawal_base, 0) == 0
    guards: [accumulation_guarantee, income_guarantee, withdrawal_guarantee]
    severity: error
    message: >-
      The living_benefit is {living_benefit}, and there is a second of that kind. Give its base in
      living_base, and 0 in the column for that kind.
    source: *living
