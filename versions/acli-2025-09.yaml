format: 1
id: acli-2025-09
title: ACLI's September 2025 proposal, with CTE 95 and the 25% scalar
status: proposal
position: 80
source: {document: acli-2025-09, at: Recommendations 1 to 4}
extends: ye2025
modules: [phase2-disclosures]
set:
  phase2.scenario_set: goes
  phase2.cte_level: 95%
  phase2.smoothing_offered:
    value: no
    note: The letter does not mention smoothing, so the exposure's deletion of it stands.
  phase2.phase_in_schedule: {2026: 2/3, 2027: 1/3}
