# levy.charge 2
format: 1
inputs:
  levy.fund: &five 5
  levy.loss: [10, *five]
