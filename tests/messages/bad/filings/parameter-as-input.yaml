# Put it under elections
format: 1
inputs:
  levy.level: 50%
