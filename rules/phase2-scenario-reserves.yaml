format: 1
module: phase2
title: C-3 Phase II, from scenario reserves to the amount for modelled contracts
description: >-
  What the five-step and seven-step methods share: the tail of the scenario reserves under either
  tax method, and the scaled excess of that tail over reserves.
needs: [phase2-proposed-reserves, vm21-phase-in]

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

  tax_method:
    title: Tax method
    unit: choice
    choices: {mta: Macro tax adjustment, str: Specific tax recognition}
    default: mta
    note: The macro tax adjustment (mta), or specific tax recognition in the projection (str).
    source: &methods
      {document: lr027-2025, at: "Line (37), paragraphs A.1 and A.2",
       also: {document: lr027-redline, at: "Calculation of the Total Asset Requirement, A"}}

  scenario_reserve_after_tax:
    title: Scenario reserves with tax in the projection
    unit: money
    basis: post-tax
    axes: [scenario]
    depends_on: [scenario_set]
    source: &specific_tax
      {document: lr027-2025, at: "Line (37), paragraph A.2",
       also: {document: lr027-redline, at: "Calculation of the Total Asset Requirement, A"}}
    reading: They are taken as given, with no floor at cash value.

  scenario_reserve_after_tax_adjusted:
    title: Scenario reserves with tax in the projection, adjusted to leave out future hedging
    unit: money
    basis: post-tax
    axes: [scenario]
    depends_on: [scenario_set]
    note: Only for a company that models a future hedging strategy.
    source: &tail
      {document: lr027-2025, at: "Line (37), paragraph A",
       also: {document: lr027-redline, at: "Calculation of the Total Asset Requirement, A"}}

  projected_tax_reserve:
    title: Tax reserve at the start of the projection
    unit: money
    source: &tax_adjustment
      {document: lr027-2025, at: "Line (37), paragraph A.4",
       also: {document: lr027-redline, at: Application of the Tax Adjustment}}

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
    source: &macro_formula
      {document: lr027-2025, at: "Line (37), paragraph B.1",
       also: {document: lr027-redline, at: "Calculation of the Total Asset Requirement, B"}}

  reserve_before_phase_in:
    title: Reserve under VM-21 alone, before any phase-in
    unit: money
    depends_on: [scenario_set]
    note: >-
      Only where the reported reserve has asset adequacy reserves, or is being phased in and the filing
      does not have vm21.phase_in_elected. Leave out those, and voluntary and state-required amounts.
    source: {document: lr027-2025, at: "Line (37), step 4 and paragraph D", earlier: absent}

  voluntary_reserve:
    title: Voluntary reserves
    unit: money
    range: {at_least: 0}
    default: 0
    note: >-
      The part of the statutory reserve that nothing requires. Leave out asset adequacy reserves
      and amounts that the home state requires.
    source: &additions
      {document: acli-2026-01, at: "Line (37), paragraph B", earlier: absent,
       also: {document: naic-2025-10, at: "Line (37), paragraph B",
       also: {document: lr027-2025, at: "Line (37), paragraphs D and E"}}}
    reading: >-
      Reserves that a state other than the home state requires belong here. The October exposure
      calls any state's amounts voluntary, and ACLI's redline sets apart only the home state's.

  excess_required_reserve:
    title: Reserves that the home state requires above the NAIC minimum
    unit: money
    range: {at_least: 0}
    default: 0
    source: *additions

