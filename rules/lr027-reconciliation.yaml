format: 1
module: statement
title: LR027, the reconciliation of reserves to the annual statement
description: Made only where a filing gives the statement's life reserves.

inputs:
  life_reserves:
    title: Life reserves (Exhibit 5, line 0199999)
    unit: money
    range: {at_least: 0}
    source: &reconciliation
      {document: lr027-2025, at: Reconciliation that follows Line (37),
       also: {document: lr027-redline, at: Reconciliation that follows Line (37)}}

  policy_loans:
    title: Policy loans (page 2, line 6)
    unit: money
    range: {at_least: 0}
    default: 0
    source: *reconciliation

  annuity_reserves:
    title: Annuity reserves (Exhibit 5, line 0299999)
    unit: money
    range: {at_least: 0}
    default: 0
    source: *reconciliation

  supplementary_contracts:
    title: Supplementary contracts (Exhibit 5, line 0399999)
    unit: money
    range: {at_least: 0}
    default: 0
    source: *reconciliation

  deposit_funds:
    title: Deposit-type contracts (Exhibit 7, line 14)
    unit: money
    range: {at_least: 0}
    default: 0
    source: *reconciliation

  separate_accounts:
    title: Separate account reserves, after the four listed deductions
    unit: money
    range: {at_least: 0}
    default: 0
    source: *reconciliation

  non_policyholder_reserves:
    title: Reserves in Exhibit 7 that are not for policyholders
    unit: money
    range: {at_least: 0}
    default: 0
    source: *reconciliation

  miscellaneous_reserves:
    title: Additional actuarial reserves (Exhibit 5, line 0799997)
    unit: money
    range: {at_least: 0}
    default: 0
    source: *reconciliation

  modco_assumed:
    title: Modified coinsurance assumed (Schedule S, Part 1)
    unit: money
    range: {at_least: 0}
    default: 0
    source: *reconciliation

  modco_ceded:
    title: Modified coinsurance ceded (Schedule S, Part 3)
    unit: money
    range: {at_least: 0}
    default: 0
    source: *reconciliation

  lr027.variable_annuity_reserve:
    title: Variable annuity reserves that are exposed to C-3 risk, as shown on line 35
    unit: money
    default: 0
    source: *reconciliation

parameters:
  tolerance:
    title: Rounding allowed in the reconciliation
    unit: money
    range: {at_least: 0}
    value: 1
    source: *reconciliation
    reading: The text asks for equality. A dollar of rounding is let pass.

rules:
  lr027.total_reserves:
    title: Reserves on the page
    unit: money
    formula: >-
      tested_low + tested_medium + tested_high + other_low + other_medium + other_high
      + indexed_low + indexed_medium + indexed_high + variable_annuity_reserve
    source: *reconciliation

  total:
    title: Reserves in the annual statement
    unit: money
    formula: >-
      life_reserves - policy_loans + annuity_reserves + supplementary_contracts + deposit_funds
      + separate_accounts - non_policyholder_reserves + miscellaneous_reserves
      + modco_assumed - modco_ceded
    source: *reconciliation
    reading: In the copies seen, minus signs have merged with bullets. An item with no plus is taken off.

  difference:
    title: Reserves on the page less those in the statement
    unit: money
    formula: lr027.total_reserves - total
    source: *reconciliation

checks:
  reconciles:
    title: The page's reserves agree with the annual statement
    formula: Abs(difference) <= tolerance
    guards: [lr027.line36]
    severity: warning
    message: >-
      The reserves on LR027 total {lr027.total_reserves} and those in the annual statement total
      {total}, a difference of {difference}.
    source: *reconciliation
