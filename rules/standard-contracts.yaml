format: 1
module: standard
title: The Standard Scenario, its contracts and their accounts
description: >-
  The step is a year. The fee is taken at its start. At its end come deaths, then withdrawals, then
  any other living benefit, then lapses. A contract has one death benefit, with or without an
  earnings enhancement, and at most one living benefit of each kind. Lifetime withdrawals, step-ups
  of a living benefit and further premiums are not covered.
needs: [standard-living-benefits, standard-death-benefits]

axes:
  contract: {title: Contract, columns: [contract id, policy, policy id, policy number, id], keep_order: yes}
  year: {title: Projection year, first: 1}
  fund: {title: Asset class}

tables:
  contracts:
    title: Contracts in the Standard Scenario
    axis: contract
    source: &assumptions {document: lr027-redline, at: "Standard Scenario, section III.D"}
    columns:
      age: {title: Age last birthday, unit: count, range: {at_least: 1, at_most: 115}}
      sex: {title: Sex, unit: choice,
        choices: {male: Male, female: Female}, aliases: {male: [M], female: [F]}}
      business:
        title: Whether the company wrote the contract, or only assumes a share of its guarantees
        unit: choice
        choices: {direct: Written directly, assumed: Assumed}
        default: direct
      policy_count:
        title: Number of like policies that the row stands for
        unit: count
        range: {at_least: 0}
        default: 1
        note: The row's amounts are those of one policy.
      working_reserve: {title: Working reserve, unit: money, range: &positive {at_least: 0}}
      years_to_maturity: {title: Whole years to maturity, unit: count, range: {at_least: 1, at_most: 115}}
      surrender_charge_years: {title: Years of surrender charge left, unit: count, range: *positive}
      equity: {title: Held in equity funds, unit: money, range: *positive, default: 0}
      bond: {title: Held in bond and money market funds, unit: money, range: *positive, default: 0}
      balanced: {title: Held in balanced funds, unit: money, range: *positive, default: 0}
      fixed: {title: Held in fixed funds, unit: money, range: *positive, default: 0}
      guaranteed_rate: {title: Guaranteed rate of the fixed funds, unit: ratio, range: &rate {at_least: 0, at_most: 25%}}
      credited_rate: {title: Rate now credited to the fixed funds, unit: ratio, range: *rate}
      fund_charge: {title: Fund charges, unit: ratio, range: {at_least: -10%, at_most: 10%}}
      contract_charge:
        {title: "Contract charges, with those for guarantees", unit: ratio, range: &charge {at_least: 0, at_most: 10%}}
      guarantee_charge: {title: Explicit charges for guarantees, unit: ratio, range: *charge, default: 0}
      policy_fee: {title: Fixed fee for a year, unit: money, range: *positive, default: 0}
      death_benefit:
        title: Death benefit design
        unit: choice
        choices:
          none: No death benefit
          return_of_premium: Return of premium
          roll_up: Roll-up
          ratchet: Ratchet
          higher_of: Higher of roll-up and ratchet
      death_base: {title: Guaranteed death benefit now, unit: money, range: *positive}
      ratchet_base: {title: "Under higher_of, the ratchet's value now; death_base is the roll-up's", unit: money, range: *positive}
      death_roll_up_cap: {title: "Most that the death benefit rolls up to, or 0 for no cap", unit: money, range: *positive}
      earnings_enhancement:
        {title: Share of the gain that is added on death, unit: ratio, range: &share {at_least: 0, at_most: 100%}}
      net_deposits: {title: "Deposits less withdrawals, above which there is a gain", unit: money, range: *positive}
      enhancement_cap: {title: "Most that the enhancement pays, or 0 for no cap", unit: money, range: *positive, default: 0}
      death_roll_up_rate: {title: Roll-up rate of the death benefit, unit: ratio, range: *rate}
      death_growth_end_age:
        {title: Age at which a roll-up or ratchet stops, unit: count, range: *positive, default: 115}
      death_adjustment:
        title: How a withdrawal lowers the death benefit
        unit: choice
        choices: {pro_rata: Pro rata, dollar_for_dollar: Dollar for dollar}
        default: pro_rata
      living_benefit:
        title: Living benefit design
        unit: choice
        choices:
          none: No living benefit
          accumulation: Accumulation benefit (GMAB)
          income: Income benefit (GMIB)
          withdrawal: Withdrawal benefit (GMWB)
        aliases: {accumulation: [GMAB], income: [GMIB], withdrawal: [GMWB]}
      living_base:
        {title: "Guaranteed amount, income base, or withdrawals left", unit: money, range: *positive}
      living_roll_up_rate: {title: Roll-up rate of the income base, unit: ratio, range: *rate, default: 0}
      benefit_year:
        {title: Year at whose end an accumulation benefit falls or income may first be elected, unit: count, range: *positive}
      last_election_year: {title: Last year at whose end income may be elected, unit: count, range: *positive}
      maximum_withdrawal: {title: Most that may be withdrawn in a year, unit: money, range: *positive}
      accumulation_base:
        {title: Amount of an accumulation benefit beside the living_benefit, unit: money, range: *positive, default: 0}
      accumulation_year: {title: Year at whose end that one falls, unit: count, range: *positive}
      income_base: {title: Base of an income benefit beside the living_benefit, unit: money, range: *positive, default: 0}
      first_election_year: {title: First year at whose end that one may be elected, unit: count, range: *positive}
      withdrawal_base:
        {title: Withdrawals left under a benefit beside the living_benefit, unit: money, range: *positive, default: 0}
      required_withdrawal:
        {title: Yearly withdrawal that is automatic or required, unit: money, range: *positive, default: 0}
      reinsured_share:
        {title: "Share of benefits ceded, or assumed, under individual reinsurance", unit: ratio, range: *share, default: 0}
      reinsurance_premium_rate:
        {title: "Its premium, as a share of the account", unit: ratio, range: *charge, default: 0}

