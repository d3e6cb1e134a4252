# A synthetic company with fixed annuities only. Its surplus is positive in every scenario, so its
# Phase I charge is zero and line 34 is at its floor.
format: 1
company: Matched Life (synthetic)
valuation_date: 2026-12-31

inputs:
  phase1.reserve: 260,000,000
  lr027.opinion_unqualified: yes
  lr027.tested_medium: 260,000,000
  lr027.other_low: 20,000,000

  lr031.c0: 0
  lr031.c1o: 4,000,000
  lr031.c1cs: 500,000
  lr031.c2: 700,000
  lr031.c3b: 0
  lr031.c4a: 150,000
  lr031.c4b: 0
  lr033.capital_and_surplus: 14,000,000

runs:
  - when: {phase1.scenario_set: airg-1999}
    inputs:
      phase1.surplus: {file: matched_airg-1999.csv}
      phase1.treasury_rate: {file: ../treasury_airg-1999.csv}
      phase1.naer: {file: ../naer_airg-1999.csv}
  - when: {phase1.scenario_set: airg-2014}
    inputs:
      phase1.surplus: {file: matched_airg-2014.csv}
      phase1.treasury_rate: {file: ../treasury_airg-2014.csv}
      phase1.naer: {file: ../naer_airg-2014.csv}
  - when: {phase1.scenario_set: goes, phase1.voluntary_reserve_factor: [0, 1/3, 100%]}
    inputs:
      phase1.surplus: {file: matched_goes.csv}
      phase1.treasury_rate: {file: ../treasury_goes.csv}
      phase1.naer: {file: ../naer_goes.csv}
