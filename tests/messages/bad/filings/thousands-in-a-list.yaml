# unclear whether this comma
format: 1
inputs:
  levy.loss: [95,000,000]
