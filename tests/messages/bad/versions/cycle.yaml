# levy.charge -> levy.bill -> levy.charge
format: 1
id: mine
title: Mine
extends: old
rules:
  levy.charge:
    formula: bill * households
