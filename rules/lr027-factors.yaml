format: 1
module: lr027
title: LR027, interest rate risk by factors
description: >-
  Lines 2 to 32. Reserves are net of reinsurance, modified coinsurance and policy loans, so one may
  be negative. Amounts are pre-tax.

axes:
  tested_asset: {title: Callable asset behind tested reserves, columns: [asset, cusip], keep_order: yes}
  other_asset: {title: Any other callable asset, columns: [asset, cusip], keep_order: yes}

inputs:
  opinion_unqualified:
    title: The actuarial opinion is unqualified and rests on asset adequacy testing
    unit: flag
    note: An opinion that is qualified only because of Actuarial Guideline XLVIII counts too.
    source: {document: lr027-redline, at: "Basis of Factors, and Line (1.1)"}

  tested_low:
    title: Low-risk annuity and single premium life reserves tested for asset adequacy
    unit: money
    default: 0
    source: {document: lr027-redline, at: "Lines (2) through (16)"}

  tested_medium:
    title: Medium-risk annuity and single premium life reserves tested for asset adequacy
    unit: money
    default: 0
    source: {document: lr027-redline, at: "Lines (2) through (16)"}

  tested_high:
    title: High-risk annuity and single premium life reserves tested for asset adequacy
    unit: money
    default: 0
    source: {document: lr027-redline, at: "Lines (2) through (16)"}

  other_low:
    title: All other low-risk reserves
    unit: money
    default: 0
    source: {document: lr027-redline, at: "Lines (18) through (31)"}

  other_medium:
    title: All other medium-risk reserves
    unit: money
    default: 0
    source: {document: lr027-redline, at: "Lines (18) through (31)"}

  other_high:
    title: All other high-risk reserves
    unit: money
    default: 0
    source: {document: lr027-redline, at: "Lines (18) through (31)"}

  indexed_low:
    title: Low-risk equity-indexed reserves, at guaranteed values
    unit: money
    default: 0
    source: {document: lr027-redline, at: "Basis of Factors"}

  indexed_medium:
    title: Medium-risk equity-indexed reserves, at guaranteed values
    unit: money
    default: 0
    source: {document: lr027-redline, at: "Basis of Factors"}

  indexed_high:
    title: High-risk equity-indexed reserves, at guaranteed values
    unit: money
    default: 0
    source: {document: lr027-redline, at: "Basis of Factors"}

  line13:
    title: Line 13, high-risk tested amount from company records
    unit: money
    basis: pre-tax
    range: {at_least: 0}
    default: 0
    source: {document: lr027-redline, at: "Lines (2) through (16)"}
    reading: Line 17 adds line 14, the total of the high-risk lines, and line 13 is taken as one of those.

  line15:
    title: Line 15, tested amount from company records
    unit: money
    basis: pre-tax
    range: {at_least: 0}
    default: 0
    source: {document: lr027-redline, at: "Lines (2) through (16)"}

  line30:
    title: Line 30, other amount from company records
    unit: money
    basis: pre-tax
    range: {at_least: 0}
    default: 0
    source: {document: lr027-redline, at: "Lines (18) through (31)"}

  tested_callable_book_value:
    title: Carrying value of each callable asset behind tested reserves
    unit: money
    axes: [tested_asset]
    range: {at_least: 0}
    source: {document: lr027-redline, at: "Additional Component for Callable/Pre-Payable Assets"}

  tested_callable_call_price:
    title: Current call price of each callable asset behind tested reserves
    unit: money
    axes: [tested_asset]
    range: {at_least: 0}
    source: {document: lr027-redline, at: "Additional Component for Callable/Pre-Payable Assets"}

  other_callable_book_value:
    title: Carrying value of each other callable asset
    unit: money
    axes: [other_asset]
    range: {at_least: 0}
    source: {document: lr027-redline, at: "Additional Component for Callable/Pre-Payable Assets"}

  other_callable_call_price:
    title: Current call price of each other callable asset
    unit: money
    axes: [other_asset]
    range: {at_least: 0}
    source: {document: lr027-redline, at: "Additional Component for Callable/Pre-Payable Assets"}

