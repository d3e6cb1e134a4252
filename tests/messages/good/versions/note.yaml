# levy.charge 12
format: 1
id: mine
title: Mine
extends: old
set:
  levy.share: {value: 30%, note: Keeps it near today's level.}
