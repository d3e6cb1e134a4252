# A synthetic company.
format: 1
company: Cedar Life (synthetic)
inputs:
  phase2.cash_surrender_value: 77,080,000
  phase2.tax_reserve: 77,080,000
  phase1.reserve: 400,000,000
  lr027.tested_medium: 400,000,000
  lr027.other_low: 49,206,000
  lr031.c1o: 3,101,000
  lr031.c1cs: 2,018,000
  lr031.c2: 4,020,000
  lr031.c0: 15,000
  lr031.c3b: 297,000
  lr031.c4a: 80,000
  lr031.c4b: 121,000
  lr033.capital_and_surplus: 19,385,000
  lr027.opinion_unqualified: yes
runs:
  - when: {phase2.scenario_set: airg}
    inputs:
      phase2.statutory_reserve: 78,623,000
      phase2.scenario_reserve:
        {file: ../va_airg.csv, column: reserve, scale: 0.82}
  - when: {phase1.scenario_set: airg-1999}
    inputs:
      phase1.surplus: {file: ../surplus_airg-1999.csv, scale: 0.21}
      phase1.treasury_rate: {file: ../treasury_airg-1999.csv}
      phase1.naer: {file: ../naer_airg-1999.csv}
  - when: {phase2.scenario_set: goes}
    inputs:
      phase2.statutory_reserve: 78,860,000
      phase2.scenario_reserve:
        {file: ../va_goes.csv, column: reserve, scale: 0.82}
  - when: {phase1.scenario_set: goes}
    inputs:
      phase1.surplus: {file: ../surplus_goes.csv, scale: 0.21}
      phase1.treasury_rate: {file: ../treasury_goes.csv}
      phase1.naer: {file: ../naer_goes.csv}
  - when: {phase1.scenario_set: goes, phase1.voluntary_reserve_factor: 1/3}
    inputs:
      phase1.surplus: {file: ../surplus_goes_third.csv, scale: 0.21}
