# mixes a pre-tax amount with a post-tax one
format: 1
id: mine
title: Mine
extends: old
rules:
  levy.charge:
    formula: Max(0, tail - rebate)
