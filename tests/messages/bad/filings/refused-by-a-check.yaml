# needs at least two storms
format: 1
inputs:
  levy.loss: [1]
