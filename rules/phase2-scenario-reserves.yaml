format: 1
module: phase2
title: C-3 Phase II, from scenario reserves to the amount for modelled contracts
description: >-
  What the five-step and seven-step methods share: the tail of the scenario reserves under either
  tax method, and the scaled excess of that tail over reserves.

inputs:
  scenario_reserve:
    title: Scenario reserves, best efforts
    unit: money
    basis: pre-tax
    axes: [scenario]
    depends_on: [scenario_set]
    note: A greater number is a worse scenario. They include the starting assets.
    source: {document: vm-21, at: Section 4.B}

  scenario_reserve_adjusted:
    title: Scenario reserves, adjusted to leave out future hedging
    unit: money
    basis: pre-tax
    axes: [scenario]
    depends_on: [scenario_set]
    note: Only for a company that models a future hedging strategy.
    source: {document: vm-21, at: Section 9.C}

  hedge_error_factor:
    title: Hedge error factor (E)
    unit: ratio
    range: {at_least: 5%, at_most: 100%}
    source: {document: vm-21, at: Section 9.C}

  tax_method:
    title: Tax method
    unit: choice
    choices: [mta, str]
    default: mta
    note: The macro tax adjustment (mta), or specific tax recognition in the projection (str).
    source: {document: lr027-2025, at: "Line (37), paragraphs A.1 and A.2"}

  scenario_reserve_after_tax:
    title: Scenario reserves with tax in the projection
    unit: money
    basis: post-tax
    axes: [scenario]
    depends_on: [scenario_set]
    source: {document: lr027-2025, at: "Line (37), paragraph A.2"}
    reading: They are taken as given, with no floor at cash value and no hedge blend.

  projected_tax_reserve:
    title: Tax reserve at the start of the projection
    unit: money
    source: {document: lr027-2025, at: "Line (37), paragraph A.4"}

  aspa:
    title: Additional Standard Projection Amount
    unit: money
    range: {at_least: 0}
    default: 0
    source: {document: vm-21, at: Section 6}

  nonadmitted_dta:
    title: Non-admitted deferred tax asset of the same contracts
    unit: money
    range: {at_least: 0}
    default: 0
    source: {document: lr027-2025, at: "Line (37), paragraph B.1"}

  voluntary_reserve:
    title: Voluntary reserves
    unit: money
    range: {at_least: 0}
    default: 0
    note: >-
      The part of the statutory reserve that nothing requires. Leave out asset adequacy reserves
      and amounts that a state requires.
    source: {document: acli-2026-01, at: "Line (37), paragraph B"}

  excess_required_reserve:
    title: Reserves that the home state requires above the NAIC minimum
    unit: money
    range: {at_least: 0}
    default: 0
    source: {document: acli-2026-01, at: "Line (37), paragraph B"}

parameters:
  scalar:
    title: Scalar
    unit: ratio
    range: {at_least: 0, at_most: 400%}
    value: 25%
    source:
      {document: lr027-2025, at: "Line (37), paragraph B",
       also: {document: lr027-redline, at: "Calculation of the Total Asset Requirement, B"}}

  excess_form:
    title: Reserves set against the CTE
    unit: choice
    choices: [reported-reserve, state-as-voluntary, state-in-full]
    value: reported-reserve
    note: >-
      Either the whole reported reserve, or the stochastic reserve and a share of voluntary
      reserves. In the second case, amounts that a state requires count as voluntary or in full.
    source: {document: lr027-2025, at: "Line (37), paragraph B"}

  voluntary_reserve_factor:
    title: Voluntary reserve credit
    unit: ratio
    range: {at_least: 0, at_most: 100%}
    value: 100%
    note: Not read where excess_form is reported-reserve, which counts every reserve in full.
    source: {document: naic-2025-10, at: "Line (37), paragraph B"}

  reserve_cte_level:
    title: CTE level of the stochastic reserve
    unit: ratio
    range: {at_least: 0, below: 100%}
    value: 70%
    source: {document: naic-2025-10, at: "Line (37), paragraph B, definition of SR"}

  blend_at_every_level:
    title: The hedge blend applies above CTE 70
    unit: flag
    value: yes
    source: {document: lr027-2025, at: "Line (37), paragraph A"}
    reading: >-
      The blend is written out for CTE 70 only, but capital is to follow the methods of the
      reserve, so it is applied at every level. With no, capital uses the best-efforts run alone.

  scalar_covers_tax_term:
    title: The scalar covers the deferred tax term
    unit: flag
    value: yes
    source: {document: naic-2026-01, at: "Line (37), paragraph B.1"}
    reading: >-
      The printed brackets of the 2024 instructions do not balance, and the October copy of the
      formula is garbled. The January draft and ACLI's redline put both terms inside the scalar.
      With no, the deferred tax term comes off after the scalar.

  scalar_covers_voluntary_credit:
    title: The scalar covers the credit for voluntary reserves
    unit: flag
    value: yes
    source: {document: academy-2026-01, at: Alternative Scalar Framework}
    reading: >-
      The Academy prints its formula with the credit outside the first scalar, which would give
      225.0 and 291.7 in the first two columns of its table. The table has 300.0 and 316.7, with the
      credit inside, as do the other drafts. With no, the printed formula is followed.

