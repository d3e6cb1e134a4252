# The choices are old and new
format: 1
id: mine
title: Mine
extends: old
set:
  levy.model: newest
