format: 1
module: lr027
title: LR027, the informational lines proposed in 2014
description: Line 33 again on three bases. Each takes its data from the filing's run for that basis.

inputs:
  general_account_assets:
    title: Admitted assets of the general account
    unit: money
    range: {at_least: 0}
    source: &size {document: academy-2014, at: The paragraph before Line (38)}

parameters:
  informational_cte_level:
    title: CTE level of lines 39 and 40
    unit: ratio
    range: {at_least: 0, below: 100%}
    value: 90%
    source: {document: academy-2014, at: Line (39)}

  informational_asset_threshold:
    title: General account assets above which the lines are required in their first year
    unit: money
    range: {at_least: 0}
    value: 10,000,000,000
    source: *size

  informational_reserve_threshold:
    title: Tested reserves above which the lines are required in their first year
    unit: money
    range: {at_least: 0}
    value: 1,000,000,000
    source: *size
    reading: The paragraph says more than this amount, and the blank's footnote at least. The first is followed.

  informational_year_for_all:
    title: First year in which every company completes the lines
    unit: count
    range: {at_least: 2000, at_most: 2100}
    value: 2015
    source: *size

rules:
  informational_lines_required:
    title: A company that does Phase I testing must complete lines 38 and 39
    unit: flag
    formula: >-
      year_of(filing.valuation_date) >= informational_year_for_all
      or (general_account_assets > informational_asset_threshold
      and phase1.reserve > informational_reserve_threshold)
    source: *size

  line38:
    title: Line 38, 1999 basis
    unit: money
    basis: pre-tax
    formula: given(line33, phase1.scenario_set = 'airg-1999', phase1.metric = 'ranks')
    source: {document: academy-2014, at: Line (38)}

  line39:
    title: Line 39, 2014 basis
    unit: money
    basis: pre-tax
    formula: >-
      given(line33, phase1.scenario_set = 'airg-2014', phase1.metric = 'cte',
      phase1.cte_level = informational_cte_level)
    source: {document: academy-2014, at: Line (39)}

  line40:
    title: Line 40, own generator
    unit: money
    basis: pre-tax
    formula: >-
      given(line33, phase1.scenario_set = 'proprietary', phase1.metric = 'cte',
      phase1.cte_level = informational_cte_level)
    source: {document: academy-2014, at: Line (40)}

checks:
  has_run_for_line38:
    title: The filing has the 50 or the 12 scenarios too
    formula: given(phase1.count_fits_either_set, phase1.scenario_set = 'airg-1999')
    guards: [line38]
    severity: blank
    message: "It needs a run with when: phase1.scenario_set: airg-1999."
    source: {document: academy-2014, at: Line (38)}

  has_run_for_line39:
    title: The filing has the 200 scenarios of 2014
    formula: given(phase1.count_fits_the_set, phase1.scenario_set = 'airg-2014')
    guards: [line39]
    severity: blank
    message: "It needs a run with when: phase1.scenario_set: airg-2014."
    source: {document: academy-2014, at: Line (39)}
