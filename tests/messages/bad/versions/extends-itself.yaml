# extends itself
format: 1
id: mine
title: Mine
extends: extends-itself.yaml
