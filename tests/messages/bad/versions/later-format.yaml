# reads format 1, not 2
format: 2
id: mine
title: Mine
extends: old
