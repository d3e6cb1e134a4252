# go under inputs
format: 1
elections:
  levy.insured: yes
