format: 1
id: new
title: The Act as amended
position: 2
source: {document: act, at: first amendment}
extends: old
set:
  levy.model: new
  levy.level: {value: 90%, at: s. 2 as amended}
  levy.boundary: {value: fractional, allow: [up]}
