format: 1
title: C-3 risk-based capital for US life insurers (NAIC page LR027)

documents:
  lr027-2025:
    title: NAIC Life RBC Instructions, LR027, 2020 to 2025
    note: >-
      Read as the unchanged and deleted text of the redlines in the Life Risk-Based Capital (E)
      Working Group's materials for 11 February 2026.
  lr027-2024-notes:
    title: NAIC Life RBC Instructions for 2024, as summarised in the lifelib-products research notes
    note: The instructions themselves were not seen. Whatever rests on this is marked secondary.
  vm-21:
    title: NAIC Valuation Manual, VM-21
  practice-note-2006:
    title: American Academy of Actuaries, practice note on C-3 Phase II, September 2006
  naic-2025-07:
    title: NAIC RBC Proposal 2025-14-L, July 2025 exposure
    note: >-
      Not seen. Rebuilt from the comment letters of September 2025 and from what the October
      exposure deletes.
  acli-2025-09:
    title: ACLI, letter on the July 2025 GOES capital exposures, 26 September 2025
  naic-2025-10:
    title: NAIC, C-3 Phase I and Phase II instructions exposed on 31 October 2025
  naic-slides-2025-10:
    title: NAIC, GOES C3 Phase I and Phase II Considerations, 31 October 2025
  academy-2026-01:
    title: American Academy of Actuaries, letter on C-3 Phase I and Phase II Updates, January 2026
    note: The letter is dated 2025, a slip; it answers the exposure of October 2025.
  acli-2026-01:
    title: ACLI, letter and redline on the Fall 2025 GOES exposures, January 2026
    note: The letter is dated 2025, a slip; it answers the exposure of October 2025.
  naic-2026-01:
    title: NAIC, draft C-3 Phase I and Phase II instructions of 29 January 2026

# What run and compare show when no rule is named. A line with `when` is left out where that flag
# does not hold.
headline:
  - {name: phase2.cte}
  - {name: phase2.cte_standard_error}
  - {name: phase2.tail_scenarios_at_floor}
  - {name: phase2.stochastic_reserve}
  - {name: phase2.tar}
  - {name: phase2.tar_at_target}
  - {name: phase2.rbc}
  - {name: phase2.mta_rbc, when: phase2.specific_tax}
  - {name: phase2.mta_tar, when: phase2.specific_tax}
  - {name: phase2.disclosed_cte90_rbc}
  - {name: phase2.disclosed_cte98_rbc}
  - {name: lr027.line35}
  - {name: lr027.line37}

main_choices:
  - phase2.scenario_set
  - phase2.cte_level
  - phase2.scalar
  - phase2.excess_form
  - phase2.voluntary_reserve_factor

demo: [ye2025, acli-2025-09, exposure-2025-10, exposure-2026-01]