parameters:
  scalar:
    title: Scalar
    unit: ratio
    range: {at_least: 0, at_most: 400%}
    value: 25%
    source: &formula
      {document: lr027-2025, at: "Line (37), paragraph B",
       also: {document: lr027-redline, at: "Calculation of the Total Asset Requirement, B"}}

  reserve_cte_level:
    title: CTE level of the stochastic reserve
    unit: ratio
    range: {at_least: 0, below: 100%}
    value: 70%
    source: &stochastic_reserve
      {document: vm-21, at: Sections 3.D and 9.C,
       also: {document: naic-2025-10, at: "Line (37), paragraph B, definition of SR"}}

  blend_at_every_level:
    title: The hedge blend applies above CTE 70
    unit: flag
    value: yes
    source: *tail
    reading: >-
      The blend is written out for CTE 70 only, but capital is to follow the methods of the
      reserve, so it is applied at every level and under either tax method. With no, capital uses
      the best-efforts run alone.

  scalar_covers_tax_term:
    title: The scalar covers the deferred tax term
    unit: flag
    value: yes
    source: *macro_formula
    reading: >-
      The printed brackets of the 2024 instructions do not balance, and the October copy of the
      formula is garbled. The January draft and ACLI's redline put both terms inside the scalar.
      With no, the deferred tax term comes off after the scalar.

  reserve_tolerance:
    title: Share by which a reported reserve may fall short of its CTE, for rounding
    unit: ratio
    range: {at_least: 0, at_most: 100%}
    value: 0.01%
    source: {document: c3rules}