rules:
  included_aspa:
    title: Additional Standard Projection Amount used
    unit: money
    formula: If(not provided(aspa) and filed('vm21.prescribed_projections_amount'), vm21.aspa, aspa)
    source: {document: vm-21, at: Section 6.B.3}

  specific_tax:
    title: Tax is in the projection
    unit: flag
    formula: tax_method == 'str'
    source: {document: lr027-2025, at: "Line (37), paragraph A.2"}

  floored_reserve:
    title: Scenario reserves, floored at cash value
    unit: money
    basis: pre-tax
    axes: [scenario]
    formula: Max(cash_surrender_value, scenario_reserve)
    source: {document: vm-21, at: Section 4.B.1}
    reading: The floor applies to each scenario before the tail is averaged.

  cte_best_efforts:
    title: CTE of the best-efforts run
    unit: money
    basis: pre-tax
    formula: tail_mean(floored_reserve, cte_level, scenario, tail.boundary)
    source:
      {document: lr027-2025, at: "Line (37), paragraph A",
       also: {document: lr027-redline, at: "Calculation of the Total Asset Requirement, A"}}

  cte_adjusted:
    title: CTE of the adjusted run
    unit: money
    basis: pre-tax
    formula: given(cte_best_efforts, scenario_reserve = scenario_reserve_adjusted)
    source: {document: vm-21, at: Section 9.C}

  cte_blended:
    title: CTE with the hedge blend
    unit: money
    basis: pre-tax
    formula: >-
      If(provided(scenario_reserve_adjusted),
      cte_best_efforts + hedge_error_factor * Max(0, cte_adjusted - cte_best_efforts),
      cte_best_efforts)
    source: {document: naic-2025-10, at: "Line (37), paragraph B, definition of SR"}
    reading: Without adjusted results there is no blend.

  stochastic_reserve:
    title: Stochastic reserve
    unit: money
    basis: none  # A reserve is set against the CTE under either tax method.
    formula: given(cte_blended, cte_level = reserve_cte_level)
    source: {document: naic-2025-10, at: "Line (37), paragraph B, definition of SR"}

  scenario_result:
    title: The results that the tail is taken from
    unit: money
    basis: none  # Pre-tax or post-tax, by the tax method.
    axes: [scenario]
    formula: If(specific_tax, scenario_reserve_after_tax, floored_reserve)
    source: {document: lr027-2025, at: "Line (37), paragraphs A.1 and A.2"}

  unprojected_tax_reserve:
    title: Tax reserve that the projection leaves out
    unit: money
    formula: If(specific_tax, tax_reserve - projected_tax_reserve, 0)
    source: {document: lr027-2025, at: "Line (37), paragraph A.4"}

  cte:
    title: Phase II CTE
    unit: money
    basis: none  # Pre-tax or post-tax, by the tax method.
    formula: >-
      If(specific_tax, plain_cte + tax_adjustment,
      blend_at_every_level, cte_blended,
      cte_best_efforts)
    source:
      {document: lr027-2025, at: "Line (37), step 1 and paragraph A",
       also: {document: lr027-redline, at: "Calculation of the Total Asset Requirement, A"}}
    reading: Under specific tax recognition it is after tax, and includes the tax adjustment.

  tail_scenarios_at_floor:
    title: Tail scenarios at floor
    unit: count
    formula: >-
      sum(If(scenario_reserve <= cash_surrender_value,
      tail_mask(floored_reserve, cte_level, scenario, tail.boundary), 0), scenario)
    source: {document: academy-2026-01, at: Recommendations on Disclosure Items}
    reading: Counted on the best-efforts run before tax, under either tax method.

  excess_over_reported_reserve:
    title: Excess of the CTE over the reported reserve
    unit: money
    formula: cte + included_aspa - statutory_reserve
    source:
      {document: lr027-2025, at: "Line (37), paragraph B",
       also: {document: lr027-redline, at: "Calculation of the Total Asset Requirement, B"}}

  voluntary_credit_rate:
    title: Share of voluntary reserves taken off before the scalar
    unit: ratio
    formula: >-
      If(scalar_covers_voluntary_credit, voluntary_reserve_factor,
      voluntary_reserve_factor / scalar)
    source: {document: academy-2026-01, at: Alternative Scalar Framework}

  excess_state_as_voluntary:
    title: Excess of the CTE, with state-required reserves counted as voluntary
    unit: money
    formula: >-
      cte - stochastic_reserve
      - voluntary_credit_rate * (voluntary_reserve + excess_required_reserve)
    source: {document: naic-2025-10, at: "Line (37), paragraph B"}
    reading: The exposed formula is garbled in the meeting materials; ACLI's redline shows its form.

  excess_state_in_full:
    title: Excess of the CTE, with state-required reserves counted in full
    unit: money
    formula: >-
      cte - stochastic_reserve - excess_required_reserve - voluntary_credit_rate * voluntary_reserve
    source: {document: acli-2026-01, at: "Line (37), paragraph B"}

  excess:
    title: Excess of the CTE over reserves
    unit: money
    formula: >-
      If(excess_form == 'reported-reserve', excess_over_reported_reserve,
      excess_form == 'state-as-voluntary', excess_state_as_voluntary,
      excess_state_in_full)
    source: {document: lr027-2025, at: "Line (37), paragraph B"}

  deferred_tax_offset:
    title: Deferred tax term
    unit: money
    basis: post-tax
    formula: Min(nonadmitted_dta, (statutory_reserve - tax_reserve) * tax.rate)
    source:
      {document: lr027-2025, at: "Line (37), paragraph B.1",
       also: {document: lr027-redline, at: "Calculation of the Total Asset Requirement, B"}}
    reading: The term is capped before the scalar. The text gives it no floor.

  scaled_excess:
    title: Scaled excess after tax
    unit: money
    basis: post-tax
    formula: >-
      If(specific_tax, scalar * excess,
      scalar_covers_tax_term, scalar * (excess * (1 - tax.rate) - deferred_tax_offset),
      scalar * excess * (1 - tax.rate) - deferred_tax_offset)
    source:
      {document: lr027-2025, at: "Line (37), paragraphs B.1 and B.2",
       also: {document: lr027-redline, at: "Calculation of the Total Asset Requirement, B"}}

  stochastic_rbc:
    title: C-3 amount from stochastic modelling
    unit: money
    basis: post-tax
    formula: Max(0, scaled_excess)
    source: {document: lr027-2025, at: "Line (37), step 2"}

  mta_rbc:
    title: RBC by macro tax method
    unit: money
    basis: post-tax
    formula: given(total_rbc, tax_method = 'mta')
    source: {document: lr027-2025, at: "Line (37), actuarial memorandum"}
    reading: >-
      A company that uses specific tax recognition discloses this. It is taken before phase-in and
      smoothing, like the TAR that goes with it. The five-step draft names CTE 98 here and CTE 95
      everywhere else; the version's own level is used.

  mta_tar:
    title: TAR by macro tax method
    unit: money
    formula: given(tar, tax_method = 'mta')
    source: {document: lr027-2025, at: "Line (37), actuarial memorandum"}

checks:
  tax_reserve_is_within_statutory:
    title: The tax reserve is no more than the statutory reserve
    formula: tax_reserve <= statutory_reserve
    guards: [deferred_tax_offset]
    severity: warning
    message: >-
      phase2.tax_reserve ({tax_reserve}) is above phase2.statutory_reserve ({statutory_reserve}),
      which tax law does not allow. The deferred tax term is negative, and adds to capital.
    source: {document: lr027-2025, at: "Line (37), paragraph A.4"}

  adjusted_run_is_not_forgotten:
    title: A company with an adjusted run has one for this scenario set
    formula: provided(scenario_reserve_adjusted) or not filed('phase2.scenario_reserve_adjusted')
    guards: [cte_blended]
    severity: warning
    message: >-
      The filing has phase2.scenario_reserve_adjusted for other runs only, so there is no hedge
      blend on the scenario set {scenario_set}.
    source: {document: vm-21, at: Section 9.C}