parameters:
  drop:
    title: Immediate change in value
    unit: ratio
    axes: [fund]
    range: &return {at_least: -100%, at_most: 100%}
    labels: &funds [equity, bond, balanced]
    value: {equity: -20%, bond: 0, balanced: -12%}
    source: &returns {document: lr027-redline, at: "Standard Scenario, section III.D.1 and Table I"}

  first_return:
    title: Gross return in year 1
    unit: ratio
    axes: [fund]
    range: *return
    labels: *funds
    value: {equity: 0, bond: 0, balanced: 0}
    source: *returns

  later_return:
    title: Gross return in later years
    unit: ratio
    axes: [fund]
    range: *return
    labels: *funds
    value: {equity: 3%, bond: 4.85%, balanced: 3.74%}
    source: *returns

  least_fixed_rate:
    title: Least rate on fixed funds, unless less is credited now
    unit: ratio
    range: *rate
    value: 3.5%
    source: *returns

rules:
  years:
    title: Years projected
    unit: count
    axes: [year]
    formula: sequence(highest(years_to_maturity, contract), year)
    source: *assumptions

  running:
    title: The contract has not matured before this year
    unit: flag
    axes: [contract, year]
    formula: years <= years_to_maturity
    source: *assumptions

  attained_age:
    title: Age at the start of the year
    unit: count
    axes: [contract, year]
    formula: age + (years - 1)
    source: *assumptions

  dropped:
    title: Variable funds after the drop
    unit: money
    axes: [contract, fund]
    formula: stack(fund, 'equity', equity, 'bond', bond, 'balanced', balanced) * (1 + drop)
    source: *returns

  starting_value:
    title: Account value after the drop
    unit: money
    axes: [contract]
    formula: sum(dropped, fund) + fixed
    source: *returns

  variable_mix:
    title: Starting share of each variable fund
    unit: ratio
    axes: [contract, fund]
    formula: If(starting_value > 0, dropped / starting_value, stack(fund, 'equity', 0, 'bond', 1, 'balanced', 0))
    source: &mix {document: lr027-redline, at: "Standard Scenario, section III.D.4"}
    reading: Should an account that starts empty be topped up, it is held in bonds.

  fixed_mix:
    title: Starting share of the fixed funds
    unit: ratio
    axes: [contract]
    formula: If(fixed > 0, fixed / starting_value, 0)
    source: *mix

  variable_index:
    title: What a dollar of the account has become in variable funds
    unit: ratio
    axes: [contract, year]
    formula: >-
      sum(variable_mix * running_product(1 + If(years == 1, first_return, later_return)
      - (fund_charge + contract_charge), year), fund)
    source:
      {document: lr027-redline, at: "Standard Scenario, sections III.D.1 and III.D.4",
       also: {document: practice-note-2006, at: Q9.20}}
    reading: Money enters and leaves pro rata, so only growth moves the mix.

  fixed_index:
    title: What a dollar of the account has become in fixed funds
    unit: ratio
    axes: [contract, year]
    formula: >-
      fixed_mix * (1 + If(fixed > 0, Min(credited_rate, Max(least_fixed_rate, guaranteed_rate)), 0))
      ** years
    source: *returns

  index:
    title: What a dollar of the account has become
    unit: ratio
    axes: [contract, year]
    formula: variable_index + fixed_index
    source: *mix

  opening_index:
    title: What a dollar of the account has become, at the start of the year
    unit: ratio
    axes: [contract, year]
    formula: previous(index, years, 1)
    source: *mix

  growth:
    title: Growth factor of the account in the year
    unit: ratio
    axes: [contract, year]
    formula: index / opening_index
    source: *returns

  planned_withdrawal:
    title: Withdrawal, if the account can bear it
    unit: money
    axes: [contract, year]
    formula: Max(guaranteed_withdrawal, required_withdrawal)
    source: &partial {document: lr027-redline, at: "Standard Scenario, section III.D.3"}
    reading: Automatic withdrawals go on beside any living benefit, and after it is used up.

  opening_value:
    title: Account value at the start of the year, after the fee
    unit: money
    axes: [contract, year]
    formula: Max(0, previous(account_value, years, starting_value) - policy_fee)
    source: {document: practice-note-2006, at: Q9.20}

  grown_value:
    title: Account value at the end of the year, before benefits
    unit: money
    axes: [contract, year]
    formula: opening_value * growth
    source: *returns

  drawn_value:
    title: Account value after withdrawals
    unit: money
    axes: [contract, year]
    formula: Max(0, grown_value - planned_withdrawal)
    source: *partial

  account_value:
    title: Account value at the end of the year
    unit: money
    axes: [contract, year]
    formula: Max(guaranteed_accumulation, drawn_value)
    source: *returns
    note: For a contract that stays in force.

  withdrawal:
    title: Amount withdrawn
    unit: money
    axes: [contract, year]
    formula: Max(guaranteed_withdrawal, Min(grown_value, planned_withdrawal))
    source: *partial

  share_kept:
    title: Share of the account that the year's withdrawal leaves
    unit: ratio
    axes: [contract, year]
    formula: If(withdrawal > 0, 1 - withdrawal / Max(grown_value, withdrawal), 1)
    source: *partial

checks:
  whole_years:
    title: Ages and terms are whole years
    axes: [contract]
    formula: floor(age) == age and floor(years_to_maturity) == years_to_maturity
    guards: [running]
    severity: error
    message: >-
      The age is {age} and the years to maturity are {years_to_maturity}. The projection is by whole
      years, so round both.
    source: *assumptions
