# levy.charge is money, and this gives a ratio
format: 1
id: mine
title: Mine
extends: old
rules:
  levy.charge:
    formula: rebate / fund
