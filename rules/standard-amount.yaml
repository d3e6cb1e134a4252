format: 1
module: standard
title: The Standard Scenario amount and its validation

inputs:
  treasury_rate:
    title: Ten-year constant maturity Treasury rate, for the month of valuation
    unit: ratio
    range: {at_least: 0, at_most: 25%}
    note: As published, which is bond-equivalent.
    source: &rates {document: lr027-redline, at: "Standard Scenario, section I.B"}

  model_office_amount:
    title: The amount on this year's model office (C)
    unit: money
    source: &table {document: lr027-redline, at: "Standard Scenario, Table A"}

  prior_amount: {title: The amount on the prior in-force (D), unit: money, source: *table}
  prior_model_office_amount: {title: The amount on the prior model office (E), unit: money, source: *table}
  stochastic_result: {title: The stochastic result at the valuation date (S), unit: money, source: *table}
  prior_stochastic_result: {title: That on the prior in-force (PS), unit: money, source: *table}
  prior_model_office_result: {title: That on the prior model office (PM), unit: money, source: *table}

parameters:
  discount_spread:
    {title: Spread over the Treasury rate, unit: ratio, range: &rate {at_least: 0, at_most: 25%}, value: 0.5%, source: *rates}
  lowest_discount_rate: {title: Least discount rate, unit: ratio, range: *rate, value: 3%, source: *rates}
  highest_discount_rate: {title: Greatest discount rate, unit: ratio, range: *rate, value: 9%, source: *rates}

  basic_margin:
    title: Margin on every account
    unit: ratio
    range: *rate
    value: 0.1%
    source: &margins
      {document: lr027-redline, at: "Standard Scenario, section III.D.1",
       also: {document: practice-note-2006, at: Q9.27}}

  lowest_guarantee_margin: {title: Least margin for guarantees, unit: ratio, range: *rate, value: 0.2%, source: *margins}

  later_margin_share:
    title: Share of the other contract charges that is margin after the surrender charge period
    unit: ratio
    range: {at_least: 0, at_most: 100%}
    value: 50%
    source: *margins

  highest_later_margin: {title: Cap on that further margin, unit: ratio, range: *rate, value: 0.65%, source: *margins}
  fixed_fund_margin: {title: Further margin on fixed funds instead, unit: ratio, range: *rate, value: 0.4%, source: *margins}

