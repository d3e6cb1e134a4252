format: 1
title: The NAIC's model office results
origin: published
source: {document: naic-slides-2025-10, at: Slides 11 and 12}
note: >-
  The example company's scenarios are built to have the tail means of one block, so the first cases
  test the tail mean against them. The rest take each published CTE to its excess over cash value,
  which is the C-3 amount with no tax, a scalar of 100% and a reserve of the cash value.
tolerance: {money: 0.005}
cases:
  - title: New Weak ITM, CTE 70 from the example company's scenarios
    filing: example/filing.yaml
    set: {phase2.cash_surrender_value: 0, phase2.cte_level: 70%}
    expect:
      - {versions: [ye2025], values: {phase2.cte: 86782233}}
      - {versions: [exposure-2026-01], values: {phase2.cte: 85327307}}

  - title: New Weak ITM, CTE 90 from the example company's scenarios
    filing: example/filing.yaml
    set: {phase2.cash_surrender_value: 0, phase2.cte_level: 90%}
    expect:
      - {versions: [ye2025], values: {phase2.cte: 93802216}}
      - {versions: [exposure-2026-01], values: {phase2.cte: 94375628}}

  - title: New Weak ITM, CTE 95 from the example company's scenarios
    filing: example/filing.yaml
    set: {phase2.cash_surrender_value: 0, phase2.cte_level: 95%}
    expect:
      - {versions: [ye2025], values: {phase2.cte: 97074573}}
      - {versions: [exposure-2026-01], values: {phase2.cte: 100329626}}

  - title: New Weak ITM, CTE 98 from the example company's scenarios
    filing: example/filing.yaml
    set: {phase2.cash_surrender_value: 0, phase2.cte_level: 98%}
    expect:
      - {versions: [ye2025], values: {phase2.cte: 100784003}}
      - {versions: [exposure-2026-01], values: {phase2.cte: 109371008}}

  - title: New Weak ITM, excess of CTE 70 over cash value
    set: {tax.rate: 0, phase2.scalar: 100%}
    inputs: {phase2.statutory_reserve: 94000000, phase2.tax_reserve: 94000000}
    runs:
      - {when: {phase2.scenario_set: airg}, inputs: {phase2.cte: 86782233}}
      - {when: {phase2.scenario_set: goes}, inputs: {phase2.cte: 85327307}}
    expect:
      - {versions: [ye2025], values: {phase2.rbc: 0}}
      - {versions: [exposure-2026-01], values: {phase2.rbc: 0}}

  - title: New Weak ITM, excess of CTE 90 over cash value
    set: {tax.rate: 0, phase2.scalar: 100%}
    inputs: {phase2.statutory_reserve: 94000000, phase2.tax_reserve: 94000000}
    runs:
      - {when: {phase2.scenario_set: airg}, inputs: {phase2.cte: 93802216}}
      - {when: {phase2.scenario_set: goes}, inputs: {phase2.cte: 94375628}}
    expect:
      - {versions: [ye2025], values: {phase2.rbc: 0}}
      - {versions: [exposure-2026-01], values: {phase2.rbc: 375628}}

  - title: New Weak ITM, excess of CTE 95 over cash value
    set: {tax.rate: 0, phase2.scalar: 100%}
    inputs: {phase2.statutory_reserve: 94000000, phase2.tax_reserve: 94000000}
    runs:
      - {when: {phase2.scenario_set: airg}, inputs: {phase2.cte: 97074573}}
      - {when: {phase2.scenario_set: goes}, inputs: {phase2.cte: 100329626}}
    expect:
      - {versions: [ye2025], values: {phase2.rbc: 3074573}}
      - {versions: [exposure-2026-01], values: {phase2.rbc: 6329626}}

  - title: New Weak ITM, excess of CTE 98 over cash value
    set: {tax.rate: 0, phase2.scalar: 100%}
    inputs: {phase2.statutory_reserve: 94000000, phase2.tax_reserve: 94000000}
    runs:
      - {when: {phase2.scenario_set: airg}, inputs: {phase2.cte: 100784003}}
      - {when: {phase2.scenario_set: goes}, inputs: {phase2.cte: 109371008}}
    expect:
      - {versions: [ye2025], values: {phase2.rbc: 6784003}}
      - {versions: [exposure-2026-01], values: {phase2.rbc: 15371008}}

  - title: New Strong OTM, excess of CTE 70 over cash value
    set: {tax.rate: 0, phase2.scalar: 100%}
    inputs: {phase2.statutory_reserve: 94000000, phase2.tax_reserve: 94000000}
    runs:
      - {when: {phase2.scenario_set: airg}, inputs: {phase2.cte: 84951284}}
      - {when: {phase2.scenario_set: goes}, inputs: {phase2.cte: 83804603}}
    expect:
      - {versions: [ye2025], values: {phase2.rbc: 0}}
      - {versions: [exposure-2026-01], values: {phase2.rbc: 0}}

  - title: New Strong OTM, excess of CTE 90 over cash value
    set: {tax.rate: 0, phase2.scalar: 100%}
    inputs: {phase2.statutory_reserve: 94000000, phase2.tax_reserve: 94000000}
    runs:
      - {when: {phase2.scenario_set: airg}, inputs: {phase2.cte: 90714237}}
      - {when: {phase2.scenario_set: goes}, inputs: {phase2.cte: 91050692}}
    expect:
      - {versions: [ye2025], values: {phase2.rbc: 0}}
      - {versions: [exposure-2026-01], values: {phase2.rbc: 0}}

  - title: New Strong OTM, excess of CTE 95 over cash value
    set: {tax.rate: 0, phase2.scalar: 100%}
    inputs: {phase2.statutory_reserve: 94000000, phase2.tax_reserve: 94000000}
    runs:
      - {when: {phase2.scenario_set: airg}, inputs: {phase2.cte: 93488137}}
      - {when: {phase2.scenario_set: goes}, inputs: {phase2.cte: 96158612}}
    expect:
      - {versions: [ye2025], values: {phase2.rbc: 0}}
      - {versions: [exposure-2026-01], values: {phase2.rbc: 2158612}}

  - title: New Strong OTM, excess of CTE 98 over cash value
    set: {tax.rate: 0, phase2.scalar: 100%}
    inputs: {phase2.statutory_reserve: 94000000, phase2.tax_reserve: 94000000}
    runs:
      - {when: {phase2.scenario_set: airg}, inputs: {phase2.cte: 96473555}}
      - {when: {phase2.scenario_set: goes}, inputs: {phase2.cte: 103396668}}
    expect:
      - {versions: [ye2025], values: {phase2.rbc: 2473555}}
      - {versions: [exposure-2026-01], values: {phase2.rbc: 9396668}}

  - title: Mature Strong ATM, excess of CTE 70 over cash value
    set: {tax.rate: 0, phase2.scalar: 100%}
    inputs: {phase2.statutory_reserve: 99954000, phase2.tax_reserve: 99954000}
    runs:
      - {when: {phase2.scenario_set: airg}, inputs: {phase2.cte: 92803482}}
      - {when: {phase2.scenario_set: goes}, inputs: {phase2.cte: 92455849}}
    expect:
      - {versions: [ye2025], values: {phase2.rbc: 0}}
      - {versions: [exposure-2026-01], values: {phase2.rbc: 0}}

  - title: Mature Strong ATM, excess of CTE 90 over cash value
    set: {tax.rate: 0, phase2.scalar: 100%}
    inputs: {phase2.statutory_reserve: 99954000, phase2.tax_reserve: 99954000}
    runs:
      - {when: {phase2.scenario_set: airg}, inputs: {phase2.cte: 96793955}}
      - {when: {phase2.scenario_set: goes}, inputs: {phase2.cte: 97970909}}
    expect:
      - {versions: [ye2025], values: {phase2.rbc: 0}}
      - {versions: [exposure-2026-01], values: {phase2.rbc: 0}}

  - title: Mature Strong ATM, excess of CTE 95 over cash value
    set: {tax.rate: 0, phase2.scalar: 100%}
    inputs: {phase2.statutory_reserve: 99954000, phase2.tax_reserve: 99954000}
    runs:
      - {when: {phase2.scenario_set: airg}, inputs: {phase2.cte: 99081186}}
      - {when: {phase2.scenario_set: goes}, inputs: {phase2.cte: 101897993}}
    expect:
      - {versions: [ye2025], values: {phase2.rbc: 0}}
      - {versions: [exposure-2026-01], values: {phase2.rbc: 1943993}}

  - title: Mature Strong ATM, excess of CTE 98 over cash value
    set: {tax.rate: 0, phase2.scalar: 100%}
    inputs: {phase2.statutory_reserve: 99954000, phase2.tax_reserve: 99954000}
    runs:
      - {when: {phase2.scenario_set: airg}, inputs: {phase2.cte: 101958674}}
      - {when: {phase2.scenario_set: goes}, inputs: {phase2.cte: 107823623}}
    expect:
      - {versions: [ye2025], values: {phase2.rbc: 2004674}}
      - {versions: [exposure-2026-01], values: {phase2.rbc: 7869623}}
