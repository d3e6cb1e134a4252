format: 1
module: lr049
title: LR049 and Line (33), who must do Phase I testing

inputs:
  lr027.admitted_assets:
    title: Admitted assets at year-end
    unit: money
    range: {at_least: 0}
    source: {document: lr027-redline, at: Line (33)}

  lr027.testing_continued:
    title: The company chose Phase I testing in an earlier year, and has no leave to stop
    unit: flag
    default: no
    source: {document: lr027-redline, at: Line (33)}

parameters:
  lr027.asset_threshold:
    title: Admitted assets from which testing is required
    unit: money
    range: {at_least: 0}
    value: 100,000,000
    source: {document: lr027-redline, at: Line (33)}

  significance_threshold:
    title: Share of all components above which C-3a is significant
    unit: ratio
    range: {at_least: 0, at_most: 100%}
    value: 40%
    source: {document: lr027-2024-notes, at: "LR049, significance test", standing: secondary}

  stress_multiple:
    title: Multiple of line 17 added in the stress test
    unit: ratio
    range: {at_least: 0, at_most: 2000%}
    value: 650%
    source: {document: lr027-2024-notes, at: "LR049, stress test", standing: secondary}

rules:
  factor_c3a:
    title: C-3a by factors
    unit: money
    basis: post-tax
    formula: given(lr031.c3a, lr027.line33 = 0)
    source: {document: lr027-2024-notes, at: "LR049, significance test", standing: secondary}
    reading: It is C-3a with no Phase I result, so it includes line 35.

  c3a_share:
    title: C-3a by factors, as a share of all components
    unit: ratio
    formula: >-
      factor_c3a / (lr031.c0 + lr031.c1o + lr031.c1cs + lr031.c2 + factor_c3a + lr031.c3b
      + lr031.c3c + lr031.c4a + lr031.c4b)
    source: {document: lr027-2024-notes, at: "LR049, significance test", standing: secondary}

  stressed_rbc:
    title: RBC after covariance, with C-3a stressed
    unit: money
    basis: post-tax
    formula: >-
      given(lr031.after_covariance,
      lr031.c3a = factor_c3a + stress_multiple * lr027.line17 * (1 - tax.rate))
    source: {document: lr027-2024-notes, at: "LR049, stress test", standing: secondary}

  testing_required:
    title: One of the two tests requires Phase I
    unit: flag
    formula: c3a_share > significance_threshold or lr033.tac < stressed_rbc
    source: {document: lr027-2024-notes, at: LR049, standing: secondary}

  lr027.is_large:
    title: The company is at or above the asset threshold
    unit: flag
    formula: admitted_assets >= asset_threshold
    source: {document: lr027-redline, at: Line (33)}

  lr027.must_test:
    title: The company must complete line 33
    unit: flag
    formula: >-
      Max(tested_low, tested_medium, tested_high, line13, line15) > 0
      and (testing_continued or (provided(admitted_assets) and is_large) or lr049.testing_required
      or is_large)
    source: {document: lr027-redline, at: Line (33)}
    reading: >-
      Taken as written: LR049 brings in a company under the asset threshold, and does not exempt
      one above it. Either is enough, so the figures for the other are then not needed.

checks:
  required_testing_is_done:
    title: A company that must test has a Phase I result
    formula: lr027.has_phase1 or provided(lr027.line33) or not lr027.must_test
    guards: [lr034.rbc_ratio]
    severity: warning
    message: >-
      The company must do Phase I testing (see lr027.must_test), and the filing has no result for it.
    source: {document: lr027-redline, at: Line (33)}
