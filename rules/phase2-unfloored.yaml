format: 1
module: phase2
title: C-3 Phase II, the unfloored disclosures that the Academy suggests
needs: [phase2-three-metrics]

rules:
  unfloored_rbc:
    title: C-3 amount of the modelled contracts, with no floor
    unit: money
    basis: post-tax
    formula: given(scaled_excess, cash_surrender_value = 0)
    source: &letter {document: academy-2026-01, at: Recommendations on Disclosure Items}
    reading: >-
      The letter asks for unfloored results, and does not say which floor it means. Both are left
      out: that at cash value, in the CTE and the stochastic reserve alike, and that at zero. The
      scenario reserves must be given before any floor.

  unfloored_cte90_rbc:
    title: Unfloored at CTE 90, 100%
    unit: money
    basis: post-tax
    formula: given(unfloored_rbc, cte_level = disclosed_low_level, scalar = disclosed_low_scalar)
    source: *letter

  unfloored_cte95_rbc:
    title: Unfloored at CTE 95, 25%
    unit: money
    basis: post-tax
    formula: given(unfloored_rbc, cte_level = disclosed_middle_level, scalar = disclosed_middle_scalar)
    source: *letter

  unfloored_cte98_rbc:
    title: Unfloored at CTE 98, 25%
    unit: money
    basis: post-tax
    formula: given(unfloored_rbc, cte_level = disclosed_high_level, scalar = disclosed_high_scalar)
    source: *letter
