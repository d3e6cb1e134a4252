format: 1
module: estimate
title: Estimates of a Total Asset Requirement
description: The practice note describes these. No line of page LR027 reads them.

axes:
  shock: {title: "Shock to the market, as a number of percent such as -7.5", keep_order: yes}
  other_shock: {title: A second shock}
  scenario: {title: Scenario, columns: [scen, scenario id, scenario number, scenario no, scen id]}

inputs:
  shocked_cte:
    title: CTE at an earlier date, under each shock
    unit: money
    axes: [shock]
    source: &interpolation {document: practice-note-2006, at: Q7.20(a)}
  shocked_risk_value:
    {title: Measure of risk under each shock, unit: money, axes: [shock], range: {above: 0}, source: *interpolation}
  actual_shock:
    {title: Change in the market since that date, unit: ratio, range: {at_least: -100%}, source: *interpolation}
  actual_risk_value: {title: Measure of risk at the valuation date, unit: money, source: *interpolation}

  projected_cte:
    title: CTE on the in-force projected to the valuation date
    unit: money
    source: &informed {document: practice-note-2006, at: Q7.20(b)}
  projected_account_value: {title: Account value of that in-force, unit: money, source: *informed}
  actual_account_value: {title: Account value at the valuation date, unit: money, source: *informed}

  hedged_claims:
    title: Present value of the claims that are hedged
    unit: money
    axes: [scenario]
    source: &hedging {document: practice-note-2006, at: Q11.2}
  risk_neutral_claims: {title: Their risk-neutral value, unit: money, source: *hedging}
  reduced_requirement:
    title: Greatest present value of deficiency, with those claims multiplied by E
    unit: money
    axes: [scenario]
    note: >-
      The projection keeps the share E of the hedged claims, and E is at least 5%. A run that leaves
      them out altogether gives too low a result.
    source: *hedging
  starting_assets: {title: Starting assets, unit: money, default: 0, source: *hedging}

parameters:
  cte_level:
    title: CTE level of the hedging estimate
    unit: ratio
    range: {at_least: 0, below: 100%}
    value: 90%
    source: *hedging

rules:
  shocks:
    title: The shocks that were run
    unit: ratio
    axes: [shock]
    formula: 1% * labels(shocked_cte, shock)
    source: *interpolation

  other_shocks:
    title: The shocks that were run along a second axis
    unit: ratio
    axes: [other_shock]
    formula: rename(shocks, shock, other_shock)
    source: *interpolation

  shock_weight:
    title: Lagrange's weight of each shock
    unit: ratio
    axes: [shock]
    formula: product(If(shocks == other_shocks, 1, (actual_shock - other_shocks) / (shocks - other_shocks)), other_shock)
    source: *interpolation

  interpolated_tar:
    title: TAR by interpolation
    unit: money
    formula: sum(shock_weight * shocked_cte / shocked_risk_value, shock) * actual_risk_value
    source: *interpolation

  informed_tar:
    title: TAR by informed projection
    unit: money
    formula: actual_account_value - (projected_account_value - projected_cte)
    source: *informed

  option_cost:
    title: Cost of the hedged claims
    unit: money
    formula: Max(mean(hedged_claims, scenario), risk_neutral_claims)
    source: *hedging

  hedged_tar:
    title: TAR with hedging, by approximation
    unit: money
    formula: >-
      starting_assets + option_cost
      + tail_mean(Max(-option_cost, reduced_requirement), cte_level, scenario, tail.boundary)
    source: *hedging

checks:
  no_extrapolation:
    title: The actual shock is among those that were run
    formula: actual_shock >= lowest(shocks, shock) and actual_shock <= highest(shocks, shock)
    guards: [interpolated_tar]
    severity: error
    message: The market moved by {actual_shock}, beyond the shocks that were run. Run a wider set.
    source: *interpolation
