format: 1
module: phase2
title: C-3 Phase II, the two disclosures that ACLI proposed in September 2025

rules:
  disclosed_cte90_rbc:
    title: Disclosed at CTE 90, 100%
    unit: money
    basis: post-tax
    formula: given(total_rbc, cte_level = 90%, scalar = 100%)
    source: {document: acli-2025-09, at: Recommendation 4}
    reading: >-
      Taken after tax and before phase-in. The recommendation is headed Phase II, though one of its
      sentences names Phase I too; only Phase II is disclosed.

  disclosed_cte98_rbc:
    title: Disclosed at CTE 98, 25%
    unit: money
    basis: post-tax
    formula: given(total_rbc, cte_level = 98%, scalar = 25%)
    source: {document: acli-2025-09, at: Recommendation 4}
