# Did you mean levy.fund?
format: 1
inputs:
  levy.found: 5
  levy.insured: maybe
  levy.rebate: 1.5m
