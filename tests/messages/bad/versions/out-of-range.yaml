# write 95%
format: 1
id: mine
title: Mine
extends: old
set:
  levy.level: 95
