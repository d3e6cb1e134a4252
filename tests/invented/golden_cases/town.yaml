format: 1
title: The invented town
origin: derived
note: >-
  Old: the tail is (100 + 90) / 2 = 95, and the levy is 50% of (95 - 45) after 20% tax, or 20.
  New: the tail is 145, and the levy is 40.
tolerance: {money: 1e-9}
cases:
  - title: Four households
    filing: example/filing.yaml
    expect:
      - {versions: [old], values: {levy.tail: 95, levy.charge: 20, levy.bill: 5}}
      - {versions: [new], values: {levy.tail: 145, levy.charge: 40, levy.bill: 10}}
