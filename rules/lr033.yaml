format: 1
module: lr033
title: LR033, Total Adjusted Capital
description: >-
  The page as it stood in 2014, whose line numbers are cited, with two lines that it had by 2024. A subsidiary's amounts are at the company's share of ownership.

inputs:
  capital_and_surplus:
    title: Capital and surplus
    unit: money
    source: {document: academy-2014, at: "LR033, line 1"}

  avr:
    title: Asset valuation reserve
    unit: money
    range: {at_least: 0}
    default: 0
    source: {document: academy-2014, at: "LR033, line 2"}

  avr_used_in_testing:
    title: Part of the AVR used in asset adequacy testing
    unit: money
    range: {at_least: 0}
    default: 0
    source: {document: academy-2014, at: "LR033, Basis of Factors"}

  dividends_apportioned:
    title: Dividends apportioned for payment
    unit: money
    range: {at_least: 0}
    default: 0
    source: {document: academy-2014, at: "LR033, line 3"}

  dividends_not_apportioned:
    title: Dividends not yet apportioned
    unit: money
    range: {at_least: 0}
    default: 0
    source: {document: academy-2014, at: "LR033, line 4"}

  hedging_adjustment:
    title: Hedging fair value adjustment
    unit: money
    default: 0
    source: {document: academy-2014, at: "LR033, line 5"}

  subsidiary_avr:
    title: Life subsidiaries' asset valuation reserve
    unit: money
    range: {at_least: 0}
    default: 0
    source: {document: academy-2014, at: "LR033, line 6"}

  subsidiary_avr_used_in_testing:
    title: Part of subsidiaries' AVR used in asset adequacy testing
    unit: money
    range: {at_least: 0}
    default: 0
    source: {document: academy-2014, at: "LR033, footnote to line 6"}

  subsidiary_dividends:
    title: Life subsidiaries' dividend liability
    unit: money
    range: {at_least: 0}
    default: 0
    source: {document: academy-2014, at: "LR033, line 7"}

  non_tabular_discount:
    title: Non-tabular discount, and other alien insurance subsidiaries
    unit: money
    range: {at_least: 0}
    default: 0
    source: {document: academy-2014, at: "LR033, line 8"}

  surplus_notes:
    title: Surplus notes
    unit: money
    range: {at_least: 0}
    default: 0
    source: {document: academy-2014, at: "LR033, line 10.1"}

  capital_notes:
    title: Capital notes before limitation
    unit: money
    range: {at_least: 0}
    default: 0
    source: {document: academy-2014, at: "LR033, line 10.3"}

  dta:
    title: Deferred tax asset
    unit: money
    range: {at_least: 0}
    default: 0
    source: {document: academy-2014, at: "LR033, lines 12 and 17"}

  dtl:
    title: Deferred tax liability
    unit: money
    range: {at_least: 0}
    default: 0
    source: {document: academy-2014, at: "LR033, line 13"}

  subsidiary_dta:
    title: Subsidiaries' deferred tax asset
    unit: money
    range: {at_least: 0}
    default: 0
    source: {document: academy-2014, at: "LR033, line 14"}

  subsidiary_dtl:
    title: Subsidiaries' deferred tax liability
    unit: money
    range: {at_least: 0}
    default: 0
    source: {document: academy-2014, at: "LR033, line 15"}

  nonadmitted_affiliates:
    title: Carrying value of non-admitted insurance affiliates
    unit: money
    range: {at_least: 0}
    source: &line8 {document: lr027-2024-notes, at: "LR033, line 8", standing: secondary}

  xxx_axxx_shortfall:
    title: RBC shortfall on XXX/AXXX reinsurance
    unit: money
    range: {at_least: 0}
    note: It is not the primary security shortfall of Actuarial Guideline XLVIII, which is on LR031.
    source: &line12 {document: lr027-2024-notes, at: "LR033, line 12", standing: secondary}

parameters:
  has_later_lines:
    title: LR033 has lines for non-admitted affiliates and the XXX/AXXX shortfall
    unit: flag
    value: no
    source: {document: academy-2014, at: "LR033, which has neither"}

  avr_used_in_testing_excluded:
    title: AVR used in asset adequacy testing is left out of capital
    unit: flag
    value: no
    source: {document: academy-2014, at: "LR033, before the change that the report recommends"}

  dividend_factor:
    title: Share of the dividend liability that counts
    unit: ratio
    range: {at_least: 0, at_most: 100%}
    value: 50%
    source: {document: academy-2014, at: "LR033, lines 3, 4 and 7"}

  dividend_sensitivity_factor:
    title: Share of the dividend liability that counts in sensitivity testing
    unit: ratio
    range: {at_least: 0, at_most: 100%}
    value: 25%
    source: {document: academy-2014, at: "LR033, Basis of Factors"}

  notes_limit:
    title: Limit on notes, as a share of other capital
    unit: ratio
    range: {at_least: 0, at_most: 100%}
    value: 50%
    source: {document: academy-2014, at: "LR033, line 10.2"}

rules:
  counted_avr:
    title: AVR that counts as capital
    unit: money
    formula: >-
      avr + subsidiary_avr
      - If(avr_used_in_testing_excluded, avr_used_in_testing + subsidiary_avr_used_in_testing, 0)
    source: {document: academy-2014, at: "LR033, lines 2 and 6"}

  before_capital_notes:
    title: Total Adjusted Capital before capital notes
    unit: money
    formula: >-
      capital_and_surplus + counted_avr
      + dividend_factor * (dividends_apportioned + dividends_not_apportioned + subsidiary_dividends)
      - hedging_adjustment - non_tabular_discount
      + If(provided(nonadmitted_affiliates) and has_later_lines, nonadmitted_affiliates, 0)
    source: {document: academy-2014, at: "LR033, line 9", also: *line8}

  capital_notes_limit:
    title: Limit on capital notes
    unit: money
    formula: Max(0, notes_limit * (before_capital_notes - surplus_notes) - surplus_notes)
    source: {document: academy-2014, at: "LR033, line 10.2"}

  tac:
    title: Total Adjusted Capital
    unit: money
    formula: >-
      before_capital_notes + Min(capital_notes_limit, capital_notes)
      - If(provided(xxx_axxx_shortfall) and has_later_lines, xxx_axxx_shortfall, 0)
    source: {document: academy-2014, at: "LR033, lines 10.4 and 11", also: *line12}

  tax_sensitivity_tac:
    title: TAC in the tax sensitivity test
    unit: money
    formula: tac - dta + dtl - subsidiary_dta + subsidiary_dtl
    source: {document: academy-2014, at: "LR033, line 16"}

  ex_dta_ratio:
    title: RBC ratio without the deferred tax asset
    unit: ratio
    formula: (tac - dta) / lr031.acl
    source: {document: academy-2014, at: "LR033, lines 17 to 20"}

  dividend_sensitivity_tac:
    title: TAC in the dividend sensitivity test
    unit: money
    formula: given(tac, dividend_factor = dividend_sensitivity_factor)
    source: {document: academy-2014, at: "LR033, Basis of Factors"}

checks:
  used_avr_is_part_of_the_avr:
    title: No more AVR is used in testing than is held
    formula: avr_used_in_testing <= avr and subsidiary_avr_used_in_testing <= subsidiary_avr
    guards: [counted_avr]
    severity: warning
    message: More AVR is used in asset adequacy testing than the filing says is held.
    source: {document: academy-2014, at: "LR033, Basis of Factors"}
