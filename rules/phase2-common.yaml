format: 1
module: phase2
title: C-3 Phase II, the parts that every method shares
description: >-
  Variable annuities and similar products. A method's own module defines scenario_result,
  unprojected_tax_reserve, rbc and tar.

axes:
  scenario:
    title: Phase II scenario
    columns: [scen, scenario id, scenario number, scenario no, scen id]

inputs:
  statutory_reserve:
    title: Statutory reserve of the modelled contracts
    unit: money
    depends_on: [scenario_set]
    note: >-
      As reported in the annual statement, with any voluntary and state-required amounts. Leave out
      Alternative Method business.
    source:
      {document: lr027-2025, at: "Line (37), paragraph B.1",
       also: {document: lr027-redline, at: "Reduction for Reported Statutory Reserves"}}

  tax_reserve:
    title: Actual tax reserve of the modelled contracts
    unit: money
    source:
      {document: lr027-2025, at: "Line (37), paragraphs A.4 and B.1",
       also: {document: lr027-redline, at: "Application of the Tax Adjustment"}}

  cash_surrender_value:
    title: Cash surrender value of the modelled contracts
    unit: money
    range: {at_least: 0}
    default: 0
    note: >-
      May be left out where the scenario reserves are already floored, unless the company smooths
      under a method from before 2020.
    source:
      {document: vm-21, at: Section 4.B.1,
       also: {document: lr027-redline, at: "Smoothing and Transition Rules, step 2"}}

  hedge_error_factor:
    title: Hedge error factor (E)
    unit: ratio
    range: {at_least: 5%, at_most: 100%}
    note: Only for a company that models a future hedging strategy, and so has an adjusted run.
    source: {document: vm-21, at: Section 9.C, also: {document: academy-2005, at: Appendix 10}}

  inforce_ratio_at_worst:
    title: Share of contracts still in force at each scenario's worst duration
    unit: ratio
    axes: [scenario]
    range: {at_least: 0, at_most: 100%}
    depends_on: [scenario_set]
    note: Only where the actual tax reserve is above the one at the start of the projection.
    source:
      {document: lr027-2025, at: "Line (37), paragraph A.4",
       also: {document: lr027-redline, at: "Application of the Tax Adjustment"}}

  alternative_tar:
    title: Total Asset Requirement of Alternative Method business
    unit: money
    depends_on: [tax.rate]
    note: Before any tax adjustment. Without it, the TAR is worked out from altm.contracts.
    source: &alternative
      {document: lr027-2025, at: "Appendix 2, General, paragraph 2",
       also: {document: academy-2005, at: Appendix 8}}

  alternative_reserve:
    title: Statutory reserve of Alternative Method business
    unit: money
    source: *alternative

  interest_rate_share:
    title: Share of the amount that is interest rate risk
    unit: ratio
    range: {at_least: 0, at_most: 100%}
    default: 0
    note: To give the amount in dollars instead, supply lr027.line35.
    source:
      {document: lr027-2025, at: "Line (37), step 7",
       also: {document: academy-2014, at: "Line (37), step 9"}}
    reading: The instructions give no method for the split, so it is the company's.

  phase_in_elected:
    title: The company phases in the new basis
    unit: flag
    default: no
    source: {document: lr027-2025, at: "Line (37), step 5", earlier: absent}

  smoothing_elected:
    title: The company smooths
    unit: flag
    default: no
    source:
      {document: lr027-2025, at: "Line (37), step 6",
       also: {document: lr027-redline, at: "Smoothing and Transition Rules"}}

  smoothed_last_year:
    title: The company smoothed last year
    unit: flag
    note: Without it, the decision is taken to be the same as last year's.
    source: &approval
      {document: lr027-2025, at: "Line (37), smoothing",
       also: {document: lr027-redline, at: "Smoothing and Transition Rules"}}

  hedging_changed:
    title: The hedging strategy has changed materially since last year
    unit: flag
    default: no
    source: *approval

  smoothing_approved:
    title: The domestic regulator has approved this year's decision on smoothing
    unit: flag
    default: no
    source: *approval

