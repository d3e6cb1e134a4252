format: 1
module: vm21
title: The Additional Standard Projection Amount, from its components

inputs:
  prescribed_projections_amount:
    title: Prescribed projections amount
    unit: money
    source: &aspa {document: vm-21, at: Section 6.B.3}

parameters:
  reserve_level:
    {title: CTE level of the adjusted reserve, unit: ratio, range: &level {at_least: 0, below: 100%}, value: 70%, source: *aspa}
  buffer_level: {title: Lower CTE level of the buffer, unit: ratio, range: *level, value: 65%, source: *aspa}

rules:
  adjusted_reserve:
    title: Scenario reserves without future hedging, and with no floor
    unit: money
    basis: none
    axes: [phase2.scenario]
    formula: >-
      If(available(phase2.scenario_reserve_adjusted), phase2.scenario_reserve_adjusted,
      phase2.scenario_reserve)
    source: *aspa
    reading: For a company with no hedging strategy the two runs are the same.

  cte70_adjusted:
    title: CTE 70 (adjusted)
    unit: money
    formula: tail_mean(Max(phase2.cash_surrender_value, adjusted_reserve), reserve_level, phase2.scenario, tail.boundary)
    source: *aspa

  buffer:
    title: Unfloored CTE 70 less unfloored CTE 65
    unit: money
    formula: >-
      tail_mean(adjusted_reserve, reserve_level, phase2.scenario, tail.boundary)
      - tail_mean(adjusted_reserve, buffer_level, phase2.scenario, tail.boundary)
    source: *aspa

  aspa:
    title: Additional Standard Projection Amount, worked out
    unit: money
    formula: Max(0, prescribed_projections_amount - cte70_adjusted - buffer)
    source: *aspa
