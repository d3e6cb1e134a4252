# A synthetic company.
format: 1
company: Birch Life (synthetic)
inputs:
  phase2.cash_surrender_value: 180,480,000
  phase2.tax_reserve: 180,480,000
  phase1.reserve: 400,000,000
  lr027.tested_medium: 400,000,000
  lr027.other_low: 23,798,000
  lr031.c1o: 4,130,000
  lr031.c1cs: 2,505,000
  lr031.c2: 1,141,000
  lr031.c0: 164,000
  lr031.c3b: 128,000
  lr031.c4a: 292,000
  lr031.c4b: 116,000
  lr033.capital_and_surplus: 12,577,000
  lr027.opinion_unqualified: yes
runs:
  - when: {phase2.scenario_set: airg}
    inputs:
      phase2.statutory_reserve: 183,260,000
      phase2.scenario_reserve:
        {file: ../va_airg.csv, column: reserve, scale: 1.92}
  - when: {phase1.scenario_set: airg-1999}
    inputs:
      phase1.surplus: {file: ../surplus_airg-1999.csv, scale: 0.22}
      phase1.treasury_rate: {file: ../treasury_airg-1999.csv}
      phase1.naer: {file: ../naer_airg-1999.csv}
  - when: {phase2.scenario_set: goes}
    inputs:
      phase2.statutory_reserve: 183,811,000
      phase2.scenario_reserve:
        {file: ../va_goes.csv, column: reserve, scale: 1.92}
  - when: {phase1.scenario_set: goes}
    inputs:
      phase1.surplus: {file: ../surplus_goes.csv, scale: 0.22}
      phase1.treasury_rate: {file: ../treasury_goes.csv}
      phase1.naer: {file: ../naer_goes.csv}
  - when: {phase1.scenario_set: goes, phase1.voluntary_reserve_factor: 1/3}
    inputs:
      phase1.surplus: {file: ../surplus_goes_third.csv, scale: 0.22}
