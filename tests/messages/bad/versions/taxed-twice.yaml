# already post-tax
format: 1
id: mine
title: Mine
extends: old
rules:
  levy.charge:
    formula: rebate * (1 - tax)
