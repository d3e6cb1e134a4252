# Expected an array by levy.year
format: 1
id: mine
title: Mine
extends: old
rules:
  levy.charge:
    formula: sum(loss, year) * (1 - tax)
