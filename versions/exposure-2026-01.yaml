format: 1
id: exposure-2026-01
title: Draft of 29 January 2026, with today's formula on the new scenarios
status: draft for exposure
position: 130
description: >-
  The working group was to consider this for exposure on 11 February 2026. What was exposed or
  adopted after it has not been seen.
source: {document: naic-2026-01, at: "Line (37)"}
extends: ye2025
set:
  phase2.scenario_set: goes
  phase2.smoothing_offered: no
  phase2.phase_in_schedule: {2026: 2/3, 2027: 1/3}
