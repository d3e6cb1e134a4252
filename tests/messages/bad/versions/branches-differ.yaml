# pre-tax in one branch
format: 1
id: mine
title: Mine
extends: old
rules:
  levy.charge:
    formula: If(insured, tail, rebate)
