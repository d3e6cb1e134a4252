format: 1
module: phase2
title: C-3 Phase II, the nine-step method
description: >-
  The rule before variable annuity reform: a tail of after-tax asset requirements, with the Standard
  Scenario as a floor, less reported reserves.

inputs:
  scenario_asset_requirement:
    title: Total asset requirement of each scenario, after tax
    unit: money
    basis: post-tax
    axes: [scenario]
    depends_on: [scenario_set]
    note: The capital that the scenario needs, plus the starting reserve.
    source: {document: lr027-redline, at: "Calculation of the Total Asset Requirement, struck B and C"}

  working_reserve:
    title: Working reserve at the start of the projection
    unit: money
    note: A company that projects tax reserves directly gives its starting tax reserve here.
    source: {document: lr027-redline, at: Application of the Tax Adjustment}

  interest_rate_portion:
    title: Interest rate portion of the TAR
    unit: money
    basis: post-tax
    range: {at_least: 0}
    default: 0
    source: {document: academy-2014, at: "Line (37), step 2"}

  prior_tar:
    title: Last year's step 5, without the interest rate portion
    unit: money
    basis: post-tax
    source: {document: lr027-redline, at: "Smoothing and Transition Rules, step 4"}

parameters:
  tax_adjust_standard_scenario:
    title: A Standard Scenario amount that wins gets a tax adjustment
    unit: flag
    value: no
    source: {document: lr027-redline, at: "Standard Scenario, section I.A"}
    reading: >-
      The nine steps put the tax adjustment in step 1 and nowhere else, and they are followed. The
      Standard Scenario's own overview calls a winning amount the TAR before tax adjustment. With
      yes, one is added to it.

rules:
  scenario_result:
    title: The results that the tail is taken from
    unit: money
    axes: [scenario]
    formula: scenario_asset_requirement
    source: {document: lr027-redline, at: "Calculation of the Total Asset Requirement, struck C"}

  unprojected_tax_reserve:
    title: Tax reserve that the projection leaves out
    unit: money
    formula: tax_reserve - working_reserve
    source: {document: lr027-redline, at: Application of the Tax Adjustment}

  cte:
    title: Phase II CTE
    unit: money
    basis: post-tax
    formula: plain_cte
    source: {document: lr027-redline, at: "Calculation of the Total Asset Requirement, struck C"}

  stochastic_tar:
    title: Total Asset Requirement from the scenarios
    unit: money
    basis: post-tax
    formula: cte + tax_adjustment + included_alternative_tar + alternative_tax_adjustment
    source: {document: academy-2014, at: "Line (37), step 1"}

  stochastic_market_tar:
    title: The same without interest rate risk
    unit: money
    basis: post-tax
    formula: stochastic_tar - interest_rate_portion
    source: {document: academy-2014, at: "Line (37), step 2"}

  standard_scenario_amount:
    title: Standard Scenario amount of the modelled contracts
    unit: money
    basis: post-tax
    formula: standard.amount
    note: A filing may give this amount directly.
    source: {document: lr027-redline, at: "Standard Scenario, section III.B"}

  standard_scenario_inforce_ratio:
    title: Share of contracts in force at the Standard Scenario's worst duration
    unit: ratio
    range: {at_least: 0, at_most: 100%}
    formula: standard.inforce_ratio_at_worst
    source: {document: lr027-redline, at: Application of the Tax Adjustment}

  standard_scenario_tar:
    title: Standard Scenario amount of all contracts
    unit: money
    basis: post-tax
    formula: standard_scenario_amount + included_alternative_tar
    source: {document: lr027-redline, at: "Line (37), struck step 3, and Standard Scenario, I.A"}

  standard_scenario_tax_adjustment:
    title: Tax adjustment of the Standard Scenario amount
    unit: money
    basis: post-tax
    formula: >-
      given(tax_adjustment, runoff_share = standard_scenario_runoff_share)
      + alternative_tax_adjustment
    source: {document: lr027-redline, at: Application of the Tax Adjustment}

  standard_scenario_runoff_share:
    title: Share of contracts gone by the Standard Scenario's worst duration
    unit: ratio
    formula: If(unprojected_tax_reserve > 0, 1 - standard_scenario_inforce_ratio, 0)
    source: {document: lr027-redline, at: Application of the Tax Adjustment}

  market_tar:
    title: The greater of the two amounts
    unit: money
    basis: post-tax
    formula: >-
      If(tax_adjust_standard_scenario and standard_scenario_tar > stochastic_market_tar,
      standard_scenario_tar + standard_scenario_tax_adjustment,
      Max(standard_scenario_tar, stochastic_market_tar))
    source: {document: academy-2014, at: "Line (37), step 4"}

  tar:
    title: Total Asset Requirement
    unit: money
    basis: post-tax
    formula: market_tar + interest_rate_portion
    source: {document: academy-2014, at: "Line (37), steps 4 and 6"}
    reading: It is taken before smoothing, as in the later methods.

  smoothed_tar:
    title: Total Asset Requirement after smoothing
    unit: money
    basis: post-tax
    formula: >-
      (prior_year_weight * prior_tar / prior_cash_surrender_value
      + (1 - prior_year_weight) * market_tar / cash_surrender_value) * cash_surrender_value
      + interest_rate_portion
    source: {document: lr027-redline, at: "Line (37), struck steps 5 and 6, and Smoothing"}

  rbc:
    title: Phase II RBC after tax
    unit: money
    basis: post-tax
    formula: Max(0, If(smoothing_applies, smoothed_tar, tar) - reported_reserves)
    source: {document: academy-2014, at: "Line (37), step 7"}

checks:
  standard_scenario_filed:
    title: The filing has data for the Standard Scenario
    formula: filed('standard')
    guards: [standard_scenario_amount, standard_scenario_inforce_ratio]
    severity: blank
    message: Give this result of the Standard Scenario, or standard.contracts to work it out from.
    source: {document: lr027-redline, at: "Standard Scenario, section III.B"}
