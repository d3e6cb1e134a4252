# A synthetic company.
format: 1
company: Larch Life (synthetic)
inputs:
  phase2.cash_surrender_value: 186,120,000
  phase2.tax_reserve: 186,120,000
  phase1.reserve: 400,000,000
  lr027.tested_medium: 400,000,000
  lr027.other_low: 100,521,000
  lr031.c1o: 3,264,000
  lr031.c1cs: 3,179,000
  lr031.c2: 3,688,000
  lr031.c0: 85,000
  lr031.c3b: 124,000
  lr031.c4a: 53,000
  lr031.c4b: 292,000
  lr033.capital_and_surplus: 21,790,000
  lr027.opinion_unqualified: yes
runs:
  - when: {phase2.scenario_set: airg}
    inputs:
      phase2.statutory_reserve: 189,146,000
      phase2.scenario_reserve:
        {file: ../va_airg.csv, column: reserve, scale: 1.98}
  - when: {phase1.scenario_set: airg-1999}
    inputs:
      phase1.surplus: {file: ../surplus_airg-1999.csv, scale: 0.23}
      phase1.treasury_rate: {file: ../treasury_airg-1999.csv}
      phase1.naer: {file: ../naer_airg-1999.csv}
  - when: {phase2.scenario_set: goes}
    inputs:
      phase2.statutory_reserve: 189,715,000
      phase2.scenario_reserve:
        {file: ../va_goes.csv, column: reserve, scale: 1.98}
  - when: {phase1.scenario_set: goes}
    inputs:
      phase1.surplus: {file: ../surplus_goes.csv, scale: 0.23}
      phase1.treasury_rate: {file: ../treasury_goes.csv}
      phase1.naer: {file: ../naer_goes.csv}
  - when: {phase1.scenario_set: goes, phase1.voluntary_reserve_factor: 1/3}
    inputs:
      phase1.surplus: {file: ../surplus_goes_third.csv, scale: 0.23}
