# Did you mean column?
format: 1
inputs:
  levy.fund: 5
  levy.loss: {file: losses.csv, colum: loss}
