# levy.charge 7
format: 1
id: mine
title: Mine
extends: old
parameters:
  levy.cap: {title: Cap, unit: money, range: {at_least: 0}, value: 7}
rules:
  levy.charge: Min(cap, inherited)