rules:
  only_alternative_business:
    title: All the business is on the Alternative Method
    unit: flag
    formula: >-
      (filed_behind('phase2.alternative_requirement') or filed('phase2.alternative_rbc'))
      and not (filed_behind('phase2.scaled_excess') or filed('phase2.stochastic_rbc')
      or filed('phase2.modelled_reserve'))
    source: &overview
      {document: lr027-2025, at: "Line (37), Overview",
       also: {document: lr027-redline, at: "Calculation of the Total Asset Requirement, A"}}

  modelled_reserve:
    title: Statutory reserve of any modelled contracts
    unit: money
    formula: statutory_reserve
    exceptions:
      - {when: only_alternative_business, formula: "0"}
    source: *overview

  included_aspa:
    title: Additional Standard Projection Amount used
    unit: money
    formula: aspa
    exceptions:
      - when: >-
          (filed('vm21.prescribed_projections_amount') or available(vm21.prescribed_projections_amount))
          and not provided(aspa)
        formula: vm21.aspa
    source: {document: vm-21, at: Section 6.B.3}

  specific_tax:
    title: Tax is in the projection
    unit: flag
    formula: tax_method == 'str'
    source: *specific_tax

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
    source: *tail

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
    formula: cte_best_efforts + hedge_error_factor * Max(0, cte_adjusted - cte_best_efforts)
    exceptions:
      - when: not available(scenario_reserve_adjusted)
        formula: cte_best_efforts
        reading: Without adjusted results there is no blend.
    source: {document: vm-21, at: Section 9.C}

  stochastic_reserve:
    title: Stochastic reserve
    unit: money
    basis: none  # A reserve is set against the CTE under either tax method.
    formula: given(cte_blended, cte_level = reserve_cte_level)
    source: *stochastic_reserve

  scenario_result:
    title: The results that the tail is taken from
    unit: money
    basis: none  # Pre-tax or post-tax, by the tax method.
    axes: [scenario]
    formula: floored_reserve
    exceptions:
      - {when: specific_tax, formula: scenario_reserve_after_tax}
    source: *methods

  unfloored_result:
    title: The scenario results as the filing gives them
    unit: money
    basis: none
    axes: [scenario]
    formula: given(scenario_result, floored_reserve = scenario_reserve)
    source: *methods

  unprojected_tax_reserve:
    title: Tax reserve that the projection leaves out
    unit: money
    formula: If(specific_tax, tax_reserve - projected_tax_reserve, 0)
    source: *tax_adjustment

  cte_after_tax_adjusted:
    title: CTE of the adjusted run, with tax in the projection
    unit: money
    basis: post-tax
    formula: tail_mean(scenario_reserve_after_tax_adjusted, cte_level, scenario, tail.boundary)
    source: *tail

  cte_after_tax:
    title: CTE with tax in the projection (CTEAT), before the tax adjustment
    unit: money
    basis: post-tax
    formula: plain_cte + hedge_error_factor * Max(0, cte_after_tax_adjusted - plain_cte)
    exceptions:
      - when: not (blend_at_every_level and available(scenario_reserve_after_tax_adjusted))
        formula: plain_cte
    source: *specific_tax

  cte:
    title: Phase II CTE
    unit: money
    basis: none  # Pre-tax or post-tax, by the tax method.
    formula: cte_blended
    exceptions:
      - {when: specific_tax, formula: cte_after_tax + tax_adjustment, source: *specific_tax}
      - {when: not blend_at_every_level, formula: cte_best_efforts}
    source:
      {document: lr027-2025, at: "Line (37), step 1 and paragraph A",
       also: {document: lr027-redline, at: "Calculation of the Total Asset Requirement, A"}}

  scenario_floor:
    title: Floor under the scenario reserves
    unit: money
    formula: cash_surrender_value
    exceptions:
      - when: >-
          cash_surrender_value == 0
          and count_if(scenario_reserve == lowest(scenario_reserve, scenario), scenario) > 1
        formula: Max(0, lowest(scenario_reserve, scenario))
        reading: >-
          Reserves may come already floored, with no cash value. Several that tie for the lowest are
          taken to be at that floor. This changes no charge.
    source: &floor_count {document: academy-2026-01, at: Recommendations on Disclosure Items, earlier: absent}

  tail_scenarios_at_floor:
    title: Tail scenarios at floor
    unit: count
    formula: >-
      sum(If(scenario_reserve <= scenario_floor,
      tail_mask(floored_reserve, cte_level, scenario, tail.boundary), 0), scenario)
    source: *floor_count
    reading: Counted on the best-efforts run before tax, under either tax method.

  excess_over_reported_reserve:
    title: Excess of the CTE over the reported reserve
    unit: money
    formula: cte + included_aspa - statutory_reserve
    source: *formula
    reading: >-
      Paragraph B.1 takes the reserve as reported, and paragraph D says that all its values are before
      any phase-in. The charge follows B.1, so a reserve that is being phased in raises it.

  deferred_tax_offset:
    title: Deferred tax term
    unit: money
    basis: post-tax
    formula: Min(nonadmitted_dta, (statutory_reserve - tax_reserve) * tax.rate)
    source: *macro_formula
    reading: The term is capped before the scalar. The text gives it no floor.

  scaled_excess:
    title: Scaled excess after tax
    unit: money
    basis: post-tax
    formula: scalar * (excess * (1 - tax.rate) - deferred_tax_offset)
    exceptions:
      - when: specific_tax
        formula: scalar * excess
        source:
          {document: lr027-2025, at: "Line (37), paragraph B.2",
           also: {document: lr027-redline, at: "Calculation of the Total Asset Requirement, B"}}
      - when: not scalar_covers_tax_term
        formula: scalar * excess * (1 - tax.rate) - deferred_tax_offset
    source: *macro_formula

  stochastic_rbc:
    title: C-3 amount from stochastic modelling
    unit: money
    basis: post-tax
    formula: Max(0, scaled_excess)
    exceptions:
      - {when: only_alternative_business, formula: "0", source: *overview}
    source:
      {document: lr027-2025, at: "Line (37), step 2",
       also: {document: lr027-redline, at: "Line (37), step 2"}}

  interest_rbc:
    title: Interest rate portion
    unit: money
    basis: pre-tax
    formula: pre_tax_rbc * interest_rate_share
    source:
      {document: lr027-2025, at: "Line (37), step 7",
       also: {document: lr027-redline, at: "Line (37), step 4"}}

  mta_rbc:
    title: RBC by macro tax method
    unit: money
    basis: post-tax
    formula: given(total_rbc, tax_method = 'mta')
    source: &memorandum
      {document: lr027-2025, at: "Line (37), actuarial memorandum",
       also: {document: lr027-redline, at: "Calculation of the Total Asset Requirement, H"}}
    reading: >-
      A company that uses specific tax recognition discloses this. It is taken before phase-in and
      smoothing, like the TAR that goes with it. The five-step draft names CTE 98 here and CTE 95
      everywhere else; the version's own level is used.

  mta_tar:
    title: TAR by macro tax method
    unit: money
    formula: given(tar, tax_method = 'mta')
    source: *memorandum

