format: 1
company: Invented Town
inputs:
  levy.fund: 45
  levy.households: 4
runs:
  - when: {levy.model: old}
    inputs: {levy.loss: [10, 20, 30, 40, 50, 60, 70, 80, 90, 100]}
  - when: {levy.model: new}
    inputs: {levy.loss: [10, 20, 30, 40, 50, 60, 70, 80, 105, 145]}
