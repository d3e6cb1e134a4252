# Did you mean old?
format: 1
id: mine
title: Mine
extends: olde
