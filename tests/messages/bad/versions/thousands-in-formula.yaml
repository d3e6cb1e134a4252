# one number or two
format: 1
id: mine
title: Mine
extends: old
rules:
  levy.charge:
    formula: Min(rebate, 1,000)
