# Did you mean levy.rebate?
format: 1
id: mine
title: Mine
extends: old
rules:
  levy.charge:
    formula: >-
      share * (tail - fund) * (1 - tax)
      - rebates
