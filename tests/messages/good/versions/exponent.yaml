# levy.charge 4
format: 1
id: mine
title: Mine
extends: old
set:
  levy.share: 1e-1
