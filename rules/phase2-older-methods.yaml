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

  smoothing_base:
    title: Value to smooth on, where it is not the cash surrender value
    unit: money
    range: {above: 0}
    note: >-
      The account value, for a contract with no cash value or one assumed other than by
      coinsurance. It puts no floor under the scenarios.
    source: &smoothing {document: lr027-redline, at: Smoothing and Transition Rules}

  prior_smoothing_base:
    title: Last year's value to smooth on, where it is not the cash surrender value
    unit: money
    range: {above: 0}
    source: *smoothing

  reported_last_year:
    title: The company reported an amount on line 37 last year
    unit: flag
    default: yes
    source: *smoothing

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
    formula: filed_behind('phase2.alternative_requirement') or alternative_rbc != 0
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
    formula: modelled_reserve + If(has_alternative_business, alternative_reserve, 0)
    source: {document: lr027-redline, at: Reduction for Reported Statutory Reserves}

  smoothing_value:
    title: This year's value to smooth on
    unit: money
    formula: cash_surrender_value
    exceptions:
      - {when: provided(smoothing_base), formula: smoothing_base}
    source: {document: lr027-redline, at: "Smoothing and Transition Rules, step 2"}

  prior_smoothing_value:
    title: Last year's value to smooth on
    unit: money
    formula: prior_cash_surrender_value
    exceptions:
      - {when: provided(prior_smoothing_base), formula: prior_smoothing_base}
    source: {document: lr027-redline, at: "Smoothing and Transition Rules, step 5"}

  smooths:
    title: The company smooths, and has a year to smooth with
    unit: flag
    formula: smoothing_applies and reported_last_year
    source: *smoothing

checks:
  has_a_year_to_smooth_with:
    title: A company that smooths reported an amount last year
    formula: not smoothing_applies or reported_last_year
    guards: [smooths]
    severity: warning
    message: phase2.smoothing_elected is ignored, because line 37 had no amount last year.
    source: *smoothing

  has_a_value_to_smooth_on:
    title: A company that smooths has this year's value to smooth on
    formula: provided(smoothing_base) or cash_surrender_value > 0
    guards: [smoothing_value]
    severity: error
    message: >-
      Smoothing takes the amount as a share of the cash value. Give this year's
      phase2.cash_surrender_value or, for contracts that have none, phase2.smoothing_base.
    source: *smoothing

  smoothing_bases_are_alike:
    title: Both years are smoothed on the same kind of value
    formula: provided(smoothing_base) == provided(prior_smoothing_base)
    guards: [smoothing_value]
    severity: warning
    message: >-
      Only one of phase2.smoothing_base and phase2.prior_smoothing_base is given, so the other year
      is on cash surrender value. The two must be on the same basis.
    source: *smoothing

  phase_in_is_offered:
    title: The phase-in is elected only where it is offered
    formula: not phase_in_elected
    guards: [rbc]
    severity: warning
    message: >-
      phase2.phase_in_elected is ignored, because the version has no phase-in at this valuation
      date.
    source: {document: lr027-redline, at: "Line (37), Overview"}
