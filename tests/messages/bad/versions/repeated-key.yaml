# The key levy.share is repeated
format: 1
id: mine
title: Mine
extends: old
set:
  levy.share: 30%
  levy.share: 40%
