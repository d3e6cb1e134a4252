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
    source: &reserves
      {document: academy-1999, at: "Appendix I, consideration 2",
       also: {document: lr027-2025, at: "Appendix 1a, consideration 2",
       also: {document: naic-2026-01, at: "Appendix 1a, consideration 2"}}}

  imr:
    title: Interest maintenance reserve of the tested business
    unit: money
    default: 0
    note: The model starts with its assets too. Leave it out of phase1.reserve.
    source: &imr
      {document: academy-1999, at: "Appendix I, consideration 4",
       also: {document: lr027-2025, at: "Appendix 1a, consideration 4",
       also: {document: naic-2026-01, at: "Appendix 1a, consideration 4"}}}

  avr_assets:
    title: AVR of the tested business that was used in asset adequacy testing
    unit: money
    range: {at_least: 0}
    default: 0
    source: &avr {document: naic-2015, at: "Appendix 1a, consideration 3", earlier: absent}

  asset_adequacy_reserve:
    title: Asset adequacy reserves that belong to the tested business
    unit: money
    range: {at_least: 0}
    default: 0
    source: &october
      {document: naic-2025-10, at: "Appendix 1a, consideration 2", earlier: absent,
       also: {document: naic-2025-07, at: "Appendix 1a, step 3", standing: reconstructed}}

  qualifying_voluntary_reserve:
    title: Voluntary reserves for risks that are in the model and not in the basic reserve
    unit: money
    range: {at_least: 0}
    default: 0
    source: *october

  voluntary_reserve:
    title: Other voluntary reserves of the tested business
    unit: money
    range: {at_least: 0}
    default: 0
    source: *october

  excess_required_reserve:
    title: Reserves of the tested business that the home state requires above the minimum
    unit: money
    range: {at_least: 0}
    default: 0
    source: {document: acli-2026-01, at: "Appendix 1a, consideration 2", earlier: absent}

parameters:
  voluntary_reserve_factor:
    title: Share of other voluntary reserves admitted in Phase I
    unit: ratio
    range: {at_least: 0, at_most: 100%}
    value: 100%
    source: *reserves

  additional_reserves_admitted:
    title: Asset adequacy and qualifying voluntary reserves are admitted
    unit: flag
    value: yes
    source: *reserves

  excess_required_in_full:
    title: State-required reserves are admitted in full
    unit: flag
    value: yes
    note: With no, they count as other voluntary reserves.
    source: *reserves

  avr_assets_admitted:
    title: AVR assets that were used in asset adequacy testing are admitted
    unit: flag
    value: no
    source:
      {document: academy-1999, at: "Appendix I, consideration 3",
       also: {document: lr027-2025, at: "Appendix 1a, consideration 3",
       also: {document: naic-2026-01, at: "Appendix 1a, consideration 3"}}}
    reading: >-
      The text adopted for 2015 admits them, since that AVR is left out of capital. The copies of
      Appendix 1a in the drafts for 2026 show no such words, kept or deleted, so they are taken not
      to apply from 2020.

  starting_assets_tolerance:
    title: Rounding allowed in starting assets
    unit: money
    range: {at_least: 0}
    value: 1
    source: *reserves
    reading: The text allows none. A dollar is let pass, since a third of a reserve must be rounded.

rules:
  basic_reserve:
    title: Reserve without asset adequacy, voluntary and state-required amounts
    unit: money
    formula: >-
      reserve - asset_adequacy_reserve - qualifying_voluntary_reserve - voluntary_reserve
      - excess_required_reserve
    source: *october

  admitted_reserve:
    title: Reserves that the model may start with
    unit: money
    formula: reserve
    exceptions:
      - when: not additional_reserves_admitted
        formula: basic_reserve + admitted_voluntary_reserve
        source: *october
      - when: not excess_required_in_full or voluntary_reserve_factor < 100%
        formula: basic_reserve + asset_adequacy_reserve + qualifying_voluntary_reserve + admitted_voluntary_reserve
        source: *october
    source: *reserves

  admitted_voluntary_reserve:
    title: Other voluntary and state-required reserves that are admitted
    unit: money
    formula: voluntary_reserve_factor * (voluntary_reserve + excess_required_reserve)
    exceptions:
      - when: excess_required_in_full
        formula: voluntary_reserve_factor * voluntary_reserve + excess_required_reserve
        source: {document: acli-2026-01, at: "Appendix 1a, consideration 2", earlier: absent}
    source: *october

  admitted_starting_assets:
    title: Starting assets that the version admits
    unit: money
    formula: admitted_reserve + imr
    exceptions:
      - {when: avr_assets_admitted, formula: admitted_reserve + imr + avr_assets, source: *avr}
    source: *imr

checks:
  starting_assets_are_admitted:
    title: The model started with no more than the version admits
    formula: starting_assets <= admitted_starting_assets + starting_assets_tolerance
    guards: [charge]
    severity: warning
    message: >-
      The Phase I model started with assets of {starting_assets}, and the version admits only
      {admitted_starting_assets}, so the charge is likely too low. If the rest backs the interest
      maintenance reserve, give phase1.imr. If not, give a run for a
      phase1.voluntary_reserve_factor of {voluntary_reserve_factor}.
    source: *reserves
