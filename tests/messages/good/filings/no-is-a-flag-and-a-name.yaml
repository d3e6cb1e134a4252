# levy.charge 400,000
format: 1
company: no
inputs:
  levy.insured: No
  levy.fund: 1,000,000
  levy.loss: [2000000, 1e6]
elections:
