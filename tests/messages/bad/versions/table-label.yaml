# cannot have the label clay
format: 1
id: mine
title: Mine
extends: old
set:
  levy.loadings: {earth: 1, clay: 2}
