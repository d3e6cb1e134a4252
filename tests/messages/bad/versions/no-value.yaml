# levy.share has no value
format: 1
id: mine
title: Mine
extends: old
set:
  levy.share:
