format: 1
id: acli-2026-01
title: ACLI's January 2026 redline, with CTE 98, the 25% scalar and full credit for reserves
status: proposal
position: 110
source: {document: acli-2026-01, at: "Line (37)"}
extends: exposure-2025-10
set:
  phase2.cte_level: 98%
  phase2.scalar: 25%
  phase2.excess_form: state-in-full
  phase2.voluntary_reserve_factor: 100%
