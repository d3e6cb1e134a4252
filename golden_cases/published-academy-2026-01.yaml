format: 1
title: The eight columns of the Academy's table of voluntary reserve credits
origin: published
source: {document: academy-2026-01, at: Threshold for Using Voluntary Reserves}
note: >-
  The table assumes no tax, prints capital to one decimal and the TAR to none, and writes a third
  as 33%. Its RBC ratio is TAC over this capital alone, which is the Company Action Level of a
  company with no other risk and no charge for operational risk.
tolerance: {money: 0.5, ratio: 0.5%}
cases:
  - title: Column 1, capital
    set: {tax.rate: 0, phase2.scalar: 25%, phase2.voluntary_reserve_factor: 100%}
    inputs: &column1
      phase2.cte: 2100
      phase2.stochastic_reserve: 800
      phase2.voluntary_reserve: 100
      phase2.statutory_reserve: 900
      phase2.tax_reserve: 900
    tolerance: {money: 0.05}
    expect: [{versions: [academy-2026-01], values: {phase2.rbc: 300.0}}]
  - title: Column 1, TAR at 100%
    set: {tax.rate: 0, phase2.scalar: 25%, phase2.voluntary_reserve_factor: 100%,
      phase2.target_multiple: 100%}
    inputs: *column1
    expect: [{versions: [academy-2026-01], values: {phase2.tar: 1200}}]
  - title: Column 1, TAR at 200%
    set: {tax.rate: 0, phase2.scalar: 25%, phase2.voluntary_reserve_factor: 100%,
      phase2.target_multiple: 200%}
    inputs: *column1
    expect: [{versions: [academy-2026-01], values: {phase2.tar_at_target: 1500}}]
  - title: Column 1, TAR at 300%
    set: {tax.rate: 0, phase2.scalar: 25%, phase2.voluntary_reserve_factor: 100%,
      phase2.target_multiple: 300%}
    inputs: *column1
    expect: [{versions: [academy-2026-01], values: {phase2.tar_at_target: 1800}}]
  - title: Column 1, TAR at 400%
    set: {tax.rate: 0, phase2.scalar: 25%, phase2.voluntary_reserve_factor: 100%,
      phase2.target_multiple: 400%}
    inputs: *column1
    expect: [{versions: [academy-2026-01], values: {phase2.tar_at_target: 2100}}]
  - title: Column 1, RBC ratio
    set: {tax.rate: 0, phase2.scalar: 25%, phase2.voluntary_reserve_factor: 100%,
      lr031.operational_risk_factor: 0, lr033.tac: 975, lr027.line34: 0, lr031.c0: 0, lr031.c1o: 0,
      lr031.c1cs: 0, lr031.c2: 0, lr031.c3b: 0, lr031.c4a: 0, lr031.c4b: 0}
    inputs: *column1
    expect: [{versions: [academy-2026-01], values: {lr034.company_action_ratio: 325%}}]

  - title: Column 2, capital
    set: {tax.rate: 0, phase2.scalar: 25%, phase2.voluntary_reserve_factor: 1/3}
    inputs: &column2
      phase2.cte: 2100
      phase2.stochastic_reserve: 800
      phase2.voluntary_reserve: 100
      phase2.statutory_reserve: 900
      phase2.tax_reserve: 900
    tolerance: {money: 0.05}
    expect: [{versions: [academy-2026-01], values: {phase2.rbc: 316.7}}]
  - title: Column 2, TAR at 100%
    set: {tax.rate: 0, phase2.scalar: 25%, phase2.voluntary_reserve_factor: 1/3,
      phase2.target_multiple: 100%}
    inputs: *column2
    expect: [{versions: [academy-2026-01], values: {phase2.tar: 1217}}]
  - title: Column 2, TAR at 200%
    set: {tax.rate: 0, phase2.scalar: 25%, phase2.voluntary_reserve_factor: 1/3,
      phase2.target_multiple: 200%}
    inputs: *column2
    expect: [{versions: [academy-2026-01], values: {phase2.tar_at_target: 1533}}]
  - title: Column 2, TAR at 300%
    set: {tax.rate: 0, phase2.scalar: 25%, phase2.voluntary_reserve_factor: 1/3,
      phase2.target_multiple: 300%}
    inputs: *column2
    expect: [{versions: [academy-2026-01], values: {phase2.tar_at_target: 1850}}]
  - title: Column 2, TAR at 400%
    set: {tax.rate: 0, phase2.scalar: 25%, phase2.voluntary_reserve_factor: 1/3,
      phase2.target_multiple: 400%}
    inputs: *column2
    expect: [{versions: [academy-2026-01], values: {phase2.tar_at_target: 2167}}]
  - title: Column 2, RBC ratio
    set: {tax.rate: 0, phase2.scalar: 25%, phase2.voluntary_reserve_factor: 1/3,
      lr031.operational_risk_factor: 0, lr033.tac: 975, lr027.line34: 0, lr031.c0: 0, lr031.c1o: 0,
      lr031.c1cs: 0, lr031.c2: 0, lr031.c3b: 0, lr031.c4a: 0, lr031.c4b: 0}
    inputs: *column2
    expect: [{versions: [academy-2026-01], values: {lr034.company_action_ratio: 308%}}]

  - title: Column 3, capital
    set: {tax.rate: 0, phase2.scalar: 25%, phase2.voluntary_reserve_factor: 100%}
    inputs: &column3
      phase2.cte: 2100
      phase2.stochastic_reserve: 800
      phase2.voluntary_reserve: 0
      phase2.statutory_reserve: 800
      phase2.tax_reserve: 800
    tolerance: {money: 0.05}
    expect: [{versions: [academy-2026-01], values: {phase2.rbc: 325.0}}]
  - title: Column 3, TAR at 100%
    set: {tax.rate: 0, phase2.scalar: 25%, phase2.voluntary_reserve_factor: 100%,
      phase2.target_multiple: 100%}
    inputs: *column3
    expect: [{versions: [academy-2026-01], values: {phase2.tar: 1125}}]
  - title: Column 3, TAR at 200%
    set: {tax.rate: 0, phase2.scalar: 25%, phase2.voluntary_reserve_factor: 100%,
      phase2.target_multiple: 200%}
    inputs: *column3
    expect: [{versions: [academy-2026-01], values: {phase2.tar_at_target: 1450}}]
  - title: Column 3, TAR at 300%
    set: {tax.rate: 0, phase2.scalar: 25%, phase2.voluntary_reserve_factor: 100%,
      phase2.target_multiple: 300%}
    inputs: *column3
    expect: [{versions: [academy-2026-01], values: {phase2.tar_at_target: 1775}}]
  - title: Column 3, TAR at 400%
    set: {tax.rate: 0, phase2.scalar: 25%, phase2.voluntary_reserve_factor: 100%,
      phase2.target_multiple: 400%}
    inputs: *column3
    expect: [{versions: [academy-2026-01], values: {phase2.tar_at_target: 2100}}]
  - title: Column 3, RBC ratio
    set: {tax.rate: 0, phase2.scalar: 25%, phase2.voluntary_reserve_factor: 100%,
      lr031.operational_risk_factor: 0, lr033.tac: 1075, lr027.line34: 0, lr031.c0: 0, lr031.c1o: 0,
      lr031.c1cs: 0, lr031.c2: 0, lr031.c3b: 0, lr031.c4a: 0, lr031.c4b: 0}
    inputs: *column3
    expect: [{versions: [academy-2026-01], values: {lr034.company_action_ratio: 331%}}]

  - title: Column 4, capital
    set: {tax.rate: 0, phase2.scalar: 100%, phase2.voluntary_reserve_factor: 100%}
    inputs: &column4
      phase2.cte: 1125
      phase2.stochastic_reserve: 800
      phase2.voluntary_reserve: 100
      phase2.statutory_reserve: 900
      phase2.tax_reserve: 900
    tolerance: {money: 0.05}
    expect: [{versions: [academy-2026-01], values: {phase2.rbc: 225.0}}]
  - title: Column 4, TAR at 100%
    set: {tax.rate: 0, phase2.scalar: 100%, phase2.voluntary_reserve_factor: 100%,
      phase2.target_multiple: 100%}
    inputs: *column4
    expect: [{versions: [academy-2026-01], values: {phase2.tar: 1125}}]
  - title: Column 4, TAR at 200%
    set: {tax.rate: 0, phase2.scalar: 100%, phase2.voluntary_reserve_factor: 100%,
      phase2.target_multiple: 200%}
    inputs: *column4
    expect: [{versions: [academy-2026-01], values: {phase2.tar_at_target: 1350}}]
  - title: Column 4, TAR at 300%
    set: {tax.rate: 0, phase2.scalar: 100%, phase2.voluntary_reserve_factor: 100%,
      phase2.target_multiple: 300%}
    inputs: *column4
    expect: [{versions: [academy-2026-01], values: {phase2.tar_at_target: 1575}}]
  - title: Column 4, TAR at 400%
    set: {tax.rate: 0, phase2.scalar: 100%, phase2.voluntary_reserve_factor: 100%,
      phase2.target_multiple: 400%}
    inputs: *column4
    expect: [{versions: [academy-2026-01], values: {phase2.tar_at_target: 1800}}]
  - title: Column 4, RBC ratio
    set: {tax.rate: 0, phase2.scalar: 100%, phase2.voluntary_reserve_factor: 100%,
      lr031.operational_risk_factor: 0, lr033.tac: 975, lr027.line34: 0, lr031.c0: 0, lr031.c1o: 0,
      lr031.c1cs: 0, lr031.c2: 0, lr031.c3b: 0, lr031.c4a: 0, lr031.c4b: 0}
    inputs: *column4
    expect: [{versions: [academy-2026-01], values: {lr034.company_action_ratio: 433%}}]

  - title: Column 5, capital
    set: {tax.rate: 0, phase2.scalar: 100%, phase2.voluntary_reserve_factor: 50%}
    inputs: &column5
      phase2.cte: 1125
      phase2.stochastic_reserve: 800
      phase2.voluntary_reserve: 100
      phase2.statutory_reserve: 900
      phase2.tax_reserve: 900
    tolerance: {money: 0.05}
    expect: [{versions: [academy-2026-01], values: {phase2.rbc: 275.0}}]
  - title: Column 5, TAR at 100%
    set: {tax.rate: 0, phase2.scalar: 100%, phase2.voluntary_reserve_factor: 50%,
      phase2.target_multiple: 100%}
    inputs: *column5
    expect: [{versions: [academy-2026-01], values: {phase2.tar: 1175}}]
  - title: Column 5, TAR at 200%
    set: {tax.rate: 0, phase2.scalar: 100%, phase2.voluntary_reserve_factor: 50%,
      phase2.target_multiple: 200%}
    inputs: *column5
    expect: [{versions: [academy-2026-01], values: {phase2.tar_at_target: 1450}}]
  - title: Column 5, TAR at 300%
    set: {tax.rate: 0, phase2.scalar: 100%, phase2.voluntary_reserve_factor: 50%,
      phase2.target_multiple: 300%}
    inputs: *column5
    expect: [{versions: [academy-2026-01], values: {phase2.tar_at_target: 1725}}]
  - title: Column 5, TAR at 400%
    set: {tax.rate: 0, phase2.scalar: 100%, phase2.voluntary_reserve_factor: 50%,
      phase2.target_multiple: 400%}
    inputs: *column5
    expect: [{versions: [academy-2026-01], values: {phase2.tar_at_target: 2000}}]
  - title: Column 5, RBC ratio
    set: {tax.rate: 0, phase2.scalar: 100%, phase2.voluntary_reserve_factor: 50%,
      lr031.operational_risk_factor: 0, lr033.tac: 975, lr027.line34: 0, lr031.c0: 0, lr031.c1o: 0,
      lr031.c1cs: 0, lr031.c2: 0, lr031.c3b: 0, lr031.c4a: 0, lr031.c4b: 0}
    inputs: *column5
    expect: [{versions: [academy-2026-01], values: {lr034.company_action_ratio: 355%}}]

  - title: Column 6, capital
    set: {tax.rate: 0, phase2.scalar: 100%, phase2.voluntary_reserve_factor: 1/3}
    inputs: &column6
      phase2.cte: 1125
      phase2.stochastic_reserve: 800
      phase2.voluntary_reserve: 100
      phase2.statutory_reserve: 900
      phase2.tax_reserve: 900
    tolerance: {money: 0.05}
    expect: [{versions: [academy-2026-01], values: {phase2.rbc: 291.7}}]
  - title: Column 6, TAR at 100%
    set: {tax.rate: 0, phase2.scalar: 100%, phase2.voluntary_reserve_factor: 1/3,
      phase2.target_multiple: 100%}
    inputs: *column6
    expect: [{versions: [academy-2026-01], values: {phase2.tar: 1192}}]
  - title: Column 6, TAR at 200%
    set: {tax.rate: 0, phase2.scalar: 100%, phase2.voluntary_reserve_factor: 1/3,
      phase2.target_multiple: 200%}
    inputs: *column6
    expect: [{versions: [academy-2026-01], values: {phase2.tar_at_target: 1483}}]
  - title: Column 6, TAR at 300%
    set: {tax.rate: 0, phase2.scalar: 100%, phase2.voluntary_reserve_factor: 1/3,
      phase2.target_multiple: 300%}
    inputs: *column6
    expect: [{versions: [academy-2026-01], values: {phase2.tar_at_target: 1775}}]
  - title: Column 6, TAR at 400%
    set: {tax.rate: 0, phase2.scalar: 100%, phase2.voluntary_reserve_factor: 1/3,
      phase2.target_multiple: 400%}
    inputs: *column6
    expect: [{versions: [academy-2026-01], values: {phase2.tar_at_target: 2067}}]
  - title: Column 6, RBC ratio
    set: {tax.rate: 0, phase2.scalar: 100%, phase2.voluntary_reserve_factor: 1/3,
      lr031.operational_risk_factor: 0, lr033.tac: 975, lr027.line34: 0, lr031.c0: 0, lr031.c1o: 0,
      lr031.c1cs: 0, lr031.c2: 0, lr031.c3b: 0, lr031.c4a: 0, lr031.c4b: 0}
    inputs: *column6
    expect: [{versions: [academy-2026-01], values: {lr034.company_action_ratio: 334%}}]

  - title: Column 7, capital
    note: The column is headed with a credit of 25%, and every figure in it is worked out at 0%.
    set: {tax.rate: 0, phase2.scalar: 100%, phase2.voluntary_reserve_factor: 0}
    inputs: &column7
      phase2.cte: 1125
      phase2.stochastic_reserve: 800
      phase2.voluntary_reserve: 100
      phase2.statutory_reserve: 900
      phase2.tax_reserve: 900
    tolerance: {money: 0.05}
    expect: [{versions: [academy-2026-01], values: {phase2.rbc: 325.0}}]
  - title: Column 7, TAR at 100%
    set: {tax.rate: 0, phase2.scalar: 100%, phase2.voluntary_reserve_factor: 0,
      phase2.target_multiple: 100%}
    inputs: *column7
    expect: [{versions: [academy-2026-01], values: {phase2.tar: 1225}}]
  - title: Column 7, TAR at 200%
    set: {tax.rate: 0, phase2.scalar: 100%, phase2.voluntary_reserve_factor: 0,
      phase2.target_multiple: 200%}
    inputs: *column7
    expect: [{versions: [academy-2026-01], values: {phase2.tar_at_target: 1550}}]
  - title: Column 7, TAR at 300%
    set: {tax.rate: 0, phase2.scalar: 100%, phase2.voluntary_reserve_factor: 0,
      phase2.target_multiple: 300%}
    inputs: *column7
    expect: [{versions: [academy-2026-01], values: {phase2.tar_at_target: 1875}}]
  - title: Column 7, TAR at 400%
    set: {tax.rate: 0, phase2.scalar: 100%, phase2.voluntary_reserve_factor: 0,
      phase2.target_multiple: 400%}
    inputs: *column7
    expect: [{versions: [academy-2026-01], values: {phase2.tar_at_target: 2200}}]
  - title: Column 7, RBC ratio
    set: {tax.rate: 0, phase2.scalar: 100%, phase2.voluntary_reserve_factor: 0,
      lr031.operational_risk_factor: 0, lr033.tac: 975, lr027.line34: 0, lr031.c0: 0, lr031.c1o: 0,
      lr031.c1cs: 0, lr031.c2: 0, lr031.c3b: 0, lr031.c4a: 0, lr031.c4b: 0}
    inputs: *column7
    expect: [{versions: [academy-2026-01], values: {lr034.company_action_ratio: 300%}}]

  - title: Column 8, capital
    set: {tax.rate: 0, phase2.scalar: 100%, phase2.voluntary_reserve_factor: 100%}
    inputs: &column8
      phase2.cte: 1125
      phase2.stochastic_reserve: 800
      phase2.voluntary_reserve: 0
      phase2.statutory_reserve: 800
      phase2.tax_reserve: 800
    tolerance: {money: 0.05}
    expect: [{versions: [academy-2026-01], values: {phase2.rbc: 325.0}}]
  - title: Column 8, TAR at 100%
    set: {tax.rate: 0, phase2.scalar: 100%, phase2.voluntary_reserve_factor: 100%,
      phase2.target_multiple: 100%}
    inputs: *column8
    expect: [{versions: [academy-2026-01], values: {phase2.tar: 1125}}]
  - title: Column 8, TAR at 200%
    set: {tax.rate: 0, phase2.scalar: 100%, phase2.voluntary_reserve_factor: 100%,
      phase2.target_multiple: 200%}
    inputs: *column8
    expect: [{versions: [academy-2026-01], values: {phase2.tar_at_target: 1450}}]
  - title: Column 8, TAR at 300%
    set: {tax.rate: 0, phase2.scalar: 100%, phase2.voluntary_reserve_factor: 100%,
      phase2.target_multiple: 300%}
    inputs: *column8
    expect: [{versions: [academy-2026-01], values: {phase2.tar_at_target: 1775}}]
  - title: Column 8, TAR at 400%
    set: {tax.rate: 0, phase2.scalar: 100%, phase2.voluntary_reserve_factor: 100%,
      phase2.target_multiple: 400%}
    inputs: *column8
    expect: [{versions: [academy-2026-01], values: {phase2.tar_at_target: 2100}}]
  - title: Column 8, RBC ratio
    set: {tax.rate: 0, phase2.scalar: 100%, phase2.voluntary_reserve_factor: 100%,
      lr031.operational_risk_factor: 0, lr033.tac: 1075, lr027.line34: 0, lr031.c0: 0, lr031.c1o: 0,
      lr031.c1cs: 0, lr031.c2: 0, lr031.c3b: 0, lr031.c4a: 0, lr031.c4b: 0}
    inputs: *column8
    expect: [{versions: [academy-2026-01], values: {lr034.company_action_ratio: 331%}}]