parameters:
  scenario_set:
    title: Phase II scenarios
    unit: choice
    choices: {airg: Academy generator (AIRG), goes: NAIC generator (GOES)}
    note: >-
      The Academy's generator (airg) or the NAIC's Generator of Economic Scenarios (goes). This
      enters no formula; it selects among a filing's runs.
    source:
      {document: lr027-2025, at: "Line (37), paragraph A",
       also: {document: lr027-redline, at: Calculation of the Total Asset Requirement}}

  cte_level:
    title: CTE level
    unit: ratio
    range: {at_least: 0, below: 100%}
    source:
      {document: lr027-2025, at: "Line (37), step 1",
       also: {document: lr027-redline, at: Calculation of the Total Asset Requirement}}

  smoothing_offered:
    title: Smoothing is offered
    unit: flag
    value: yes
    source:
      {document: lr027-2025, at: "Line (37), step 6",
       also: {document: lr027-redline, at: "Smoothing and Transition Rules"}}
    reading: >-
      Step 6 of the texts for 2026 still refers to smoothing rules, but those texts delete the
      rules. They are taken to have no smoothing.

  prior_year_weight:
    title: Weight of last year's ratio in smoothing
    unit: ratio
    range: {at_least: 0, at_most: 100%}
    value: 40%
    source:
      {document: lr027-redline, at: "Smoothing and Transition Rules, step 7",
       also: {document: lr027-2024-notes, at: "Line (37), smoothing", standing: secondary}}

  sample_variance:
    title: The tail's variance divides by its size less one
    unit: flag
    value: yes
    source: {document: practice-note-2006, at: Q6.3}
    reading: >-
      The note writes VAR and does not define it. It is taken as the sample variance, as in a
      spreadsheet. With no, it divides by the size of the tail.

rules:
  tail_size:
    title: Scenarios in the tail
    unit: count
    formula: tail_size(scenario_result, cte_level, scenario, tail.boundary)
    source: {document: practice-note-2006, at: Q6.3}

  tail_weight:
    title: Each scenario's weight in the tail
    unit: count
    axes: [scenario]
    formula: tail_mask(scenario_result, cte_level, scenario, tail.boundary)
    source:
      {document: lr027-2025, at: "Line (37), paragraph A.4",
       also: {document: lr027-redline, at: "Application of the Tax Adjustment"}}
    reading: Scenarios tied on the boundary share its weight, so that their order changes nothing.

  plain_cte:
    title: Mean of the tail, before any adjustment
    unit: money
    formula: tail_mean(scenario_result, cte_level, scenario, tail.boundary)
    source:
      {document: lr027-2025, at: "Line (37), paragraph A",
       also: {document: lr027-redline, at: "Calculation of the Total Asset Requirement"}}

  tail_deviation:
    title: Standard deviation of the tail
    unit: money
    formula: sqrt(sum(tail_weight * (scenario_result - plain_cte)**2, scenario) / (tail_size - 1))
    exceptions:
      - when: not sample_variance
        formula: sqrt(sum(tail_weight * (scenario_result - plain_cte)**2, scenario) / tail_size)
    source: {document: practice-note-2006, at: Q6.3}

  tail_boundary:
    title: Least result in the tail
    unit: money
    formula: ranked(scenario_result, ceiling(tail_size), scenario)
    source: {document: practice-note-2006, at: Q6.3}

  cte_standard_error:
    title: CTE's standard error
    unit: money
    formula: sqrt((tail_deviation**2 + cte_level * (plain_cte - tail_boundary)**2) / tail_size)
    source: {document: practice-note-2006, at: Q6.3}
    reading: >-
      It measures one set of results. Where there is a hedge blend, that is the best-efforts run;
      the blend and the tax adjustment add sampling error that is not counted.

  runoff_share:
    title: Share of contracts gone by the worst duration (f)
    unit: ratio
    formula: 1 - sum(tail_weight * inforce_ratio_at_worst, scenario) / tail_size
    source:
      {document: lr027-2025, at: "Line (37), paragraph A.4",
       also: {document: lr027-redline, at: "Application of the Tax Adjustment"}}
    reading: The average runs over the scenarios in the tail.

  tax_adjustment:
    title: Tax adjustment
    unit: money
    basis: post-tax
    formula: If(unprojected_tax_reserve > 0, tax.rate * runoff_share * unprojected_tax_reserve, 0)
    source:
      {document: lr027-2025, at: "Line (37), paragraph A.4",
       also: {document: lr027-redline, at: "Application of the Tax Adjustment"}}
    reading: It applies only where actual tax reserves exceed those in the projection.

  alternative_requirement:
    title: TAR of Alternative Method business, as given or from its contracts
    unit: money
    formula: alternative_tar
    exceptions:
      - {when: "filed('altm') and not provided(alternative_tar)", formula: altm.tar}
    source: *alternative

  alternative_rbc:
    title: C-3 amount from the Alternative Method
    unit: money
    basis: post-tax
    formula: alternative_requirement - alternative_reserve
    exceptions:
      - {when: "not filed_behind('phase2.alternative_requirement')", formula: "0"}
    note: A filing may give this amount directly.
    source:
      {document: lr027-2025, at: "Line (37), step 3, and Appendix 2, General, paragraph 2",
       also: {document: academy-2005, at: Appendix 8}}
    reading: >-
      From 2020, paragraph A.4 still says that f is 0.5 under the Alternative Method. That
      paragraph raises the CTE of modelled contracts, and Appendix 2 has no such step, so no tax
      adjustment is made here. A company that makes one includes it in phase2.alternative_tar.

  smoothing_needs_approval:
    title: Smoothing is new this year, or the hedging strategy has changed
    unit: flag
    formula: hedging_changed or (provided(smoothed_last_year) and not smoothed_last_year)
    source: *approval
    reading: >-
      The redline does not mark what it inserts, so the sentence on a change of hedging may be
      newer than the nine steps. It is applied to every method.

  may_smooth:
    title: The company may smooth
    unit: flag
    formula: not smoothing_needs_approval or smoothing_approved
    source: *approval

  smoothing_applies:
    title: The amount is smoothed
    unit: flag
    formula: smoothing_offered and smoothing_elected and may_smooth
    source:
      {document: lr027-2025, at: "Line (37), step 6",
       also: {document: lr027-redline, at: "Smoothing and Transition Rules"}}

  at_floor:
    title: Phase II RBC is at its floor of zero
    unit: flag
    formula: rbc == 0
    source:
      {document: lr027-2025, at: "Line (37), steps 2 and 4",
       also: {document: academy-2014, at: "Line (37), step 7"}}

  pre_tax_rbc:
    title: Phase II RBC before tax
    unit: money
    basis: pre-tax
    formula: rbc / (1 - tax.rate)
    source:
      {document: lr027-2025, at: "Line (37), step 7",
       also: {document: academy-2014, at: "Line (37), step 8"}}

