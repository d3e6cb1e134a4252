# Did you mean extends?
format: 1
id: mine
title: Mine
extend: old
