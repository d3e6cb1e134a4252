format: 1
module: lr027
title: LR027, the lines for variable annuities
description: Puts the Phase II amount before tax, and splits it into lines 35 and 37.

rules:
  variable_annuity_rbc:
    title: Phase II RBC before tax
    unit: money
    basis: pre-tax
    formula: phase2.rbc / (1 - tax.rate)
    source: {document: lr027-2025, at: "Line (37), step 7"}

  line35:
    title: Line 35, VA interest
    unit: money
    basis: pre-tax
    formula: variable_annuity_rbc * phase2.interest_rate_share
    source: {document: lr027-2025, at: "Line (35)"}

  line37:
    title: Line 37, VA market risk
    unit: money
    basis: pre-tax
    formula: variable_annuity_rbc * (1 - phase2.interest_rate_share)
    source: {document: lr027-2025, at: "Line (37), step 7"}
