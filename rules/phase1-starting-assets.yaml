format: 1
module: phase1
title: C-3 Phase I, the assets that a model may start with
description: >-
  Starting assets equal reserves, and the drafts differ on which reserves count. None of this enters
  the charge, which comes from the company's model: it selects a run, and tests that run.

inputs:
  starting_assets:
    title: Assets that the model started with
    unit: money
    depends_on: [voluntary_reserve_factor]
    source: {document: naic-2026-01, at: "Appendix 1a, consideration 2"}

  asset_adequacy_reserve:
    title: Asset adequacy reserves that belong to the tested business
    unit: money
    range: {at_least: 0}
    default: 0
    source: {document: naic-2025-10, at: "Appendix 1a, consideration 2"}

  qualifying_voluntary_reserve:
    title: Voluntary reserves for risks that are in the model and not in the basic reserve
    unit: money
    range: {at_least: 0}
    default: 0
    source: {document: naic-2025-10, at: "Appendix 1a, consideration 2"}

  voluntary_reserve:
    title: Other voluntary reserves of the tested business
    unit: money
    range: {at_least: 0}
    default: 0
    source: {document: naic-2025-10, at: "Appendix 1a, consideration 2"}

  excess_required_reserve:
    title: Reserves of the tested business that the home state requires above the minimum
    unit: money
    range: {at_least: 0}
    default: 0
    source: {document: acli-2026-01, at: "Appendix 1a, consideration 2"}

parameters:
  voluntary_reserve_factor:
    title: Share of other voluntary reserves admitted in Phase I
    unit: ratio
    range: {at_least: 0, at_most: 100%}
    value: 100%
    source: {document: naic-2026-01, at: "Appendix 1a, consideration 2"}

  additional_reserves_admitted:
    title: Asset adequacy and qualifying voluntary reserves are admitted
    unit: flag
    value: yes
    source: {document: naic-2026-01, at: "Appendix 1a, consideration 2"}

  excess_required_in_full:
    title: State-required reserves are admitted in full
    unit: flag
    value: yes
    note: With no, they count as other voluntary reserves.
    source: {document: naic-2026-01, at: "Appendix 1a, consideration 2"}

  starting_assets_tolerance:
    title: Rounding allowed in starting assets
    unit: money
    range: {at_least: 0}
    value: 1
    source: {document: naic-2026-01, at: "Appendix 1a, consideration 2"}
    reading: The text allows none. A dollar is let pass, since a third of a reserve must be rounded.

rules:
  admitted_starting_assets:
    title: Starting assets that the version admits
    unit: money
    formula: >-
      reserve
      - If(additional_reserves_admitted, 0, asset_adequacy_reserve + qualifying_voluntary_reserve)
      - (1 - voluntary_reserve_factor)
      * (voluntary_reserve + If(excess_required_in_full, 0, excess_required_reserve))
    source: {document: naic-2025-10, at: "Appendix 1a, consideration 2"}

checks:
  starting_assets_are_admitted:
    title: The model started with no more than the version admits
    formula: starting_assets <= admitted_starting_assets + starting_assets_tolerance
    guards: [charge]
    severity: warning
    message: >-
      The Phase I model started with assets of {starting_assets}, and the version admits only
      {admitted_starting_assets}, so the charge is likely too low. Give a run for a
      phase1.voluntary_reserve_factor of {voluntary_reserve_factor}.
    source: {document: naic-2025-10, at: "Appendix 1a, consideration 2"}
