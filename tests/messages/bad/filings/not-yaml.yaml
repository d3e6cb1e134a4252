# not valid YAML
format: 1
inputs:
  levy.loss: [1, 2
  levy.fund: 5
