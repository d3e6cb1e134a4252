format: 1
id: va-reform-draft
title: An undated draft of variable annuity reform, with five steps, CTE 95 and the 25% scalar
status: proposal
position: 40
source: {document: lr027-redline, at: Inserted text}
extends: ye2016
drop_modules:
  [phase2-nine-steps, standard-contracts, standard-decrements, standard-hedges, standard-amount]
modules: [phase2-scenario-reserves, phase2-five-steps, vm21-projection]
set:
  phase2.cte_level: {value: 95%, at: "Calculation of the Total Asset Requirement, A"}
rules:
  phase2.excess_over_reported_reserve:
    formula: If(specific_tax, cte + included_aspa * (1 - tax.rate) - statutory_reserve, inherited)
    basis: none
    source: {document: lr027-redline, at: "Calculation of the Total Asset Requirement, B"}
    reading: >-
      Under specific tax recognition this text takes tax off the Additional Standard Projection
      Amount. The seven-step text does not. Each keeps its own.
  phase2.interest_rbc:
    formula: If(smoothing_applies, unsmoothed_interest_rbc, inherited)
    source: {document: lr027-redline, at: "Line (37), steps 4 and 5"}
