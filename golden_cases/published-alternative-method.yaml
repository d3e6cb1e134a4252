format: 1
title: The worked examples of the Alternative Method
origin: published
source: {document: lr027-2025, at: "Appendix 2, Tables 2-3, 2-6, 2-7, 2-8 and 2-11"}
note: >-
  The nodes are those that the tables print, which are rounded, so 2 is allowed in the sixth place.
  The grid holds 0 where no figure is printed. The design's adjusted AV/GV is supplied as
  the example has it.
tolerance: {ratio: 0.000002, money: 0.005}
cases:
  - title: Table 2-3, five contracts mapped to classes
    tolerance: {ratio: 0.0005}
    inputs:
      altm.contracts:
        av_fixed_income: [5000, 4000, 8000, 0, 5000]
        av_diversified_equity: [9000, 7000, 2000, 5000, 0]
        av_aggressive_equity: [1000, 4000, 0, 5000, 5000]
    expect:
      - versions: &both [ye2016, ye2025]
        values:
          altm.volatility: [10.9%, 13.2%, 5.3%, 19.2%, 13.4%]
          altm.mapped_class:
            [balanced, diversified_equity, fixed_income, intermediate_equity, diversified_equity]

  - title: Table 2-6, a margin of 50 basis points at a node
    tolerance: {ratio: 0.0000051}
    inputs:
      altm.grid: &grid {file: data/published-nodes.csv}
      altm.contracts:
        - {product: 2, gv_adjustment: 0, fund_class: 4, age: 65, sex: M, duration: 3.5,
           account_value: 75, guaranteed_value: 100, mer_bps: 250, margin_bps: 50}
    expect:
      - versions: *both
        values: {altm.cost_factor: [0.18484], altm.margin_factor: [0.02160]}

  - title: Tables 2-7 and 2-8, the interpolated factors
    inputs:
      altm.grid: *grid
      altm.contracts:
        product: [2, 2]
        gv_adjustment: [0, 0]
        fund_class: [4, 4]
        age: [62, 62]
        sex: [M, M]
        duration: [4.25, 4.25]
        account_value: [98.432, 98.432]
        guaranteed_value: [123.04, 123.04]
        mer_bps: [265, 265]
        margin_bps: [100, 150]
      altm.design_ratio: &ratio {roll_up_5: 0.675}
    expect:
      - versions: *both
        values:
          altm.cost_factor: [0.150099, 0.150099]
          altm.margin_factor: [0.044907, 0.067361]
          altm.scaling_factor: [0.871996, 0.887663]

  - title: Table 2-11, the guaranteed cost at 35% tax
    inputs:
      altm.grid: *grid
      altm.contracts:
        - {product: 2, gv_adjustment: 0, fund_class: 4, age: 62, sex: M, duration: 4.25,
           account_value: 98.43, guaranteed_value: 123.04, mer_bps: 265, margin_bps: 150}
      altm.design_ratio: *ratio
    expect:
      - versions: [ye2013, ye2016]
        values: {altm.gc: [12.58]}
