# Cannot read losses.csv
format: 1
inputs:
  levy.fund: 5
  levy.loss: {file: losses.csv}
