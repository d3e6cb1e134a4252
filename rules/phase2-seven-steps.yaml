format: 1
module: phase2
title: C-3 Phase II, steps 3 to 6 of the seven-step method
description: The total, the Total Asset Requirement, the phase-in and smoothing, from 2020 on.

inputs:
  phase_in_old_rbc:
    title: C-3 amount on the old basis, at the year-end before the change
    unit: money
    basis: post-tax
    source: {document: lr027-2025, at: "Line (37), paragraph E.1"}

  phase_in_new_rbc:
    title: C-3 amount on the new basis, at the year-end before the change
    unit: money
    basis: post-tax
    depends_on: [scenario_set, cte_level, scalar, excess_form, voluntary_reserve_factor]
    source: {document: lr027-2025, at: "Line (37), paragraph E.2"}

  prior_rbc:
    title: Last year's C-3 amount
    unit: money
    basis: post-tax
    source: {document: lr027-2024-notes, at: "Line (37), smoothing", standing: secondary}

  prior_reserve:
    title: Last year's reserve, without voluntary reserves
    unit: money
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
    value: yes
    source: {document: academy-2026-01, at: Threshold for Using Voluntary Reserves}
    reading: >-
      Paragraph D builds the TAR on the VM-21 reserve, and the Academy's table builds it on all the
      reserves that are held. The table is followed. With no, voluntary reserves are left out.

  target_multiple:
    title: Target multiple of capital
    unit: ratio
    range: {at_least: 0, at_most: 1000%}
    value: 400%
    note: The multiple of Company Action Level that the 25% scalar presumes. It affects no charge.
    source: {document: academy-2026-01, at: Threshold for Using Voluntary Reserves}

rules:
  total_rbc:
    title: C-3 amount before phase-in and smoothing
    unit: money
    basis: post-tax
    formula: Max(0, stochastic_rbc + alternative_rbc)
    source: {document: lr027-2025, at: "Line (37), step 4 and paragraph D"}

  reserve_in_tar:
    title: Reserves in the TAR
    unit: money
    formula: >-
      statutory_reserve - If(tar_includes_voluntary, 0, voluntary_reserve)
      + If(provided(alternative_reserve), alternative_reserve, 0)
    source: {document: lr027-2025, at: "Line (37), paragraph D"}
    reading: >-
      The text wants the reserve before any phase-in of reserves. The reported reserve is used, so
      a company that is phasing in its reserves should supply this figure.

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
    source: {document: academy-2026-01, at: Threshold for Using Voluntary Reserves}

  phase_in_share:
    title: Share of the phase-in amount taken off at this date
    unit: ratio
    formula: >-
      If(phase_in_elected and count(phase_in_schedule, filing.valuation_year) > 0,
      lookup(phase_in_schedule, year_of(filing.valuation_date), filing.valuation_year, 0), 0)
    source: {document: lr027-2025, at: "Line (37), paragraph E"}
    reading: In a year that the schedule does not list, nothing is taken off.

  phase_in_amount:
    title: Phase-in amount
    unit: money
    basis: post-tax
    formula: >-
      If(phase_in_amount_floored, Max(0, phase_in_new_rbc - phase_in_old_rbc),
      phase_in_new_rbc - phase_in_old_rbc)
    source: {document: lr027-2025, at: "Line (37), paragraph E"}
    reading: >-
      The text takes the old amount from step 7, which is pre-tax, and the new one from paragraphs
      A to D, which are post-tax. Both are taken post-tax.

  phased_rbc:
    title: C-3 amount after phase-in
    unit: money
    basis: post-tax
    formula: If(phase_in_share > 0, Max(0, total_rbc - phase_in_share * phase_in_amount), total_rbc)
    source: {document: lr027-2025, at: "Line (37), step 5 and paragraph E"}
    reading: The result is floored at zero, since neither of its two portions may be negative.

  smoothing_reserve:
    title: Reserve for smoothing
    unit: money
    formula: statutory_reserve - voluntary_reserve
    source: {document: lr027-2024-notes, at: "Line (37), smoothing", standing: secondary}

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
    formula: If(smoothing_applies, smoothed_rbc, phased_rbc)
    source: {document: lr027-2025, at: "Line (37), step 6"}

checks:
  phase_in_is_offered:
    title: The phase-in is elected only where it is offered
    formula: not phase_in_elected or phase_in_share > 0
    guards: [phased_rbc]
    severity: warning
    message: >-
      phase2.phase_in_elected is ignored, because the version has no phase-in at this valuation
      date.
    source: {document: lr027-2025, at: "Line (37), paragraph E"}
