format: 1
module: altm
title: The Alternative Method, the cost of the guarantee (GC)

axes:
  key: {title: Eight-digit key of a node of the factor grid}
  node: {title: Code of a node along one attribute}
  design: {title: Death benefit design}
  adjustment: {title: Adjustment for withdrawals}

tables:
  grid:
    title: The Academy's factor grid
    axis: key
    headings: [key, cost, margin, intercept, slope]
    note: The five-column file, with or without headings. It does not ship with c3rules.
    source: &factors {document: lr027-2025, at: "Appendix 2, Component GC", earlier: unchanged}
    columns:
      cost: {title: Base cost factor, unit: ratio}
      margin: {title: Base margin offset factor for 100 basis points, unit: ratio}
      intercept: {title: Intercept of the scaling factor, unit: ratio}
      slope: {title: Slope of the scaling factor, unit: ratio}

parameters:
  interpolation:
    title: Interpolation in the factor grid
    unit: choice
    choices: {full: In every dimension, ratio_only: In AV/GV only}
    value: full
    allow: [ratio_only]
    note: >-
      With ratio_only, AV/GV alone is interpolated. Age takes the next node up, and duration and
      MER the nearest.
    source: &interpolation {document: lr027-2025, at: "Appendix 2, Interpolation in the Factor Tables", earlier: unchanged}

  margin_ratio_at_nodes:
    title: The margin ratio uses each node's MER
    unit: flag
    value: no
    source: &scaling {document: lr027-2025, at: "Appendix 2, Component GC and Table 2-8", earlier: unchanged}
    reading: >-
      The published scaling factors come out only with the contract's own MER. The last column of
      Table 2-8 uses each node's, which gives 0.872452 for the printed 0.871996. The worked result
      is followed. With yes, the column is.

  grid_tax_rate:
    title: Tax rate in the factor grid
    unit: ratio
    range: {at_least: 0, below: 100%}
    value: 35%
    source: &tax {document: lr027-2025, at: "Appendix 2, General, paragraph 2", earlier: unchanged}

  female_setback:
    title: Years taken off a woman's age
    unit: count
    range: {at_least: 0, at_most: 20}
    value: 5
    source: &age {document: lr027-2025, at: "Appendix 2, General, paragraph 8", earlier: unchanged}

  design_code:
    title: Code of each design
    unit: count
    axes: [design]
    range: &digit {at_least: 0, at_most: 9}
    labels: [return_of_premium, roll_up_3, roll_up_5, ratchet, higher_of, enhanced]
    value: {return_of_premium: 0, roll_up_3: 1, roll_up_5: 2, ratchet: 3, higher_of: 4, enhanced: 5}
    source: &nodes {document: lr027-2025, at: "Appendix 2, Table 2-4", earlier: unchanged}

  adjustment_code:
    title: Code of each adjustment for withdrawals
    unit: count
    axes: [adjustment]
    range: *digit
    labels: [pro_rata, dollar_for_dollar]
    value: {pro_rata: 0, dollar_for_dollar: 1}
    source: *nodes

  class_code:
    title: Code of each fund class
    unit: count
    axes: [asset_class]
    range: *digit
    labels: &classes
      [fixed_account, money_market, fixed_income, balanced, diversified_equity,
       international_equity, intermediate_equity, aggressive_equity]
    value:
      {fixed_account: 0, money_market: 1, fixed_income: 2, balanced: 3, diversified_equity: 4,
       international_equity: 5, intermediate_equity: 6, aggressive_equity: 7}
    source: *nodes

  age_nodes:
    title: Ages in the grid
    unit: count
    axes: [node]
    range: {at_least: 0}
    value: {0: 35, 1: 45, 2: 55, 3: 60, 4: 65, 5: 70, 6: 75, 7: 80}
    source: *nodes

  duration_nodes:
    title: Durations in the grid
    unit: count
    axes: [node]
    range: {at_least: 0}
    value: {0: 0.5, 1: 3.5, 2: 6.5, 3: 9.5, 4: 12.5}
    source: *nodes

  ratio_nodes:
    title: Ratios of account value to guarantee in the grid
    unit: ratio
    axes: [node]
    range: {at_least: 0}
    value: {0: 0.25, 1: 0.5, 2: 0.75, 3: 1, 4: 1.25, 5: 1.5, 6: 2}
    source: *nodes

  mer_nodes:
    title: Differences from the base MER in the grid, in basis points
    unit: count
    axes: [node]
    range: {at_least: -1000, at_most: 1000}
    value: {0: -100, 1: 0, 2: 100}
    source: *nodes

  class_mer:
    title: Base MER of each fund class, in basis points
    unit: count
    axes: [asset_class]
    range: {at_least: 0}
    labels: *classes
    value:
      {fixed_account: 0, money_market: 110, fixed_income: 200, balanced: 250,
       diversified_equity: 250, international_equity: 250, intermediate_equity: 265,
       aggressive_equity: 275}
    source: &mer {document: lr027-2025, at: "Appendix 2, Table 2-10", earlier: unchanged}

  base_margin_bps:
    {title: "Margin offset in the grid, in basis points", unit: count, range: {above: 0}, value: 100, source: *factors}

  design_ratio_share:
    {title: Share of a design's AV/GV that the scaling factor uses, unit: ratio, range: &share {at_least: 0, at_most: 100%}, value: 90%, source: *scaling}

  lowest_margin_ratio: {title: Least margin over MER, unit: ratio, range: *share, value: 20%, source: *scaling}
  highest_margin_ratio: {title: Greatest margin over MER, unit: ratio, range: *share, value: 60%, source: *scaling}

  lowest_usual_mer_bps:
    title: MER under which it seems to be in percent
    unit: count
    range: {at_least: 0}
    value: 5
    source: {document: c3rules}

rules:
  grid_key:
    title: Key of the first node for the design, adjustment and class
    unit: count
    axes: [contract]
    formula: >-
      10000000 + lookup(1000000 * design_code, product, design, 0)
      + lookup(100000 * adjustment_code, gv_adjustment, adjustment)
      + lookup(10000 * class_code, mapped_class, asset_class)
    source: *nodes

  grid_age:
    title: Age in the grid
    unit: count
    axes: [contract]
    formula: If(sex == 'female', age - female_setback, age)
    source: *age

  value_ratio:
    title: Account value over guarantee (AV/GV)
    unit: ratio
    axes: [contract]
    formula: If(guaranteed_value > 0, account_value / guaranteed_value, highest(ratio_nodes, node))
    source: *factors
    reading: With nothing guaranteed, the highest node is used.

  base_mer:
    title: Base MER of the fund class
    unit: count
    axes: [contract]
    formula: lookup(class_mer, mapped_class, asset_class)
    source: *mer

  age_position:
    title: Position among the ages
    unit: count
    axes: [contract]
    formula: >-
      If(interpolation == 'full', position(age_nodes, grid_age, node),
      ceiling(position(age_nodes, grid_age, node)))
    source: *interpolation
    reading: Beyond the grid's edge, the edge is used, here and for the other attributes.

  duration_position:
    title: Position among the durations
    unit: count
    axes: [contract]
    formula: >-
      If(interpolation == 'full', position(duration_nodes, duration, node),
      floor(position(duration_nodes, duration, node) + 1/2))
    source: *interpolation
    reading: Half way between two nodes, the higher is the nearest.

  mer_position:
    title: Position among the MERs
    unit: count
    axes: [contract]
    formula: >-
      If(interpolation == 'full', position(mer_nodes, mer_bps - base_mer, node),
      floor(position(mer_nodes, mer_bps - base_mer, node) + 1/2))
    source: *interpolation

  ratio_position:
    title: Position among the ratios
    unit: count
    axes: [contract]
    formula: position(ratio_nodes, value_ratio, node)
    source: *interpolation

  cost_factor:
    title: Cost factor (f)
    unit: ratio
    axes: [contract]
    formula: >-
      If(guaranteed, interpolate(cost, key, grid_key, 1000, age_position, 100, duration_position,
      10, ratio_position, 1, mer_position), 0)
    source: *factors

  margin_factor:
    title: Margin offset factor (g), at the contract's margin
    unit: ratio
    axes: [contract]
    formula: >-
      If(guaranteed, interpolate(margin, key, grid_key, 1000, age_position, 100, duration_position,
      10, ratio_position, 1, mer_position) * margin_bps / base_margin_bps, 0)
    source: *factors

  design_account_value:
    title: Account value of each design
    unit: money
    axes: [design]
    formula: sum_by(policy_count * account_value, product, contract, design)
    source: *scaling

  design_guarantee:
    title: Guarantee of each design
    unit: money
    axes: [design]
    formula: sum_by(policy_count * guaranteed_value, product, contract, design)
    source: *scaling

  design_ratio:
    title: Adjusted AV/GV of each design
    unit: ratio
    axes: [design]
    formula: >-
      If(design_guarantee > 0, design_ratio_share * design_account_value / design_guarantee,
      highest(ratio_nodes, node))
    source: *scaling
    reading: It is taken over both adjustments for withdrawals, and before reinsurance.

  design_position:
    title: Position of the design among the ratios
    unit: count
    axes: [contract]
    formula: lookup(position(ratio_nodes, design_ratio, node), product, design)
    source: *scaling

  margin_ratio:
    title: Margin over MER (W)
    unit: ratio
    axes: [contract]
    formula: >-
      If(mer_bps > 0, Min(highest_margin_ratio, Max(lowest_margin_ratio, margin_bps / mer_bps)),
      margin_bps > 0, highest_margin_ratio, lowest_margin_ratio)
    source: *scaling
    reading: With no MER, the ratio takes its limit.

  slope_term:
    title: Slope of the scaling factor, times W
    unit: ratio
    axes: [contract]
    formula: >-
      If(guaranteed, margin_ratio * interpolate(slope, key, grid_key, 1000, age_position,
      100, duration_position, 10, design_position, 1, mer_position), 0)
    source: *scaling

  slope_term_at_nodes:
    title: Slope of the scaling factor, times W at the MER of each node
    unit: ratio
    axes: [contract]
    formula: >-
      (1 - mer_position + floor(mer_position))
      * given(slope_term, mer_bps = base_mer + lookup(mer_nodes, floor(mer_position), node))
      + (mer_position - floor(mer_position))
      * given(slope_term, mer_bps = base_mer + lookup(mer_nodes, ceiling(mer_position), node))
    source: *scaling

  scaling_factor:
    title: Scaling factor (h)
    unit: ratio
    axes: [contract]
    formula: >-
      If(guaranteed, interpolate(intercept, key, grid_key, 1000, age_position,
      100, duration_position, 10, design_position, 1, mer_position)
      + If(margin_ratio_at_nodes, slope_term_at_nodes, slope_term), 0)
    source: *scaling

  varied_cost_factor:
    title: Cost factor after any product variation
    unit: ratio
    axes: [contract]
    formula: >-
      If(provided(modelled_variant_cost), cost_factor * modelled_variant_cost / modelled_base_cost,
      cost_factor)
    source: &variation {document: lr027-2025, at: "Appendix 2, Adjustments to GC for Product Variations", earlier: unchanged}
    note: For a standard design in the same file, give 1 in each modelled column.

  varied_margin_factor:
    title: Margin factor after any product variation
    unit: ratio
    axes: [contract]
    formula: >-
      If(provided(modelled_variant_margin),
      margin_factor * modelled_variant_margin / modelled_base_margin, margin_factor)
    source: *variation
    reading: >-
      Read to the letter, step 6 would drop the scaling to the contract's own margin. It is kept.

  restatement:
    title: Restatement of the factors to the tax rate
    unit: ratio
    formula: (1 - tax.rate) / (1 - grid_tax_rate)
    source: *tax
    reading: The worked example is at 35% tax. At 21%, f and g are multiplied by 0.79 / 0.65.

  gc:
    title: Guaranteed cost (GC)
    unit: money
    basis: post-tax
    axes: [contract]
    formula: >-
      (guaranteed_value * varied_cost_factor - account_value * varied_margin_factor * scaling_factor)
      * restatement * retained_share
    source: {document: lr027-2025, at: "Appendix 2, Component GC, and General, paragraph 12", earlier: unchanged}

  contracts_beyond_grid:
    title: Contracts beyond the edge of the grid
    unit: count
    formula: >-
      sum(If(guaranteed and (grid_age < lowest(age_nodes, node) or grid_age > highest(age_nodes, node)
      or duration < lowest(duration_nodes, node) or duration > highest(duration_nodes, node)
      or value_ratio < lowest(ratio_nodes, node) or value_ratio > highest(ratio_nodes, node)
      or guaranteed_value == 0), 1, 0), contract)
    source: *interpolation
    note: The MER is not counted, since the text itself limits its difference.

checks:
  within_grid:
    title: Every contract is within the grid
    formula: contracts_beyond_grid == 0
    guards: [cost_factor, margin_factor]
    severity: warning
    message: >-
      Contracts beyond the factor grid in age, duration or AV/GV: {contracts_beyond_grid}. Each
      takes the factors at the edge.
    source: *interpolation

  in_basis_points:
    title: The MER is in basis points
    axes: [contract]
    formula: mer_bps == 0 or mer_bps >= lowest_usual_mer_bps
    guards: [mer_position]
    severity: warning
    message: The MER is {mer_bps} basis points. For 2.5%, write 250.
    source: *mer
