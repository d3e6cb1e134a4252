# found 'n/a'
format: 1
inputs:
  levy.fund: 5
  levy.loss: [1, n/a, 3]
