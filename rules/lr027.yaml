format: 1
module: lr027
title: LR027, lines 33 to 37
description: Brings the factors, Phase I and Phase II together, before tax.

parameters:
  factor_floor:
    title: Least share of the factor amount, after Phase I
    unit: ratio
    range: {at_least: 0, at_most: 100%}
    value: 50%
    source: {document: lr027-redline, at: Line (34)}

rules:
  line33:
    title: Line 33, Phase I
    unit: money
    basis: pre-tax
    formula: If(has_phase1, phase1.rbc / (1 - tax.rate), 0)
    source:
      {document: lr027-redline, at: Line (33), also: {document: naic-2025-17, at: Paragraph (a)}}

  tested_amount:
    title: Line 32 with Phase I in place of lines 16 and 17
    unit: money
    basis: pre-tax
    formula: line32 + line33 - line16 - line17
    source: {document: lr027-redline, at: Line (34)}

  at_factor_floor:
    title: The factor-based floor is at least the modelled amount
    unit: flag
    formula: tested_amount <= factor_floor * line32
    source: {document: naic-slides-2025-10, at: Slide 7}

  line34:
    title: Line 34, after testing
    unit: money
    basis: pre-tax
    formula: If(line33 == 0, line32, Max(factor_floor * line32, tested_amount))
    source: {document: lr027-redline, at: Line (34)}
    reading: >-
      This jumps. A Phase I result of exactly zero leaves the whole factor amount, and a result of
      one dollar may leave half of it. It is kept as written.

  line35:
    title: Line 35, VA interest
    unit: money
    basis: pre-tax
    formula: If(has_variable_annuities, phase2.interest_rbc, 0)
    source: {document: lr027-2025, at: Line (35), also: {document: lr027-redline, at: Line (35)}}

  line36:
    title: Line 36, interest risk
    unit: money
    basis: pre-tax
    formula: line34 + line35
    source: {document: lr027-2025, at: Line (36), also: {document: lr027-redline, at: Line (36)}}

  line37:
    title: Line 37, VA market risk
    unit: money
    basis: pre-tax
    formula: If(has_variable_annuities, phase2.pre_tax_rbc - phase2.interest_rbc, 0)
    source:
      {document: lr027-2025, at: "Line (37), step 7",
       also: {document: academy-2014, at: "Line (37), step 9"}}

checks:
  has_phase1:
    title: The filing has Phase I business
    formula: filed('phase1')
    guards: [line33]
    severity: warning
    message: The filing has no Phase I business (no phase1 input), so line 33 is zero.
    source: {document: lr027-redline, at: Line (33)}

  has_variable_annuities:
    title: The filing has variable annuity business
    formula: filed('phase2') or filed('altm')
    guards: [line35, line37]
    severity: warning
    message: >-
      The filing has no variable annuity business (no phase2 input), so lines 35 and 37 are zero
      unless it supplies them.
    source: {document: lr027-2025, at: "Line (37), Overview"}
