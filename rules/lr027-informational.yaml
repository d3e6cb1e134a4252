format: 1
module: lr027
title: LR027, the informational lines proposed in 2014
description: Line 33 again on three bases. Each takes its data from the filing's run for that basis.

rules:
  line38:
    title: Line 38, 1999 basis
    unit: money
    basis: pre-tax
    formula: given(line33, phase1.scenario_set = 'airg-1999', phase1.metric = 'ranks')
    source: {document: academy-2014, at: Line (38)}

  line39:
    title: Line 39, 2014 basis
    unit: money
    basis: pre-tax
    formula: >-
      given(line33, phase1.scenario_set = 'airg-2014', phase1.metric = 'cte', phase1.cte_level = 90%)
    source: {document: academy-2014, at: Line (39)}

  line40:
    title: Line 40, own generator
    unit: money
    basis: pre-tax
    formula: >-
      given(line33, phase1.scenario_set = 'proprietary', phase1.metric = 'cte',
      phase1.cte_level = 90%)
    source: {document: academy-2014, at: Line (40)}

checks:
  has_run_for_line38:
    title: The filing has the 50 or the 12 scenarios too
    formula: given(phase1.count_fits_either_set, phase1.scenario_set = 'airg-1999')
    guards: [line38]
    severity: blank
    message: "It needs a run with when: phase1.scenario_set: airg-1999."
    source: {document: academy-2014, at: Line (38)}

  has_run_for_line39:
    title: The filing has the 200 scenarios of 2014
    formula: given(phase1.count_fits_the_set, phase1.scenario_set = 'airg-2014')
    guards: [line39]
    severity: blank
    message: "It needs a run with when: phase1.scenario_set: airg-2014."
    source: {document: academy-2014, at: Line (39)}
