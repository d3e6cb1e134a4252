format: 1
id: old
title: The Act as passed
status: adopted
position: 1
source: {document: act}
modules: [levy]
set:
  levy.level: 80%
