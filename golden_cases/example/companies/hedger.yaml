# A synthetic company that models its hedging, with tax in the projection. Each adjusted run is its
# best-efforts run made 2% worse.
format: 1
company: Hedged Life (synthetic)
valuation_date: 2026-12-31

inputs:
  phase2.tax_method: str
  phase2.hedge_error_factor: 20%
  phase2.cash_surrender_value: 94,000,000
  phase2.tax_reserve: 94,400,000
  phase2.projected_tax_reserve: 94,000,000
  phase2.working_reserve: 94,000,000
  phase2.standard_scenario_amount: 94,900,000
  phase2.interest_rate_portion: 60,000
  lr027.opinion_unqualified: yes

  lr031.c0: 0
  lr031.c1o: 900,000
  lr031.c1cs: 400,000
  lr031.c2: 600,000
  lr031.c3b: 0
  lr031.c4a: 50,000
  lr031.c4b: 0
  lr033.capital_and_surplus: 7,000,000

runs:
  - when: {phase2.scenario_set: airg}
    inputs:
      phase2.statutory_reserve: 95,000,000
      phase2.scenario_reserve: {file: ../va_airg.csv, column: reserve}
      phase2.scenario_reserve_adjusted: {file: ../va_airg.csv, column: reserve, scale: 1.02}
      phase2.scenario_reserve_after_tax: {file: ../va_airg.csv, column: reserve_after_tax}
      phase2.scenario_reserve_after_tax_adjusted:
        {file: ../va_airg.csv, column: reserve_after_tax, scale: 1.02}
      phase2.inforce_ratio_at_worst: {file: ../va_airg.csv, column: inforce_ratio}
      phase2.scenario_asset_requirement: {file: ../va_airg.csv, column: asset_requirement}
      phase2.scenario_asset_requirement_adjusted:
        {file: ../va_airg.csv, column: asset_requirement, scale: 1.02}
  - when: {phase2.scenario_set: goes}
    inputs:
      phase2.statutory_reserve: 95,550,000
      phase2.scenario_reserve: {file: ../va_goes.csv, column: reserve}
      phase2.scenario_reserve_adjusted: {file: ../va_goes.csv, column: reserve, scale: 1.02}
      phase2.scenario_reserve_after_tax: {file: ../va_goes.csv, column: reserve_after_tax}
      phase2.scenario_reserve_after_tax_adjusted:
        {file: ../va_goes.csv, column: reserve_after_tax, scale: 1.02}
      phase2.inforce_ratio_at_worst: {file: ../va_goes.csv, column: inforce_ratio}
