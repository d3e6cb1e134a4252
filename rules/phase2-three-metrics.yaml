format: 1
module: phase2
title: C-3 Phase II, the third of the metrics that the October exposure asks about
description: A company would disclose the two of the three that are not chosen.
needs: [phase2-disclosures]

parameters:
  disclosed_middle_level:
    title: CTE level of the third disclosure
    unit: ratio
    range: {at_least: 0, below: 100%}
    value: 95%
    source: &question {document: naic-minutes-2025-10, at: "Item 2, the second cover question"}

  disclosed_middle_scalar:
    {title: Scalar of that disclosure, unit: ratio, range: {at_least: 0, at_most: 400%}, value: 25%, source: *question}

rules:
  disclosed_cte95_rbc:
    title: Disclosed at CTE 95, 25%
    unit: money
    basis: post-tax
    formula: given(total_rbc, cte_level = disclosed_middle_level, scalar = disclosed_middle_scalar)
    source: *question