rules:
  discount_rate:
    title: Discount rate (DR)
    unit: ratio
    formula: Min(highest_discount_rate, Max(lowest_discount_rate, (1 + treasury_rate / 2) ** 2 - 1 + discount_spread))
    source: *rates
    reading: The spread is added after the yield is made annual effective.

  accumulation_rate:
    title: Accumulation rate (AR)
    unit: ratio
    formula: discount_rate - tax.rate * discount_rate
    source: *rates

  charged_margin:
    title: Margin rate while there is a surrender charge
    unit: ratio
    axes: [contract]
    formula: basic_margin + Max(lowest_guarantee_margin, Min(guarantee_charge, contract_charge))
    source: *margins
    reading: The charges for guarantees are among the contract charges, so no more than those counts.

  later_margin:
    title: Further margin rate on variable funds after that, with no fixed fee
    unit: ratio
    axes: [contract]
    formula: Min(highest_later_margin, later_margin_share * Max(0, contract_charge - charged_margin))
    source: *margins

  later_margin_with_fee:
    title: Further margin rate on variable funds, with the fixed fee among the contract charges
    unit: ratio
    axes: [contract, year]
    formula: >-
      If(policy_fee > 0 and opening_value > 0, Min(highest_later_margin,
      later_margin_share * Max(0, contract_charge + policy_fee / opening_value - charged_margin)),
      later_margin)
    source:
      {document: lr027-redline, at: "Standard Scenario, section III.D.1",
       also: {document: practice-note-2006, at: Q9.20}}

  margin_rate:
    title: Margin rate
    unit: ratio
    axes: [contract, year]
    formula: >-
      If(charged, charged_margin, charged_margin + later_margin_with_fee
      + (fixed_fund_margin - later_margin_with_fee) * previous(fixed_index, years, fixed_mix) / opening_index)
    source: *margins

  claims:
    title: Benefits above the account, for a contract in force as the year starts
    unit: money
    axes: [contract, year]
    formula: death_rate * death_claim + survival_rate * (living_claim + election_rate * election_cost)
    source: &revenue {document: lr027-redline, at: "Standard Scenario, section III.B.2"}

  net_revenue:
    title: Margins less benefits, after individual reinsurance and tax
    unit: money
    basis: post-tax
    axes: [contract, year]
    formula: >-
      in_force * (1 - tax.rate) * If(business == 'assumed',
      reinsurance_premium_rate * opening_value - reinsured_share * claims,
      (margin_rate - reinsurance_premium_rate) * opening_value - (1 - reinsured_share) * claims)
    source:
      {document: lr027-redline, at: "Standard Scenario, sections III.B.2 and III.D.2",
       also: {document: practice-note-2006, at: Q9.12 to Q9.15}}
    reading: >-
      A company that assumes only guarantees has the treaty's premiums and its share of the claims,
      and no margin. Business assumed by coinsurance is given as direct, at the company's share.

  total_revenue:
    title: Net revenue of all contracts
    unit: money
    axes: [year]
    formula: sum(policy_count * net_revenue, contract)
    source: *revenue

  accumulated_net_revenue:
    title: Accumulated net revenue
    unit: money
    basis: post-tax
    axes: [year]
    formula: previous(accumulated_net_revenue, years, 0) * (1 + accumulation_rate) + total_revenue
    source: *revenue

  deficiency:
    title: Present value of the negative of accumulated net revenue
    unit: money
    axes: [year]
    formula: -accumulated_net_revenue / (1 + accumulation_rate) ** years
    source: *revenue

  amount:
    title: Standard Scenario amount, in aggregate (A)
    unit: money
    basis: post-tax
    formula: >-
      sum(policy_count * working_reserve, contract) + Max(0, highest(deficiency, year))
      - hedge_value - aggregate_reinsurance_value
    source: {document: lr027-redline, at: "Standard Scenario, section III.B"}

  contract_amount:
    title: Standard Scenario amount of each contract
    unit: money
    basis: post-tax
    axes: [contract]
    formula: >-
      working_reserve
      + Max(0, -lowest(running_sum(net_revenue / (1 + accumulation_rate) ** years, year), year))
    source: &seriatim {document: lr027-redline, at: "Standard Scenario, section I.C"}
    reading: It takes no credit for hedges or aggregate reinsurance.

  seriatim_amount:
    title: Standard Scenario amount, contract by contract (B)
    unit: money
    formula: sum(policy_count * contract_amount, contract)
    source: *seriatim

  inforce_ratio_at_worst:
    title: Share of contracts in force at the worst duration
    unit: ratio
    formula: >-
      value_at_rank(sum(policy_count * closing_in_force, contract), deficiency, 1, year)
      / sum(policy_count, contract)
    source: {document: lr027-redline, at: Application of the Tax Adjustment}

  aggregation_effect:
    title: Effect of aggregation (B less A)
    unit: money
    formula: seriatim_amount - amount
    source: *table
    note: It includes the credits for hedges and aggregate reinsurance.

  model_office_ratio:
    title: Validation of the model office (A over C)
    unit: ratio
    formula: amount / model_office_amount
    source: *table

  projection_gap:
    title: Validation of the in-force projection (A over D, less S over PS)
    unit: ratio
    formula: amount / prior_amount - stochastic_result / prior_stochastic_result
    source: *table

  combined_gap:
    title: Validation of both (A over E, less S over PM)
    unit: ratio
    formula: amount / prior_model_office_amount - stochastic_result / prior_model_office_result
    source: *table

checks:
  guarantee_charge_is_a_contract_charge:
    title: The charges for guarantees are part of the contract charges
    axes: [contract]
    formula: guarantee_charge <= contract_charge
    guards: [charged_margin]
    severity: warning
    message: >-
      The guarantee_charge is {guarantee_charge}, above the contract_charge of {contract_charge}, which
      should include it. Only the contract charge counts as margin.
    source: *margins

  assumed_business_has_a_share:
    title: A contract that is assumed has the share that is assumed
    axes: [contract]
    formula: business == 'direct' or reinsured_share > 0
    guards: [claims]
    severity: warning
    message: The business is assumed, and there is no reinsured_share, so no claim is counted.
    source: *revenue
