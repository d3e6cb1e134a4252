format: 1
module: altm
title: The Alternative Method, surrender charges (CA) and fixed expenses (FE)

axes:
  year: {title: Year from the valuation date, first: 1}
  schedule: {title: Surrender charge schedule, columns: [plan]}
  policy_year: {title: Year from issue, columns: [year], first: 1}

inputs:
  surrender_charge_rate:
    title: Surrender charge rates
    unit: ratio
    axes: [schedule, policy_year]
    range: &share {at_least: 0, at_most: 100%}
    note: A row for each plan. There is no charge after the last year given.
    source: &ca {document: lr027-2025, at: "Appendix 2, Component CA", earlier: unchanged}

  expense_inflation:
    title: Current inflation of expenses
    unit: ratio
    range: {at_least: -25%, at_most: 25%}
    default: 3%
    source: &fe {document: lr027-2025, at: "Appendix 2, Component FE", earlier: unchanged}

parameters:
  pre_tax_discount_rate:
    title: Discount rate before tax
    unit: ratio
    range: *share
    value: 5.75%
    source: *ca
    reading: The text prints the rate after tax to two places, 3.74% or 4.54%. It is not rounded here.

  horizon:
    title: Most years projected
    unit: count
    range: {at_least: 1, at_most: 120}
    value: 30
    source: *ca

  net_return:
    title: Yearly net return of each fund class
    unit: ratio
    axes: [asset_class]
    range: {at_least: -100%, at_most: 100%}
    labels:
      [fixed_account, money_market, fixed_income, balanced, diversified_equity,
       international_equity, intermediate_equity, aggressive_equity]
    value:
      {fixed_account: 0, money_market: 0, fixed_income: 0, balanced: -1%, diversified_equity: -2%,
       international_equity: -3%, intermediate_equity: -5%, aggressive_equity: -8%}
    note: The fixed account earns its guaranteed rate besides.
    source: &returns {document: lr027-2025, at: "Appendix 2, Table 2-1", earlier: unchanged}

  ultimate_inflation:
    title: Ultimate inflation of expenses
    unit: ratio
    range: *share
    value: 3%
    source: *fe

  inflation_start_year:
    {title: First year in which expenses inflate, unit: count, range: {at_least: 1}, value: 2, source: *fe}

  ultimate_inflation_year:
    {title: Year in which inflation reaches its ultimate rate, unit: count, range: {at_least: 1}, value: 8, source: *fe}

  highest_lapse_multiplier:
    title: Greatest lapse multiplier (U)
    unit: ratio
    range: &multiplier {at_least: 0, at_most: 1000%}
    value: 100%
    source: &dynamic
      {document: lr027-2025, at: "Appendix 2, Table 2-9", also: {document: academy-2005, at: Appendix 8}}

  lowest_lapse_multiplier: {title: Least lapse multiplier (L), unit: ratio, range: *multiplier, value: 50%, source: *dynamic}
  lapse_sensitivity: {title: Fall in the multiplier with GV/AV (M), unit: ratio, range: *multiplier, value: 1.25, source: *dynamic}
  lapse_threshold: {title: GV/AV from which the multiplier falls (D), unit: ratio, range: *multiplier, value: 1.1, source: *dynamic}

  borrowing_cost_added:
    title: CA includes interest on the unamortized charge
    unit: flag
    value: no
    source: &recipe {document: practice-note-2006, at: Q8.9}
    reading: >-
      The instructions speak of an implied cost of borrowing. The practice note's steps have none
      beyond the discounting, and are followed. With yes, each year adds interest on the opening
      charge.

