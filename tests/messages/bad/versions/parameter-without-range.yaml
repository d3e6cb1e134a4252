# has no range
format: 1
id: mine
title: Mine
extends: old
parameters:
  levy.cap: {title: Cap, unit: ratio, value: 1}
