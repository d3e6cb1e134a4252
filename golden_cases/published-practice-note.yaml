format: 1
title: The practice note's examples of the Standard Scenario
origin: published
source: {document: practice-note-2006, at: Q9.7 and Q9.20}
note: >-
  Each contract is set up to reach the account value that the example starts from. In Q9.20 a
  negative fund charge stands for the example's return of 5%, since year 1 has none.
tolerance: {ratio: 0.0005, money: 0.005}
cases:
  - title: Q9.7, an income benefit
    inputs:
      standard.contracts:
        - {age: 65, sex: M, years_to_maturity: 1, equity: 125000, fund_charge: 0, contract_charge: 0,
           living_benefit: GMIB, living_base: 110000, benefit_year: 1, last_election_year: 1}
      standard.purchase_rates:
        - {age: 66, income_male: 0.0080, account_male: 0.0078, income_female: 0, account_female: 0}
    expect:
      - versions: &nine [ye2013, ye2016]
        values: {standard.moneyness: [[11.4%]]}

  - title: Q9.7, a withdrawal benefit
    note: The note prints year 1. The later years are its shortfall of 15,472 over what is left.
    inputs:
      standard.contracts:
        - {age: 65, years_to_maturity: 3, fixed: 125000, guaranteed_rate: 4%, credited_rate: 4%,
           fund_charge: 0, contract_charge: 0, living_benefit: GMWB, living_base: 150000,
           maximum_withdrawal: 50000}
    expect:
      - versions: *nine
        values: {standard.moneyness: [[10.3%, 15.47%, 30.94%]]}

  - title: Q9.20, a fee and a charge
    inputs:
      standard.contracts:
        - {age: 65, years_to_maturity: 1, bond: 1000, policy_fee: 10, fund_charge: -5%,
           contract_charge: 1%, living_benefit: none}
    expect:
      - versions: *nine
        values: {standard.account_value: [[1029.60]]}
