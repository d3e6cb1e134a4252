# is one value, and this is by levy.storm
format: 1
id: mine
title: Mine
extends: old
rules:
  levy.charge:
    formula: loss * (1 - tax)
