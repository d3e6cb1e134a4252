format: 1
module: plausibility
title: Warnings of amounts in thousands, or with the wrong sign
description: No instruction asks for these, and they change no result.

parameters:
  scale_gap:
    title: Multiple beyond which two like amounts seem to be in different units
    unit: count
    range: {above: 1}
    value: 100
    source: &own {document: c3rules}

rules:
  mean_result:
    title: Mean Phase II scenario result
    unit: money
    basis: none
    formula: mean(phase2.scenario_result, phase2.scenario)
    source: *own

  tested_reserves:
    title: Reserves that were cash flow tested
    unit: money
    formula: lr027.tested_low + lr027.tested_medium + lr027.tested_high
    source: *own

checks:
  results_are_losses:
    title: A greater Phase II result is a worse one
    formula: mean_result >= 0
    guards: [phase2.cte]
    severity: warning
    message: >-
      The Phase II scenario results average {mean_result}. A reserve or a loss is positive. If the
      file holds profits, add scale: -1.
    source: *own

  results_are_in_dollars:
    title: The Phase II results are of the size of the reserve
    formula: >-
      mean_result <= 0 or phase2.statutory_reserve <= 0
      or Max(mean_result, phase2.statutory_reserve) <= scale_gap * Min(mean_result, phase2.statutory_reserve)
    guards: [phase2.cte]
    severity: warning
    message: >-
      The Phase II scenario results average {mean_result}, and the statutory reserve is
      {phase2.statutory_reserve}. One may be in thousands. Give dollars, or add scale: 1000.
    source: *own

  tax_reserve_is_in_dollars:
    title: The tax reserve is of the size of the statutory reserve
    formula: phase2.tax_reserve == 0 or phase2.statutory_reserve <= scale_gap * phase2.tax_reserve
    guards: [phase2.rbc]
    severity: warning
    message: >-
      The tax reserve is {phase2.tax_reserve}, and the statutory reserve is
      {phase2.statutory_reserve}. The first may be in thousands.
    source: *own

  surplus_is_not_deficit:
    title: A greater Phase I surplus is a better one
    formula: mean(mean(If(phase1.pooled_surplus < 0, 1, 0), phase1.year), phase1.scenario) <= 90%
    guards: [phase1.set_charge]
    severity: warning
    message: >-
      Over nine tenths of the Phase I surplus figures are negative. If the file holds
      deficiencies, add scale: -1.
    source: *own

  surplus_is_in_dollars:
    title: The Phase I surplus is of a size to go with the tested reserves
    formula: >-
      tested_reserves <= 10 * scale_gap * highest(highest(Abs(phase1.pooled_surplus), phase1.year),
      phase1.scenario)
    guards: [phase1.set_charge]
    severity: warning
    message: >-
      The Phase I surplus is always tiny beside the tested reserves of {tested_reserves}. If it is
      in thousands, add scale: 1000.
    source: *own

  rates_are_not_in_percent:
    title: The Phase I discount rates are of a usual size
    formula: mean(mean(phase1.discount_rate, phase1.year), phase1.scenario) <= 12%
    guards: [phase1.set_charge]
    severity: warning
    message: >-
      The Phase I discount rates average over 12% after tax. If the file has 0.5 for half of one
      percent, add scale: 1%.
    source: *own

  phase1_has_reserves:
    title: Phase I business has reserves on lines 2 to 14
    formula: not filed('phase1') or tested_reserves > 0
    guards: [lr027.line34]
    severity: warning
    message: >-
      The filing has Phase I business and no tested reserves (lr027.tested_low, tested_medium or
      tested_high), so the floor of line 34 may be too low.
    source: *own

  capital_is_in_dollars:
    title: The capital is of the size of the risks
    formula: >-
      lr033.tac <= 0 or Max(lr033.tac, lr031.acl) <= scale_gap * Min(lr033.tac, lr031.acl)
    guards: [lr034.rbc_ratio]
    severity: warning
    message: >-
      Total adjusted capital is {lr033.tac}, and the authorized control level is {lr031.acl}. One
      may be in thousands.
    source: *own
