# Put an operator
format: 1
id: mine
title: Mine
extends: old
rules:
  levy.charge:
    formula: 2 rebate
