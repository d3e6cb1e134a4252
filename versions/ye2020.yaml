format: 1
id: ye2020
title: Year-end 2020 instructions, the first after variable annuity reform
status: adopted
position: 50
source: {document: lr027-2025, at: "Line (37)"}
modules:
  - filing
  - tax
  - tail
  - phase2-common
  - phase2-scenario-reserves
  - phase2-seven-steps
  - lr027-variable-annuities
set:
  tax.rate: 21%
  phase2.scenario_set: airg
  phase2.cte_level: 98%
  phase2.phase_in_schedule: {2020: 2/3, 2021: 1/3}
