format: 1
module: lr031
title: LR031, Authorized Control Level RBC
description: The company gives the components other than C-3a and C-3c, after tax.

inputs:
  c0:
    title: C-0, affiliates and off-balance-sheet items
    unit: money
    basis: post-tax
    range: {at_least: 0}
    source: {document: academy-2014, at: "LR031, Basis of Factors"}

  c1o:
    title: C-1o, asset risk other than common stock
    unit: money
    basis: post-tax
    range: {at_least: 0}
    source: {document: academy-2014, at: "LR031, Basis of Factors"}

  c1cs:
    title: C-1cs, common stock
    unit: money
    basis: post-tax
    range: {at_least: 0}
    source: {document: academy-2014, at: "LR031, Basis of Factors"}

  c2:
    title: C-2, insurance risk
    unit: money
    basis: post-tax
    range: {at_least: 0}
    source: {document: academy-2014, at: "LR031, Basis of Factors"}

  c3b:
    title: C-3b, health credit risk
    unit: money
    basis: post-tax
    range: {at_least: 0}
    source: {document: academy-2014, at: "LR031, Basis of Factors"}

  c4a:
    title: C-4a, business risk
    unit: money
    basis: post-tax
    range: {at_least: 0}
    source: {document: academy-2014, at: "LR031, Basis of Factors"}

  c4b:
    title: C-4b, health administrative expense risk
    unit: money
    basis: post-tax
    range: {at_least: 0}
    source: {document: academy-2014, at: "LR031, Basis of Factors"}

  subsidiary_c4a:
    title: C-4a of US life insurance subsidiaries
    unit: money
    basis: post-tax
    range: {at_least: 0}
    default: 0
    source: {document: lr027-2024-notes, at: "LR031, operational risk", standing: secondary}

  ag48_shortfall:
    title: Primary security shortfall under Actuarial Guideline XLVIII
    unit: money
    range: {at_least: 0}
    default: 0
    source: {document: lr027-2024-notes, at: "LR031, line 73", standing: secondary}

parameters:
  operational_risk_factor:
    title: Operational risk factor
    unit: ratio
    range: {at_least: 0, at_most: 20%}
    value: 0
    source: {document: academy-2014, at: "LR031, Basis of Factors"}

  ag48_multiple:
    title: Multiple of the primary security shortfall
    unit: ratio
    range: {at_least: 0, at_most: 400%}
    value: 0
    source: {document: academy-2014, at: "LR031, Basis of Factors"}

  acl_share:
    title: Share of the total that is the Authorized Control Level
    unit: ratio
    range: {at_least: 0, at_most: 100%}
    value: 50%
    source: {document: academy-2014, at: "LR031, Basis of Factors"}

rules:
  c3a:
    title: C-3a, interest rate risk
    unit: money
    basis: post-tax
    formula: lr027.line36 * (1 - tax.rate)
    source: {document: lr027-2024-notes, at: "LR031, line 69", standing: secondary}

  c3c:
    title: C-3c, market risk
    unit: money
    basis: post-tax
    formula: lr027.line37 * (1 - tax.rate)
    source: {document: lr027-2024-notes, at: "LR031, line 69", standing: secondary}

  after_covariance:
    title: RBC after covariance
    unit: money
    basis: post-tax
    formula: c0 + c4a + sqrt((c1o + c3a)**2 + (c1cs + c3c)**2 + c2**2 + c3b**2 + c4b**2)
    source:
      {document: academy-2014, at: "LR031, Basis of Factors",
       also: {document: lr027-2024-notes, at: "LR031, line 69", standing: secondary}}
    reading: >-
      The 2014 report's sentence for this sum leaves out C-2, which the paragraph above it names,
      and C-3c, which Line (37) combines with C-1cs. Both are in.

  operational_risk:
    title: Net operational risk
    unit: money
    basis: post-tax
    formula: Max(0, operational_risk_factor * after_covariance - c4a - subsidiary_c4a)
    source: {document: lr027-2024-notes, at: "LR031, lines 70 to 72", standing: secondary}

  acl:
    title: Authorized Control Level
    unit: money
    basis: post-tax
    formula: acl_share * (after_covariance + operational_risk + ag48_multiple * ag48_shortfall)
    source:
      {document: academy-2014, at: "LR031, Basis of Factors",
       also: {document: lr027-2024-notes, at: "LR031, lines 73 to 75", standing: secondary}}
