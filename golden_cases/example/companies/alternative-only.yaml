# A synthetic company whose variable annuities are all on the Alternative Method. It gives the
# method's total, since the factor grid does not ship with c3rules.
format: 1
company: Alternative Life (synthetic)
valuation_date: 2026-12-31

inputs:
  phase2.alternative_reserve: 41,000,000
  lr027.opinion_unqualified: yes
  lr027.other_low: 25,000,000

  lr031.c0: 0
  lr031.c1o: 600,000
  lr031.c1cs: 150,000
  lr031.c2: 400,000
  lr031.c3b: 0
  lr031.c4a: 30,000
  lr031.c4b: 0
  lr033.capital_and_surplus: 3,000,000

runs:
  - when: {tax.rate: 35%}
    inputs: {phase2.alternative_tar: 41400000}
  - when: {tax.rate: 21%}
    inputs: {phase2.alternative_tar: 41490000}
