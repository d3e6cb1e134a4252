# opens 2 brackets and closes 1
format: 1
id: mine
title: Mine
extends: old
rules:
  levy.charge:
    formula: Max(0, (rebate)
