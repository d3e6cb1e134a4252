# already has a version new
format: 1
id: new
title: Mine
extends: old
