format: 1
module: phase2
title: C-3 Phase II, what the nine-step and five-step methods share
description: Before 2020, Alternative Method business joins the TAR, and smoothing is on cash value.

inputs:
  alternative_tax_reserve_excess:
    title: Tax reserve less working reserve, of Alternative Method business
    unit: money
    default: 0
    source: {document: lr027-redline, at: Application of the Tax Adjustment}

  prior_cash_surrender_value:
    title: Last year's cash surrender value
    unit: money
    range: {at_least: 0}
    source: {document: lr027-redline, at: "Smoothing and Transition Rules, step 5"}

parameters:
  alternative_runoff_share:
    title: The tax adjustment's f for Alternative Method business
    unit: ratio
    range: {at_least: 0, at_most: 100%}
    value: 50%
    source: {document: lr027-redline, at: Application of the Tax Adjustment}

rules:
  has_alternative_business:
    title: Some business is on the Alternative Method
    unit: flag
    formula: provided(alternative_tar) or filed('altm') or alternative_rbc != 0
    source: {document: lr027-redline, at: "Calculation of the Total Asset Requirement, A"}
    reading: >-
      These methods take that business by its TAR and its reserve. A filing that gives only its C-3
      amount is asked for both.

  included_alternative_tar:
    title: TAR of any Alternative Method business
    unit: money
    formula: If(has_alternative_business, alternative_requirement, 0)
    source: {document: lr027-redline, at: "Calculation of the Total Asset Requirement, A"}

  alternative_tax_adjustment:
    title: Tax adjustment of Alternative Method business
    unit: money
    basis: post-tax
    formula: tax.rate * alternative_runoff_share * Max(0, alternative_tax_reserve_excess)
    source: {document: lr027-redline, at: Application of the Tax Adjustment}
    reading: The Alternative Method is after tax, so this applies under either tax method.

  reported_reserves:
    title: Reported statutory reserves
    unit: money
    formula: statutory_reserve + If(has_alternative_business, alternative_reserve, 0)
    source: {document: lr027-redline, at: Reduction for Reported Statutory Reserves}

checks:
  phase_in_is_offered:
    title: The phase-in is elected only where it is offered
    formula: not phase_in_elected
    guards: [rbc]
    severity: warning
    message: >-
      phase2.phase_in_elected is ignored, because the version has no phase-in at this valuation
      date.
    source: {document: lr027-redline, at: "Line (37), Overview"}
