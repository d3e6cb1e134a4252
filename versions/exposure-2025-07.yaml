format: 1
id: exposure-2025-07
title: July 2025 exposure, with CTE 90, no scalar and no credit for voluntary reserves
status: exposed, reconstructed
position: 70
description: >-
  The exposed text was not seen. This is rebuilt from the comment letters of September 2025 and from
  what the October exposure deletes.
source: {document: naic-2025-07, standing: reconstructed}
extends: ye2025
set:
  phase2.scenario_set: goes
  phase2.cte_level: 90%
  phase2.scalar: 100%
  phase2.excess_form: state-as-voluntary
  phase2.voluntary_reserve_factor: 0
  phase2.smoothing_offered: no
  phase2.phase_in_schedule: {2026: 2/3, 2027: 1/3}
