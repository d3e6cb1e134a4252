# A synthetic reinsurer. It assumes half of the guarantees on variable annuities that another company
# wrote, so it has no cash values, and it smooths on their account value.
format: 1
company: Assuming Re (synthetic)
valuation_date: 2026-12-31

inputs:
  phase2.tax_reserve: 300,000
  phase2.working_reserve: 0
  phase2.smoothing_elected: yes
  phase2.smoothing_base: 100,000,000
  phase2.prior_smoothing_base: 96,000,000
  phase2.prior_tar: 1,700,000
  phase2.prior_market_rbc: 450,000
  phase2.prior_rbc: 500,000
  phase2.prior_reserve: 1,200,000

  standard.treasury_rate: 4%
  standard.contracts:
    - {contract: Ratchet, business: assumed, reinsured_share: 50%, reinsurance_premium_rate: 0.15%,
       age: 72, sex: male, working_reserve: 0, years_to_maturity: 20, surrender_charge_years: 0,
       equity: 60000000, fund_charge: 0.9%, contract_charge: 1.4%, death_benefit: ratchet,
       death_base: 62000000, living_benefit: none}
    - {contract: Premium, business: assumed, reinsured_share: 50%, reinsurance_premium_rate: 0.1%,
       age: 66, sex: female, working_reserve: 0, years_to_maturity: 25, surrender_charge_years: 2,
       equity: 40000000, fund_charge: 0.9%, contract_charge: 1.4%, death_benefit: return_of_premium,
       death_base: 38000000, living_benefit: none}

  lr027.opinion_unqualified: yes
  lr027.other_low: 30,000,000

  lr031.c0: 0
  lr031.c1o: 500,000
  lr031.c1cs: 100,000
  lr031.c2: 900,000
  lr031.c3b: 0
  lr031.c4a: 20,000
  lr031.c4b: 0
  lr033.capital_and_surplus: 4,500,000

runs:
  - when: {phase2.scenario_set: airg}
    inputs:
      phase2.statutory_reserve: 1,300,000
      phase2.scenario_reserve: {file: reinsurer_airg.csv, column: reserve}
      phase2.scenario_asset_requirement: {file: reinsurer_airg.csv, column: asset_requirement}
      phase2.inforce_ratio_at_worst: {file: ../va_airg.csv, column: inforce_ratio}
  - when: {phase2.scenario_set: goes}
    inputs:
      phase2.statutory_reserve: 1,500,000
      phase2.scenario_reserve: {file: reinsurer_goes.csv, column: reserve}
