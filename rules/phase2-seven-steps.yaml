format: 1
module: phase2
title: C-3 Phase II, steps 3 to 6 of the seven-step method
description: The total, the Total Asset Requirement, the phase-in and smoothing, from 2020 on.

inputs:
  phase_in_old_rbc:
    title: C-3 amount on the old basis, at the year-end before the change
    unit: money
    basis: post-tax
    note: For the phase-in of 2020, add any voluntary reserves that were taken off the TAR for 2019.
    source: {document: lr027-2025, at: "Line (37), paragraph E.1"}

  phase_in_recaptured_rbc:
    title: C-3 amount on the old basis, of ceded business that is to be recaptured
    unit: money
    basis: post-tax
    default: 0
    note: The amount on the new basis must include that business too.
    source: {document: lr027-2025, at: "Line (37), paragraph E.1"}

  phase_in_new_rbc:
    title: C-3 amount on the new basis, at the year-end before the change
    unit: money
    basis: post-tax
    depends_on: [scenario_set, cte_level, scalar, excess_form, voluntary_reserve_factor]
    note: For the phase-in of 2020, work it out with no credit for voluntary reserves.
    source: {document: lr027-2025, at: "Line (37), paragraph E.2"}

  prior_rbc:
    title: Last year's C-3 amount
    unit: money
    range: {at_least: 0}
    basis: post-tax
    source: {document: lr027-2024-notes, at: "Line (37), smoothing", standing: secondary}

  prior_reserve:
    title: Last year's reserve, without voluntary reserves
    unit: money
    range: {above: 0}
    note: Of the modelled contracts alone, as this year's is. With none, of the Alternative Method business.
    source: {document: lr027-2024-notes, at: "Line (37), smoothing", standing: secondary}

parameters:
  phase_in_schedule:
    title: Share of the Phase II phase-in amount taken off, by year
    unit: ratio
    axes: [filing.valuation_year]
    range: {at_least: 0, at_most: 100%}
    value: {}
    source: {document: lr027-2025, at: "Line (37), paragraph E"}

  phase_in_amount_floored:
    title: The Phase II phase-in amount is at least zero
    unit: flag
    value: yes
    source: {document: lr027-2025, at: "Line (37), paragraph E"}
    reading: >-
      The amount is the excess of the new figure over the old, taken to be zero where the new is
      less. With no, a fall in capital is phased in too.

  tar_includes_voluntary:
    title: The TAR includes voluntary reserves
    unit: flag
    value: no
    source: {document: lr027-2025, at: "Line (37), step 4 and paragraph D"}
    reading: >-
      Paragraph D builds the TAR on the VM-21 reserve, which has no voluntary or state-required
      amounts. With yes, it is built on the whole reported reserve, as in the Academy's table.

  target_multiple:
    title: Target multiple of capital
    unit: ratio
    range: {at_least: 0, at_most: 1000%}
    value: 400%
    note: The multiple of Company Action Level that the 25% scalar presumes. It affects no charge.
    source: &target {document: academy-2026-01, at: Threshold for Using Voluntary Reserves, earlier: absent}

