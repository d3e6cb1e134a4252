format: 1
module: plausibility
title: Warnings of amounts in thousands, or with the wrong sign
description: >-
  No instruction asks for these, and they change no result. They look at figures as the filing gives
  them, before any floor, and at supplied values too.

parameters:
  scale_gap:
    title: Multiple beyond which two like amounts seem to be in different units
    unit: count
    range: {above: 1}
    value: 100
    source: &own {document: c3rules}

  most_leverage:
    title: Multiple of capital beyond which reserves seem to be in other units
    unit: count
    range: {above: 1}
    value: 500
    source: *own

  most_capital:
    title: Multiple of reserves beyond which capital seems to be in other units
    unit: count
    range: {above: 1}
    value: 20
    source: *own

  least_risk_share:
    title: Share of reserves under which the risks on LR031 seem to be in other units
    unit: ratio
    range: &share {at_least: 0, at_most: 100%}
    value: 0.02%
    source: *own

  least_surplus_share:
    title: Share of the tested reserves that Phase I surplus should reach somewhere
    unit: ratio
    range: *share
    value: 0.1%
    source: *own

  most_deficits:
    {title: Greatest usual share of Phase I surplus figures under zero, unit: ratio, range: *share, value: 90%, source: *own}

  highest_mean_rate:
    {title: Greatest usual mean of the Phase I discount rates, unit: ratio, range: *share, value: 12%, source: *own}

rules:
  mean_result:
    title: Mean Phase II scenario result
    unit: money
    basis: none
    formula: mean(phase2.unfloored_result, phase2.scenario)
    source: *own

  tested_reserves:
    title: Reserves that were cash flow tested
    unit: money
    formula: lr027.tested_low + lr027.tested_medium + lr027.tested_high
    source: *own

  reserves:
    title: Reserves on LR027 and of the modelled variable annuities
    unit: money
    formula: >-
      tested_reserves + lr027.other_low + lr027.other_medium + lr027.other_high + lr027.indexed_low
      + lr027.indexed_medium + lr027.indexed_high
      + If(provided(phase2.statutory_reserve), phase2.statutory_reserve, 0)
    source: *own

  other_risks:
    title: The components on LR031 other than C-3a and C-3c
    unit: money
    formula: lr031.c0 + lr031.c1o + lr031.c1cs + lr031.c2 + lr031.c3b + lr031.c4a + lr031.c4b
    source: *own

invariants:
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

  cash_value_is_in_dollars:
    title: The cash surrender value is of the size of the reserve
    formula: >-
      Min(phase2.cash_surrender_value, phase2.statutory_reserve) <= 0
      or Max(phase2.cash_surrender_value, phase2.statutory_reserve)
      <= scale_gap * Min(phase2.cash_surrender_value, phase2.statutory_reserve)
    guards: [phase2.rbc]
    severity: warning
    message: >-
      The cash surrender value is {phase2.cash_surrender_value}, and the statutory reserve is
      {phase2.statutory_reserve}. One may be in thousands.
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
    formula: mean(mean(If(phase1.pooled_surplus < 0, 1, 0), phase1.year), phase1.scenario) <= most_deficits
    guards: [phase1.set_charge]
    severity: warning
    message: >-
      Over {most_deficits} of the Phase I surplus figures are negative. If the file holds
      deficiencies, add scale: -1.
    source: *own

  surplus_is_in_dollars:
    title: The Phase I surplus is of a size to go with the tested reserves
    formula: >-
      least_surplus_share * tested_reserves
      <= highest(highest(Abs(phase1.pooled_surplus), phase1.year), phase1.scenario)
    guards: [phase1.set_charge]
    severity: warning
    message: >-
      The Phase I surplus is always tiny beside the tested reserves of {tested_reserves}. If it is
      in thousands, add scale: 1000.
    source: *own

  rates_are_not_in_percent:
    title: The Phase I discount rates are of a usual size
    formula: mean(mean(phase1.discount_rate, phase1.year), phase1.scenario) <= highest_mean_rate
    guards: [phase1.set_charge]
    severity: warning
    message: >-
      The Phase I discount rates average over {highest_mean_rate} after tax. If the file has 0.5 for half of one
      percent, add scale: 1%.
    source: *own

  phase1_has_reserves:
    title: Phase I business has reserves on lines 2 to 14
    formula: not filed('phase1') or tested_reserves > 0 or lr027.line13 + lr027.line15 > 0
    guards: [lr027.tested_amount]
    severity: warning
    message: >-
      The filing has Phase I business and no tested reserves in any risk category, such as
      lr027.tested_low, so the floor of line 34 may be too low.
    source: *own

  tested_reserves_are_in_dollars:
    title: The reserve in Phase I is of the size of the tested reserves on the page
    formula: >-
      tested_reserves <= 0
      or Max(phase1.reserve, tested_reserves) <= scale_gap * Min(phase1.reserve, tested_reserves)
    guards: [lr027.tested_amount]
    severity: warning
    message: >-
      phase1.reserve is {phase1.reserve}, and the tested reserves on LR027 are {tested_reserves}.
      One may be in thousands.
    source: *own

  capital_goes_with_reserves:
    title: The capital is of a size to go with the reserves
    formula: >-
      Min(lr033.tac, reserves) <= 0
      or (reserves <= most_leverage * lr033.tac and lr033.tac <= most_capital * reserves)
    guards: [lr034.rbc_ratio]
    severity: warning
    message: >-
      Total adjusted capital is {lr033.tac}, and the reserves in the filing are {reserves}. One may
      be in thousands.
    source: *own

  other_risks_go_with_reserves:
    title: The other risks are of a size to go with the reserves
    formula: other_risks == 0 or other_risks >= least_risk_share * reserves
    guards: [lr031.after_covariance]
    severity: warning
    message: >-
      The components on LR031 add to {other_risks}, and the reserves in the filing are {reserves}.
      The first may be in thousands.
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

  prior_years_are_in_dollars:
    title: The prior years' figures are of the size of this year's
    formula: >-
      Max(lr031.acl, lr035.prior_acl, lr035.third_prior_acl, Abs(lr035.prior_tac), Abs(lr035.third_prior_tac))
      <= scale_gap * Min(lr031.acl, lr035.prior_acl, lr035.third_prior_acl, Abs(lr035.prior_tac), Abs(lr035.third_prior_tac))
    guards: [lr035.marginal_difference]
    severity: warning
    message: >-
      The prior years' capital and ACL are not all of a size to go with this year's ACL of {lr031.acl}.
      Some may be in thousands.
    source: *own
