# Add format: 1
inputs:
  levy.fund: 5