checks:
  tail_is_measurable:
    title: The tail has more than one scenario
    formula: tail_size > 1
    guards: [cte_standard_error]
    severity: blank
    message: >-
      It needs a tail of more than one scenario, and this one has {tail_size}. Run more scenarios.
    source: {document: practice-note-2006, at: Q6.3}

  smoothing_is_offered:
    title: Smoothing is elected only where it is offered
    formula: smoothing_offered or not smoothing_elected
    guards: [rbc]
    severity: warning
    message: phase2.smoothing_elected is ignored, because the version has no smoothing.
    source: *approval

  alternative_reserve_has_its_amount:
    title: Alternative Method business has a TAR or a C-3 amount beside its reserve
    formula: filed_behind('phase2.alternative_requirement') or alternative_reserve == 0
    guards: [alternative_rbc]
    severity: warning
    message: >-
      phase2.alternative_reserve is given with no phase2.alternative_tar, so that business is charged
      nothing.
    source: *alternative

  smoothing_is_allowed:
    title: A company that elects smoothing may smooth
    formula: not (smoothing_offered and smoothing_elected) or may_smooth
    guards: [smoothing_applies]
    severity: warning
    message: >-
      phase2.smoothing_elected is ignored, because the company may not smooth (see
      phase2.may_smooth). If its regulator has approved, give phase2.smoothing_approved: yes.
    source: *approval

  end_of_smoothing_is_approved:
    title: A company that stops smoothing has approval
    formula: not smoothing_offered or not smoothed_last_year or smoothing_elected or smoothing_approved
    guards: [smoothing_applies]
    severity: warning
    message: The company smoothed last year and does not now, which needs its regulator's approval.
    source: *approval

invariants:
  rbc_is_not_negative:
    title: Phase II RBC is not negative
    formula: rbc >= 0
    severity: warning
    message: phase2.rbc is {rbc}. The instructions floor it at zero.
    source:
      {document: lr027-2025, at: "Line (37), step 4",
       also: {document: academy-2014, at: "Line (37), step 7"}}
