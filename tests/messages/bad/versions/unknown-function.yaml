# Did you mean Max?
format: 1
id: mine
title: Mine
extends: old
rules:
  levy.charge:
    formula: max(0, rebate)
