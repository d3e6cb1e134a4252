format: 1
module: standard
title: The Standard Scenario, death benefits

rules:
  death_base_grows:
    title: A roll-up or ratchet still applies
    unit: flag
    axes: [contract, year]
    formula: attained_age < death_growth_end_age
    source: &death {document: practice-note-2006, at: Q9.4}

  starting_death_base:
    title: Guaranteed death benefit at the start
    unit: money
    axes: [contract]
    formula: If(death_benefit == 'none', 0, death_base)
    source: *death

  death_roll_up:
    title: Growth factor of the death benefit
    unit: ratio
    axes: [contract, year]
    formula: >-
      If((death_benefit == 'roll_up' or death_benefit == 'higher_of') and death_base_grows,
      1 + death_roll_up_rate, 1)
    source: *death

  death_share_kept:
    title: Share of the death benefit kept after a withdrawal
    unit: ratio
    axes: [contract, year]
    formula: If(death_adjustment == 'pro_rata', share_kept, 1)
    source: *death

  death_reduction:
    title: Dollars taken off the death benefit
    unit: money
    axes: [contract, year]
    formula: If(death_adjustment == 'dollar_for_dollar', withdrawal, 0)
    source: *death

  ratchet_value:
    title: Value to which the death benefit steps up
    unit: money
    axes: [contract, year]
    formula: If(death_benefit == 'ratchet' and death_base_grows, account_value, 0)
    source: *death

  opening_death_base:
    title: Guaranteed death benefit as the year starts
    unit: money
    axes: [contract, year]
    formula: previous(closing_death_base, years, starting_death_base)
    source: *death

  guaranteed_death_benefit:
    title: Guaranteed death benefit in the year
    unit: money
    axes: [contract, year]
    formula: opening_death_base * death_roll_up
    exceptions:
      - when: provided(death_roll_up_cap)
        formula: >-
          If(death_roll_up_cap > 0,
          Min(opening_death_base * death_roll_up, Max(opening_death_base, roll_up_limit)),
          opening_death_base * death_roll_up)
        source: &designs {document: academy-2005, at: "Appendix 8, the designs of death benefit"}
    source: *death

  closing_death_base:
    title: Guaranteed death benefit after withdrawals and any ratchet
    unit: money
    axes: [contract, year]
    formula: Max(ratchet_value, guaranteed_death_benefit * death_share_kept - death_reduction)
    source: *death

  roll_up_limit:
    title: Cap on the roll-up in the year
    unit: money
    axes: [contract, year]
    formula: previous(closing_roll_up_limit, years, death_roll_up_cap)
    source: *designs
    reading: Withdrawals lower the cap as they do the benefit. It stops a roll-up, and takes nothing back.

  closing_roll_up_limit:
    title: That cap after the year's withdrawal
    unit: money
    axes: [contract, year]
    formula: roll_up_limit * death_share_kept - death_reduction
    source: *designs

  ratchet_benefit:
    title: The ratchet's value in the year, under the higher of two benefits
    unit: money
    axes: [contract, year]
    formula: previous(closing_ratchet_benefit, years, ratchet_base)
    source: *designs

  closing_ratchet_benefit:
    title: That value after withdrawals and the year's step-up
    unit: money
    axes: [contract, year]
    formula: Max(If(death_base_grows, account_value, 0), ratchet_benefit * death_share_kept - death_reduction)
    source: *designs

  death_guarantee:
    title: Least that is paid on death
    unit: money
    axes: [contract, year]
    formula: guaranteed_death_benefit
    exceptions:
      - when: provided(ratchet_base)
        formula: If(death_benefit == 'higher_of', Max(guaranteed_death_benefit, ratchet_benefit), guaranteed_death_benefit)
        source: *designs
    source: *death

  remaining_deposits:
    title: Deposits less withdrawals in the year
    unit: money
    axes: [contract, year]
    formula: previous(closing_deposits, years, net_deposits)
    source: *designs
    reading: Withdrawals lower them as they do the death benefit.

  closing_deposits:
    title: Those deposits after the year's withdrawal
    unit: money
    axes: [contract, year]
    formula: Max(0, remaining_deposits * death_share_kept - death_reduction)
    source: *designs

  uncapped_enhancement:
    title: Share of the gain that is added on death
    unit: money
    axes: [contract, year]
    formula: earnings_enhancement * Max(0, grown_value - remaining_deposits)
    source: *designs

  enhancement:
    title: Earnings enhancement that is paid on death
    unit: money
    axes: [contract, year]
    formula: If(enhancement_cap > 0, Min(enhancement_cap, uncapped_enhancement), uncapped_enhancement)
    source: *designs

  death_claim:
    title: Death benefit above the account
    unit: money
    axes: [contract, year]
    formula: Max(0, death_guarantee - grown_value)
    exceptions:
      - {when: available(earnings_enhancement), formula: "Max(0, death_guarantee - grown_value) + enhancement"}
    source: {document: lr027-redline, at: "Standard Scenario, section III.B.2"}

checks:
  higher_of_has_both_bases:
    title: The higher of two benefits has a value for each
    axes: [contract]
    formula: provided(ratchet_base) or death_benefit != 'higher_of'
    guards: [death_guarantee]
    severity: error
    message: The death benefit is higher_of. Add the column ratchet_base, beside the roll-up's death_base.
    source: *designs
