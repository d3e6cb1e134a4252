format: 1
title: ACLI's 18 capital amounts from the NAIC's model office
origin: published
source: {document: acli-2025-09, at: "Recommendation 2.a.ii, Variable Annuity Model Office Results"}
note: >-
  The CTEs that go in are the NAIC's, from its slides of 31 October 2025. ACLI assumes no tax, no
  floor, and a reserve of CTE 70. It prints whole dollars, from CTEs that are also rounded.
tolerance: {money: 0.5}
cases:
  - title: New Weak ITM, AIRG
    set: {tax.rate: 0}
    inputs:
      phase2.stochastic_reserve: 86,782,233
      phase2.statutory_reserve: 86,782,233
      phase2.tax_reserve: 86,782,233
    runs:
      - {when: {phase2.cte_level: 90%}, inputs: {phase2.cte: 93802216}}
      - {when: {phase2.cte_level: 95%}, inputs: {phase2.cte: 97074573}}
      - {when: {phase2.cte_level: 98%}, inputs: {phase2.cte: 100784003}}
    expect:
      - versions: [exposure-2025-07, exposure-2025-10]
        values: {phase2.rbc: 7019983}
      - versions: [acli-2025-09]
        values: {phase2.rbc: 2573085}
      - versions: [ye2020, ye2025, academy-2026-01, acli-2026-01, exposure-2026-01]
        values: {phase2.rbc: 3500443}

  - title: New Weak ITM, GOES
    set: {tax.rate: 0}
    inputs:
      phase2.stochastic_reserve: 85,327,307
      phase2.statutory_reserve: 85,327,307
      phase2.tax_reserve: 85,327,307
    runs:
      - {when: {phase2.cte_level: 90%}, inputs: {phase2.cte: 94375628}}
      - {when: {phase2.cte_level: 95%}, inputs: {phase2.cte: 100329626}}
      - {when: {phase2.cte_level: 98%}, inputs: {phase2.cte: 109371008}}
    expect:
      - versions: [exposure-2025-07, exposure-2025-10]
        values: {phase2.rbc: 9048321}
      - versions: [acli-2025-09]
        values: {phase2.rbc: 3750580}
      - versions: [ye2020, ye2025, academy-2026-01, acli-2026-01, exposure-2026-01]
        values: {phase2.rbc: 6010925}

  - title: New Strong OTM, AIRG
    set: {tax.rate: 0}
    inputs:
      phase2.stochastic_reserve: 84,951,284
      phase2.statutory_reserve: 84,951,284
      phase2.tax_reserve: 84,951,284
    runs:
      - {when: {phase2.cte_level: 90%}, inputs: {phase2.cte: 90714237}}
      - {when: {phase2.cte_level: 95%}, inputs: {phase2.cte: 93488137}}
      - {when: {phase2.cte_level: 98%}, inputs: {phase2.cte: 96473555}}
    expect:
      - versions: [exposure-2025-07, exposure-2025-10]
        values: {phase2.rbc: 5762953}
      - versions: [acli-2025-09]
        values: {phase2.rbc: 2134213}
      - versions: [ye2020, ye2025, academy-2026-01, acli-2026-01, exposure-2026-01]
        values: {phase2.rbc: 2880568}

  - title: New Strong OTM, GOES
    set: {tax.rate: 0}
    inputs:
      phase2.stochastic_reserve: 83,804,603
      phase2.statutory_reserve: 83,804,603
      phase2.tax_reserve: 83,804,603
    runs:
      - {when: {phase2.cte_level: 90%}, inputs: {phase2.cte: 91050692}}
      - {when: {phase2.cte_level: 95%}, inputs: {phase2.cte: 96158612}}
      - {when: {phase2.cte_level: 98%}, inputs: {phase2.cte: 103396668}}
    expect:
      - versions: [exposure-2025-07, exposure-2025-10]
        values: {phase2.rbc: 7246089}
      - versions: [acli-2025-09]
        values: {phase2.rbc: 3088502}
      - versions: [ye2020, ye2025, academy-2026-01, acli-2026-01, exposure-2026-01]
        values: {phase2.rbc: 4898016}

  - title: Mature Strong ATM, AIRG
    set: {tax.rate: 0}
    inputs:
      phase2.stochastic_reserve: 92,803,482
      phase2.statutory_reserve: 92,803,482
      phase2.tax_reserve: 92,803,482
    runs:
      - {when: {phase2.cte_level: 90%}, inputs: {phase2.cte: 96793955}}
      - {when: {phase2.cte_level: 95%}, inputs: {phase2.cte: 99081186}}
      - {when: {phase2.cte_level: 98%}, inputs: {phase2.cte: 101958674}}
    expect:
      - versions: [exposure-2025-07, exposure-2025-10]
        values: {phase2.rbc: 3990473}
      - versions: [acli-2025-09]
        values: {phase2.rbc: 1569426}
      - versions: [ye2020, ye2025, academy-2026-01, acli-2026-01, exposure-2026-01]
        values: {phase2.rbc: 2288798}

  - title: Mature Strong ATM, GOES
    set: {tax.rate: 0}
    inputs:
      phase2.stochastic_reserve: 92,455,849
      phase2.statutory_reserve: 92,455,849
      phase2.tax_reserve: 92,455,849
    runs:
      - {when: {phase2.cte_level: 90%}, inputs: {phase2.cte: 97970909}}
      - {when: {phase2.cte_level: 95%}, inputs: {phase2.cte: 101897993}}
      - {when: {phase2.cte_level: 98%}, inputs: {phase2.cte: 107823623}}
    expect:
      - versions: [exposure-2025-07, exposure-2025-10]
        values: {phase2.rbc: 5515060}
      - versions: [acli-2025-09]
        values: {phase2.rbc: 2360536}
      - versions: [ye2020, ye2025, academy-2026-01, acli-2026-01, exposure-2026-01]
        values: {phase2.rbc: 3841944}
