format: 1
module: lr039
title: LR039, the two Phase II sensitivities that ACLI proposed in January 2026

parameters:
  first_level:
    title: CTE level of line 9.1
    unit: ratio
    range: &level {at_least: 0, below: 100%}
    value: 95%
    source: &first {document: acli-2026-01, at: "LR039, CTE 95 Sensitivity"}

  second_level:
    title: CTE level of line 9.2
    unit: ratio
    range: *level
    value: 90%
    source: &second {document: acli-2026-01, at: "LR039, CTE 90 Sensitivity"}

  second_scalar:
    {title: Scalar of line 9.2, unit: ratio, range: {at_least: 0, at_most: 400%}, value: 100%, source: *second}

rules:
  filed_amount:
    title: Lines 35 and 37 together
    unit: money
    basis: pre-tax
    formula: lr027.line35 + lr027.line37
    source: {document: acli-2026-01, at: LR039 Sensitivity Tests}

  line9_1:
    title: Line 9.1, over CTE 95
    unit: money
    basis: pre-tax
    formula: filed_amount - given(filed_amount, phase2.cte_level = first_level)
    source: *first
    reading: >-
      All seven steps are repeated, the phase-in among them. Its new amount comes from the filing's
      run for this level, if there is one.

  line9_2:
    title: Line 9.2, over CTE 90
    unit: money
    basis: pre-tax
    formula: filed_amount - given(filed_amount, phase2.cte_level = second_level, phase2.scalar = second_scalar)
    source: *second
