# A synthetic company. No figure here is a real insurer's.
#
# The two sets of variable annuity reserves have the CTE 70, 90, 95 and 98 that the NAIC published
# for one block of its model office, before the floor at cash value. All else is invented.
format: 1
company: Example Life (synthetic)
valuation_date: 2026-12-31

inputs:
  phase2.cash_surrender_value: 94,000,000
  phase2.tax_method: mta
  phase2.aspa: 100,000
  phase2.voluntary_reserve: 300,000
  phase2.excess_required_reserve: 60,000
  phase2.tax_reserve: 94,400,000
  phase2.projected_tax_reserve: 94,000,000
  phase2.nonadmitted_dta: 150,000
  phase2.alternative_rbc: 0
  phase2.alternative_reserve: 0
  phase2.interest_rate_share: 10%
  phase2.smoothing_elected: no
  phase2.prior_rbc: 950,000
  phase2.prior_reserve: 93,000,000
  phase2.phase_in_elected: no  # So that a comparison shows the whole effect of each draft.
  phase2.phase_in_old_rbc: 950,000

runs:
  - when: {phase2.scenario_set: airg}
    inputs:
      phase2.statutory_reserve: 95,000,000
      phase2.scenario_reserve: {file: va_airg.csv, column: reserve}
      phase2.scenario_reserve_after_tax: {file: va_airg.csv, column: reserve_after_tax}
      phase2.inforce_ratio_at_worst: {file: va_airg.csv, column: inforce_ratio}
  - when: {phase2.scenario_set: goes}
    inputs:
      phase2.statutory_reserve: 95,550,000
      phase2.scenario_reserve: {file: va_goes.csv, column: reserve}
      phase2.scenario_reserve_after_tax: {file: va_goes.csv, column: reserve_after_tax}
      phase2.inforce_ratio_at_worst: {file: va_goes.csv, column: inforce_ratio}

  # Last year's capital, restated under each draft's formula, for the phase-in.
  - when: {phase2.scenario_set: goes, phase2.cte_level: 90%, phase2.scalar: 100%}
    inputs: {phase2.phase_in_new_rbc: 1400000}
  - when: {phase2.scenario_set: goes, phase2.cte_level: 95%, phase2.scalar: 25%}
    inputs: {phase2.phase_in_new_rbc: 900000}
  - when: {phase2.scenario_set: goes, phase2.cte_level: 98%, phase2.scalar: 25%}
    inputs: {phase2.phase_in_new_rbc: 2500000}
