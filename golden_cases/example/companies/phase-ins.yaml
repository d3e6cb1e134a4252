# A synthetic company that elects both phase-ins in their first year, and is to recapture some ceded
# business. It suits the drafts for year-end 2026.
format: 1
company: Transition Life (synthetic)
valuation_date: 2026-12-31

inputs:
  phase2.scenario_reserve: {file: ../va_goes.csv, column: reserve}
  phase2.cash_surrender_value: 94,000,000
  phase2.statutory_reserve: 94,800,000  # The reserve is being phased in too.
  phase2.reserve_before_phase_in: 95,200,000
  phase2.tax_reserve: 94,400,000
  phase2.phase_in_elected: yes
  phase2.phase_in_old_rbc: 900,000
  phase2.phase_in_recaptured_rbc: 50,000

  phase1.treasury_rate: {file: ../treasury_goes.csv}
  phase1.naer: {file: ../naer_goes.csv}
  phase1.reserve: 400,000,000
  phase1.phase_in_elected: yes
  phase1.phase_in_old_rbc: 2,900,000
  phase1.phase_in_recaptured_rbc: 100,000

  lr027.opinion_unqualified: yes
  lr027.tested_medium: 400,000,000

  lr031.c0: 0
  lr031.c1o: 6,000,000
  lr031.c1cs: 2,000,000
  lr031.c2: 3,000,000
  lr031.c3b: 0
  lr031.c4a: 300,000
  lr031.c4b: 0
  lr033.capital_and_surplus: 30,000,000

# It holds no voluntary or state-required reserves, so one figure serves each treatment of them.
runs:
  - when: {phase1.voluntary_reserve_factor: &any_credit [0, 1/3, 100%]}
    inputs: {phase1.surplus: {file: ../surplus_goes.csv}}

  # Last year's capital, restated under each draft's formula.
  - when: {phase1.discount_method: treasury, phase1.voluntary_reserve_factor: *any_credit}
    inputs: {phase1.phase_in_new_rbc: 4200000}
  - when: {phase1.discount_method: naer, phase1.voluntary_reserve_factor: *any_credit}
    inputs: {phase1.phase_in_new_rbc: 3800000}
  - when:
      {phase2.cte_level: 90%, phase2.scalar: 100%, phase2.voluntary_reserve_factor: *any_credit,
       phase2.excess_form: &any_form [reported-reserve, state-as-voluntary, state-in-full]}
    inputs: {phase2.phase_in_new_rbc: 1400000}
  - when:
      {phase2.cte_level: 95%, phase2.scalar: 25%, phase2.voluntary_reserve_factor: *any_credit,
       phase2.excess_form: *any_form}
    inputs: {phase2.phase_in_new_rbc: 1000000}
  - when:
      {phase2.cte_level: 98%, phase2.scalar: 25%, phase2.voluntary_reserve_factor: *any_credit,
       phase2.excess_form: *any_form}
    inputs: {phase2.phase_in_new_rbc: 2500000}
