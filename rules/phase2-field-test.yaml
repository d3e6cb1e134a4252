format: 1
module: phase2
title: C-3 Phase II, the ratios by which the NAIC's field test compared metrics
description: No line of page LR027 reads them.

rules:
  cte_over_reserve:
    title: Share by which the CTE exceeds CTE 70
    unit: ratio
    formula: cte_blended / stochastic_reserve - 1
    note: Before tax, and with the cash value in both. Set phase2.cte_level for another metric.
    source: &slide {document: naic-slides-2025-10, at: Slides 10 and 11}

  reserve_change_with_generator:
    title: Share by which CTE 70 is greater on the NAIC's generator than on the Academy's
    unit: ratio
    formula: >-
      given(stochastic_reserve, scenario_set = 'goes')
      / given(stochastic_reserve, scenario_set = 'airg') - 1
    source: *slide
