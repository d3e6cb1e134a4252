# is post-tax, and this is pre-tax
format: 1
id: mine
title: Mine
extends: old
rules:
  levy.charge:
    formula: tail - fund