rules:
  total_rbc:
    title: C-3 amount before phase-in and smoothing
    unit: money
    basis: post-tax
    formula: Max(0, stochastic_rbc + alternative_rbc)
    source: {document: lr027-2025, at: "Line (37), step 4 and paragraph D"}

  vm21_reserve:
    title: Reserve of the modelled contracts under VM-21, before any phase-in
    unit: money
    formula: modelled_reserve + vm21.phase_in_deduction - voluntary_reserve - excess_required_reserve
    exceptions:
      - {when: provided(reserve_before_phase_in), formula: reserve_before_phase_in}
    source: {document: lr027-2025, at: "Line (37), step 4 and paragraph D"}

  reserve_in_tar:
    title: Reserves in the TAR
    unit: money
    formula: vm21_reserve + If(provided(alternative_reserve), alternative_reserve, 0)
    exceptions:
      - when: tar_includes_voluntary
        formula: modelled_reserve + vm21.phase_in_deduction + If(provided(alternative_reserve), alternative_reserve, 0)
        source: *target
    source: {document: lr027-2025, at: "Line (37), paragraph D"}

  tar:
    title: Total Asset Requirement
    unit: money
    basis: none
    formula: reserve_in_tar + total_rbc
    source: {document: lr027-2025, at: "Line (37), step 4 and paragraph D"}

  tar_at_target:
    title: TAR at target multiple
    unit: money
    basis: none
    formula: reserve_in_tar + target_multiple * total_rbc
    source: *target

  phase_in_share:
    title: Share of the phase-in amount taken off at this date
    unit: ratio
    formula: >-
      If(count(phase_in_schedule, filing.valuation_year) > 0 and phase_in_elected,
      lookup(phase_in_schedule, year_of(filing.valuation_date), filing.valuation_year, 0), 0)
    source: {document: lr027-2025, at: "Line (37), paragraph E"}
    reading: In a year that the schedule does not list, nothing is taken off.

  phase_in_amount:
    title: Phase-in amount
    unit: money
    basis: post-tax
    formula: Max(0, phase_in_new_rbc - (phase_in_old_rbc + phase_in_recaptured_rbc))
    exceptions:
      - when: not phase_in_amount_floored
        formula: phase_in_new_rbc - (phase_in_old_rbc + phase_in_recaptured_rbc)
    source: {document: lr027-2025, at: "Line (37), paragraph E"}
    reading: >-
      The text takes the old amount from step 7, which is pre-tax, and the new one from paragraphs
      A to D, which are post-tax. Both are taken post-tax.

  phased_rbc:
    title: C-3 amount after phase-in
    unit: money
    basis: post-tax
    formula: total_rbc
    exceptions:
      - when: phase_in_share > 0
        formula: Max(0, total_rbc - phase_in_share * phase_in_amount)
        reading: The result is floored at zero, since neither of its two portions may be negative.
    source: {document: lr027-2025, at: "Line (37), step 5 and paragraph E"}

  smoothing_reserve:
    title: Reserve for smoothing
    unit: money
    formula: statutory_reserve - voluntary_reserve
    exceptions:
      - {when: only_alternative_business, formula: alternative_reserve}
    source: {document: lr027-2024-notes, at: "Line (37), smoothing", standing: secondary}
    reading: >-
      The account that we have does not say whose reserve it is. It is taken as that of the modelled
      contracts, in both years. To smooth on a wider one, supply this, and give last year's to match.

  smoothed_rbc:
    title: C-3 amount after smoothing
    unit: money
    basis: post-tax
    formula: >-
      (prior_year_weight * prior_rbc / prior_reserve
      + (1 - prior_year_weight) * phased_rbc / smoothing_reserve) * smoothing_reserve
    source: {document: lr027-2024-notes, at: "Line (37), smoothing", standing: secondary}

  rbc:
    title: Phase II RBC after tax
    unit: money
    basis: post-tax
    formula: phased_rbc
    exceptions:
      - {when: smoothing_applies, formula: smoothed_rbc}
    source: {document: lr027-2025, at: "Line (37), step 6"}

checks:
  smoothing_reserve_is_positive:
    title: A company that smooths has a reserve to smooth on
    formula: smoothing_reserve > 0
    guards: [smoothed_rbc]
    severity: error
    message: >-
      Smoothing takes the amount as a share of the reserve without voluntary reserves, and that is
      {smoothing_reserve}. Correct the reserves, or give phase2.smoothing_elected: no.
    source: {document: lr027-2024-notes, at: "Line (37), smoothing", standing: secondary}

  alternative_reserve_is_in_tar:
    title: The TAR has the reserve of any Alternative Method business
    formula: provided(alternative_reserve) or alternative_rbc == 0
    guards: [reserve_in_tar]
    severity: warning
    message: There is no phase2.alternative_reserve, so the TAR leaves that business's reserve out.
    source: {document: lr027-2025, at: "Line (37), paragraph D"}

  phase_in_is_offered:
    title: The phase-in is elected only where it is offered
    formula: not phase_in_elected or phase_in_share > 0
    guards: [phased_rbc]
    severity: warning
    message: >-
      phase2.phase_in_elected is ignored, because the version has no phase-in at this valuation
      date.
    source: {document: lr027-2025, at: "Line (37), paragraph E"}
