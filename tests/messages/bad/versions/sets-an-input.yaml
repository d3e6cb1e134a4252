# not a parameter but an input
format: 1
id: mine
title: Mine
extends: old
set:
  levy.fund: 5
