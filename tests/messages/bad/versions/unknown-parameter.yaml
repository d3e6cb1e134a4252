# Did you mean levy.share?
format: 1
id: mine
title: Mine
extends: old
set:
  levy.shares: 30%
