format: 1
id: exposure-2025-10
title: October 2025 exposure, with CTE 90, no scalar and a third of voluntary reserves
status: exposed
position: 90
source: {document: naic-2025-10, at: "Line (37)"}
extends: ye2025
set:
  phase2.scenario_set: goes
  phase2.cte_level: 90%
  phase2.scalar: 100%
  phase2.excess_form: state-as-voluntary
  phase2.voluntary_reserve_factor: 1/3
  phase2.smoothing_offered: no
  phase2.phase_in_schedule:
    value: {2026: 2/3, 2027: 1/3}
    note: The text dates the first step 12/31/2024, which is taken as a slip for 2026.