checks:
  tax_reserve_is_within_statutory:
    title: The tax reserve is no more than the statutory reserve
    formula: tax_reserve <= statutory_reserve
    guards: [deferred_tax_offset]
    severity: warning
    message: >-
      phase2.tax_reserve ({tax_reserve}) is above phase2.statutory_reserve ({statutory_reserve}),
      which tax law does not allow. The deferred tax term is negative, and adds to capital.
    source: *tax_adjustment

  adjusted_run_is_not_forgotten:
    title: A company with an adjusted run has one for this scenario set
    formula: available(scenario_reserve_adjusted) or not filed('phase2.scenario_reserve_adjusted')
    guards: [cte_blended]
    severity: warning
    message: >-
      The filing has phase2.scenario_reserve_adjusted for other runs only, so there is no hedge
      blend on the scenario set {scenario_set}.
    source: {document: vm-21, at: Section 9.C}

  supplied_tail_is_the_one_used:
    title: A tail that is supplied is the one that the macro tax method takes
    formula: specific_tax or not (provided(plain_cte) or provided(scenario_result))
    guards: [cte]
    severity: warning
    message: >-
      Under the macro tax method, phase2.plain_cte and phase2.scenario_result serve only the standard
      error. For the charge, supply phase2.cte_best_efforts or phase2.floored_reserve.
    source: *methods

  after_tax_run_is_adjusted_too:
    title: A company with an adjusted run has one with tax in the projection
    formula: >-
      not blend_at_every_level or available(scenario_reserve_after_tax_adjusted)
      or provided(cte_after_tax_adjusted)
      or not (filed('phase2.scenario_reserve_adjusted') or filed('phase2.cte_adjusted')
      or filed('phase2.scenario_reserve_after_tax_adjusted'))
    guards: [cte_after_tax]
    severity: warning
    message: >-
      The company hedges and uses specific tax recognition, and has no
      phase2.scenario_reserve_after_tax_adjusted for the scenario set {scenario_set}. So its
      capital has no hedge blend, and is likely too low.
    source: *tail

invariants:
  floor_is_known:
    title: Scenarios are counted at a floor that the filing gives
    formula: cash_surrender_value > 0 or scenario_floor == 0 or tail_scenarios_at_floor == 0
    guards: [tail_scenarios_at_floor]
    severity: warning
    message: >-
      There is no phase2.cash_surrender_value, so the scenario reserves that tie at
      {scenario_floor} are counted as at their floor.
    source: *floor_count

  reserve_covers_its_cte:
    title: The reported reserve is at least its own stochastic reserve
    formula: >-
      If(provided(reserve_before_phase_in), reserve_before_phase_in, statutory_reserve + vm21.phase_in_deduction)
      >= (1 - reserve_tolerance) * stochastic_reserve
    guards: [statutory_reserve]
    severity: warning
    message: >-
      phase2.statutory_reserve is {statutory_reserve}, under the CTE {reserve_cte_level} of its own
      scenarios, {stochastic_reserve}. It may be last year's, or another generator's. If it is being
      phased in, give the opening reserves of that phase-in, or phase2.reserve_before_phase_in.
    source: *stochastic_reserve

  additions_are_within_the_reserve:
    title: Voluntary and state-required reserves are part of the statutory reserve
    formula: voluntary_reserve + excess_required_reserve <= Max(0, statutory_reserve)
    guards: [voluntary_reserve, excess_required_reserve]
    severity: warning
    message: >-
      The voluntary and state-required reserves are more than phase2.statutory_reserve
      ({statutory_reserve}), which should include them.
    source: *additions