rules:
  lapse_multiplier:
    title: Dynamic lapse multiplier
    unit: ratio
    axes: [contract]
    formula: >-
      If(gv_adjustment != 'pro_rata', 1, account_value == 0, lowest_lapse_multiplier,
      Min(highest_lapse_multiplier, Max(lowest_lapse_multiplier,
      1 - lapse_sensitivity * (guaranteed_value / account_value - lapse_threshold))))
    source: *dynamic

  discount_rate:
    title: Discount rate after tax
    unit: ratio
    formula: pre_tax_discount_rate - tax.rate * pre_tax_discount_rate
    source: *ca

  years:
    title: Years projected
    unit: count
    axes: [year]
    formula: sequence(horizon, year)
    source: *ca

  current_policy_year:
    title: Policy year at the valuation date
    unit: count
    axes: [contract]
    formula: floor(duration) + 1
    source: *ca

  charge_rate:
    title: Surrender charge rate now
    unit: ratio
    axes: [contract]
    formula: >-
      If(current_policy_year > count(surrender_charge_rate, policy_year), 0,
      lookup(surrender_charge_rate, plan, schedule, current_policy_year, policy_year))
    source: *ca

  closing_charge_rate:
    title: Surrender charge rate at the end of each year
    unit: ratio
    axes: [contract, year]
    formula: lookup(surrender_charge_rate, plan, schedule, current_policy_year + years, policy_year, 0)
    source: *ca

  surrender_charge:
    title: Surrender charge now
    unit: money
    axes: [contract]
    formula: >-
      Min(account_value,
      charge_rate * (1 - free_share) * If(charge_basis == 'deposits', net_deposits, account_value))
    source: *ca
    reading: It is the account value less the cash value, so it is no more than the account.

  projected_value:
    title: Account value at the end of each year, before withdrawals
    unit: money
    axes: [contract, year]
    formula: >-
      sum(holdings * (1 + net_return) ** years, asset_class)
      + If(av_fixed_account > 0, av_fixed_account * ((1 + guaranteed_rate) ** years - 1), 0)
    source: {document: lr027-2025, at: "Appendix 2, Table 2-1", earlier: unchanged, also: {document: practice-note-2006, at: Q8.7}}
    reading: Each class is projected apart, and not as the one class that GC maps to.

  closing_charge:
    title: Surrender charge at the end of each year
    unit: money
    axes: [contract, year]
    formula: >-
      (1 - withdrawal_rate) ** years * If(charge_basis == 'deposits',
      Min(account_value, closing_charge_rate * (1 - free_share) * net_deposits),
      closing_charge_rate * (1 - free_share) * projected_value)
    source: *ca
    reading: >-
      A charge on deposits is limited to today's account value, which then need not be projected.

  opening_charge:
    title: Surrender charge at the start of each year
    unit: money
    axes: [contract, year]
    formula: previous(closing_charge, years, surrender_charge)
    source: *ca

  staying:
    title: Share that has not lapsed by the end of each year
    unit: ratio
    axes: [contract, year]
    formula: >-
      running_product(1 - lapse_multiplier * If(previous(closing_charge_rate, years, charge_rate) > 0,
      lapse_rate, lapse_rate_after_charge), year)
    source: *ca
    reading: Deaths are ignored, as the text allows.

  has_own_charges:
    title: The row bears CA and FE
    unit: flag
    axes: [contract]
    formula: guaranteed and product != 'enhanced'
    source: *ca
    reading: The contract that a rider rides on bears them.

  amortization:
    title: Charge written off in each year
    unit: money
    axes: [contract, year]
    formula: opening_charge - closing_charge + If(borrowing_cost_added, discount_rate * opening_charge, 0)
    source: *recipe
    reading: >-
      Partial withdrawals are taken to be within the free share, so no charge is collected on them.
      The text credits charges that are collected from contracts that lapse, and says only that
      free withdrawals follow the contract. Where withdrawal_rate is above free_share, this errs high.

  ca:
    title: Provision for amortizing surrender charges (CA)
    unit: money
    basis: post-tax
    axes: [contract]
    formula: >-
      If(has_own_charges,
      (1 - tax.rate) * sum(amortization * staying / (1 + discount_rate) ** years, year), 0)
    source: *ca
    reading: It runs to the end of the charge period, whatever the maturity. Only FE stops at maturity.

  inflation:
    title: Inflation of expenses in each year
    unit: ratio
    axes: [year]
    formula: >-
      If(years < inflation_start_year, 0, ultimate_inflation + Max(0, expense_inflation - ultimate_inflation)
      * Max(0, ultimate_inflation_year - years) / (ultimate_inflation_year - inflation_start_year))
    source: *fe
    reading: It runs from the current rate, or 3% if that is more, in year 2 to 3% in year 8.

  net_expense:
    title: Fixed expense less the fee, in each year
    unit: money
    axes: [contract, year]
    formula: policy_expense * running_product(1 + inflation, year) - policy_fee
    source: *fe

  fe:
    title: Provision for fixed expenses (FE)
    unit: money
    basis: post-tax
    axes: [contract]
    formula: >-
      If(has_own_charges, (1 - tax.rate) * sum(If(years <= years_to_maturity,
      net_expense * previous(staying, years, 1) / (1 + discount_rate) ** (years - 1), 0), year), 0)
    source: *fe
    reading: Expenses and fees fall at the start of each year.

checks:
  projected_from_all_holdings:
    title: A charge on the account value is projected from the whole account
    axes: [contract]
    formula: charge_basis == 'deposits' or holdings_add_up
    guards: [projected_value]
    severity: error
    message: >-
      The surrender charge is on the account value of {account_value}, and the av_ columns add to
      {held}. Give the holdings by class.
    source: *returns
