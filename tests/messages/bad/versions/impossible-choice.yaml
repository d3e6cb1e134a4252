# can never be ston
format: 1
id: mine
title: Mine
extends: old
rules:
  levy.charge:
    formula: If(dyke == 'ston', 0, rebate)
