format: 1
module: phase2
title: C-3 Phase II, the amounts at CTE 90 and CTE 98 that a company would disclose

parameters:
  disclosed_low_level:
    title: CTE level of the first disclosure
    unit: ratio
    range: &level {at_least: 0, below: 100%}
    value: 90%
    source: &disclosure
      {document: acli-2025-09, at: Recommendation 4,
       also: {document: naic-minutes-2025-10, at: "Item 2, the second cover question"}}

  disclosed_low_scalar:
    {title: Scalar of that disclosure, unit: ratio, range: &scalar {at_least: 0, at_most: 400%}, value: 100%, source: *disclosure}

  disclosed_high_level:
    {title: CTE level of the second disclosure, unit: ratio, range: *level, value: 98%, source: *disclosure}

  disclosed_high_scalar:
    {title: Scalar of that disclosure, unit: ratio, range: *scalar, value: 25%, source: *disclosure}

rules:
  disclosed_cte90_rbc:
    title: Disclosed at CTE 90, 100%
    unit: money
    basis: post-tax
    formula: given(total_rbc, cte_level = disclosed_low_level, scalar = disclosed_low_scalar)
    source: *disclosure
    reading: >-
      Taken after tax and before phase-in. ACLI's recommendation is headed Phase II, though one of
      its sentences names Phase I too; only Phase II is disclosed.

  disclosed_cte98_rbc:
    title: Disclosed at CTE 98, 25%
    unit: money
    basis: post-tax
    formula: given(total_rbc, cte_level = disclosed_high_level, scalar = disclosed_high_scalar)
    source: *disclosure