parameters:
  low_factor_unqualified:
    title: Low-risk factor with an unqualified opinion
    unit: ratio
    range: {at_least: 0, at_most: 20%}
    value: 0.0077
    source: {document: lr027-redline, at: "Low-Risk Category"}

  medium_factor_unqualified:
    title: Medium-risk factor with an unqualified opinion
    unit: ratio
    range: {at_least: 0, at_most: 20%}
    value: 0.0154
    source: {document: study-manual, at: "medium risk", standing: secondary}

  high_factor_unqualified:
    title: High-risk factor with an unqualified opinion
    unit: ratio
    range: {at_least: 0, at_most: 20%}
    value: 0.0308
    source: {document: study-manual, at: "high risk", standing: secondary}

  low_factor_loaded:
    title: Low-risk factor without an unqualified opinion
    unit: ratio
    range: {at_least: 0, at_most: 20%}
    value: 0.0115
    source: {document: lr027-redline, at: "Low-Risk Category"}

  medium_factor_loaded:
    title: Medium-risk factor without an unqualified opinion
    unit: ratio
    range: {at_least: 0, at_most: 20%}
    value: 0.0231
    source: {document: study-manual, at: "medium risk, with the 50% loading of the instructions", standing: secondary}

  high_factor_loaded:
    title: High-risk factor without an unqualified opinion
    unit: ratio
    range: {at_least: 0, at_most: 20%}
    value: 0.0462
    source: {document: study-manual, at: "high risk, with the 50% loading of the instructions", standing: secondary}

  callable_factor:
    title: After-tax factor on a carrying value above the call price
    unit: ratio
    range: {at_least: 0, at_most: 100%}
    value: 50%
    source: {document: lr027-redline, at: "Additional Component for Callable/Pre-Payable Assets"}

  negative_reserves_offset:
    title: A negative net reserve lowers the charge
    unit: flag
    value: no
    source: &net {document: lr027-redline, at: "Lines (18) through (31)"}
    reading: >-
      Reserves are reported net, and the text does not say what a negative one is charged. It is
      charged nothing, and still counts in the reconciliation. With yes, its factor applies to it.

rules:
  low_factor:
    title: Low-risk factor
    unit: ratio
    formula: If(opinion_unqualified, low_factor_unqualified, low_factor_loaded)
    source: {document: lr027-redline, at: Basis of Factors}

  medium_factor:
    title: Medium-risk factor
    unit: ratio
    formula: If(opinion_unqualified, medium_factor_unqualified, medium_factor_loaded)
    source: {document: lr027-redline, at: Basis of Factors}

  high_factor:
    title: High-risk factor
    unit: ratio
    formula: If(opinion_unqualified, high_factor_unqualified, high_factor_loaded)
    source: {document: lr027-redline, at: Basis of Factors}

  line16:
    title: Line 16, callable assets behind tested reserves
    unit: money
    basis: pre-tax
    formula: >-
      If(provided(tested_callable_book_value) or provided(tested_callable_call_price),
      callable_factor * sum(Max(0, tested_callable_book_value - tested_callable_call_price), tested_asset)
      / (1 - tax.rate), 0)
    source: {document: lr027-redline, at: Additional Component for Callable/Pre-Payable Assets}
    reading: >-
      The charge is zero for assets that Phase I models. Line 34 takes it out again, but it still
      counts in that line's floor, so a company may leave such assets off this list.

  line17:
    title: Line 17, tested reserves by factors
    unit: money
    basis: pre-tax
    formula: >-
      low_factor * Max(0, tested_low) + medium_factor * Max(0, tested_medium)
      + high_factor * Max(0, tested_high) + line13 + line15
    exceptions:
      - when: negative_reserves_offset
        formula: low_factor * tested_low + medium_factor * tested_medium + high_factor * tested_high + line13 + line15
    source: {document: lr027-redline, at: Line (17)}

  untested_amount:
    title: Other reserves by factors
    unit: money
    basis: pre-tax
    formula: >-
      low_factor * Max(0, other_low + indexed_low) + medium_factor * Max(0, other_medium + indexed_medium)
      + high_factor * Max(0, other_high + indexed_high)
    exceptions:
      - when: negative_reserves_offset
        formula: >-
          low_factor * (other_low + indexed_low) + medium_factor * (other_medium + indexed_medium)
          + high_factor * (other_high + indexed_high)
    source:
      {document: lr027-redline, at: Lines (18) through (31),
       also: {document: academy-1999, at: "Recommendation, paragraphs (a) and (b)"}}
    reading: >-
      Equity-indexed products stay on factors even where they are tested, so they are kept out of
      line 17, which Phase I replaces.

  line31:
    title: Line 31, other callable assets
    unit: money
    basis: pre-tax
    formula: >-
      If(provided(other_callable_book_value) or provided(other_callable_call_price),
      callable_factor * sum(Max(0, other_callable_book_value - other_callable_call_price), other_asset)
      / (1 - tax.rate), 0)
    source: {document: lr027-redline, at: Additional Component for Callable/Pre-Payable Assets}

  line32:
    title: Line 32, by factors
    unit: money
    basis: pre-tax
    formula: line16 + line17 + untested_amount + line30 + line31
    source: {document: lr027-2024-notes, at: Line (32), standing: secondary}

invariants:
  reserves_are_not_negative:
    title: No net reserve on the page is negative
    formula: >-
      Min(tested_low, tested_medium, tested_high, other_low, other_medium, other_high, indexed_low,
      indexed_medium, indexed_high) >= 0
    severity: warning
    message: >-
      A reserve on LR027 is negative. That can be so, net of reinsurance and policy loans. See
      lr027.negative_reserves_offset for how it is charged.
    source: *net
