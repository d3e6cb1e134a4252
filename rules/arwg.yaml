format: 1
module: arwg
title: A principles-based reserve for non-variable annuities
description: >-
  Where a company has several model segments, the assets and the earned rates are both given by
  segment.

axes:
  scenario: {title: Scenario, columns: [scen, scenario id, scenario number, scenario no, scen id]}
  year: {title: Projection year, first: 1}
  segment: {title: Model segment, columns: [model segment, portfolio]}
  group: {title: Valuation segment}
  contract: {title: Contract, columns: [contract id, policy, policy id, policy number, id], keep_order: yes}

tables:
  contracts:
    title: Contracts
    axis: contract
    source: &contract {document: arwg, at: Subsection 2.A(13)}
    columns:
      cash_value: {title: Cash surrender value, unit: money, range: {at_least: 0}}
      seriatim_reserve: {title: Seriatim reserve, unit: money}

inputs:
  projected_assets:
    title: Projected statement value of assets at each year-end
    unit: money
    axes: [scenario, year]
    optional_axes: [segment]
    source: &reserve {document: arwg, at: Subsection 3.H(4)}

  projected_assets_adjusted:
    title: The same, with only the hedges now held
    unit: money
    axes: [scenario, year]
    optional_axes: [segment]
    source: &hedging {document: arwg, at: Subsection 8.F(3)}

  hedge_error_factor:
    {title: Hedge error factor (E), unit: ratio, range: &share {at_least: 0, at_most: 100%}, source: *hedging}

  net_investment_earnings:
    title: Net investment earnings
    unit: money
    axes: [scenario, year]
    optional_axes: [segment]
    source: &naer {document: arwg, at: Subsection 3.F(2)}

  invested_assets:
    title: Invested assets, weighted for the timing of cash flows
    unit: money
    axes: [scenario, year]
    optional_axes: [segment]
    source: *naer

  starting_assets:
    title: Starting assets
    unit: money
    optional_axes: [segment]
    source: &start {document: arwg, at: Subsection 3.E(1)(a)}

  valuation_segment:
    title: Number of the valuation segment of each model segment
    unit: count
    axes: [segment]
    note: Without it, all model segments offset one another.
    source: &tail {document: arwg, at: Subsections 3.H(6) and 3.H(7)}

  scenario_weight:
    title: Weights of proprietary scenarios
    unit: ratio
    axes: [scenario]
    range: {at_least: 0}
    note: They replace the CTE, and are scaled to add to one.
    source: &weights {document: arwg, at: Subsection 8.E(1)(c)}

  excluded_deterministic_reserve:
    title: Deterministic reserve of contracts left out of the model
    unit: money
    default: 0
    source: {document: arwg, at: Subsection 3.H(6)(c)}

  notional_gross_reserve:
    title: Reserve as if there were no reinsurance
    unit: money
    source: &reinsurance {document: arwg, at: Subsection 4.B(3)}

  separate_account_value:
    title: Account values in the separate account
    unit: money
    range: {at_least: 0}
    default: 0
    source: &split {document: arwg, at: Subsection 3.I(2)}

  separate_account_held:
    title: Reserve that the company holds in the separate account
    unit: money
    range: {at_least: 0}
    default: 0
    source: *split

parameters:
  cte_level:
    title: CTE level of the stochastic reserve
    unit: ratio
    range: {at_least: 0, below: 100%}
    value: open
    source: *tail

  starting_asset_share:
    title: Least starting assets, as a share of the reserve
    unit: ratio
    range: {at_least: 0, at_most: 200%}
    value: open
    source: *start

rules:
  naer:
    title: Net asset earned rate (NAER)
    unit: ratio
    axes: [scenario, year]
    optional_axes: [segment]
    range: {above: -100%, at_most: 50%}
    formula: net_investment_earnings / invested_assets
    note: A filing may give the rates directly. They also discount the adjusted run.
    source: *naer

  deficiency:
    title: Present value of the accumulated deficiency
    unit: money
    axes: [scenario, year, segment]
    formula: -projected_assets / running_product(1 + naer, year)
    source: *reserve

  scenario_reserve:
    title: Scenario reserve, over all segments
    unit: money
    axes: [scenario]
    formula: Max(0, sum(starting_assets, segment) + highest(sum(deficiency, segment), year))
    source: *reserve
    reading: The start is one of the durations, so no scenario reserve is below zero.

  segment_reserve:
    title: Scenario reserve of each valuation segment
    unit: money
    axes: [scenario, group]
    formula: >-
      Max(0, sum_by(starting_assets, valuation_segment, segment, group)
      + highest(sum_by(deficiency, valuation_segment, segment, group), year))
    source: *reserve

  weighted_reserve:
    title: Weighted mean of the scenario reserves
    unit: money
    formula: >-
      sum(scenario_weight * If(provided(valuation_segment), sum(segment_reserve, group),
      scenario_reserve), scenario) / sum(scenario_weight, scenario)
    source: *weights

  best_efforts:
    title: Modelled amount, best efforts
    unit: money
    formula: >-
      If(provided(scenario_weight), weighted_reserve,
      provided(valuation_segment), sum(tail_mean(segment_reserve, cte_level, scenario, tail.boundary), group),
      tail_mean(scenario_reserve, cte_level, scenario, tail.boundary))
    source: *tail

  hedge_provision:
    title: Provision for hedging error
    unit: money
    formula: >-
      If(provided(projected_assets_adjusted), hedge_error_factor
      * Max(0, given(best_efforts, projected_assets = projected_assets_adjusted) - best_efforts), 0)
    source: *hedging

  stochastic_reserve:
    title: Stochastic reserve
    unit: money
    formula: best_efforts + hedge_provision + excluded_deterministic_reserve
    source: *tail

  contract_reserve:
    title: Per contract reserve
    unit: money
    axes: [contract]
    formula: Max(cash_value, seriatim_reserve)
    source: *contract

  deterministic_reserve:
    title: Deterministic reserve
    unit: money
    formula: sum(contract_reserve, contract)
    source: {document: arwg, at: Subsections 3.H(7)(a) and 3.L(1)}
    reading: Subsection 3.G, which would define it, is blank. A filing may give it directly.

  reported_reserve:
    title: Reported reserve
    unit: money
    formula: Max(deterministic_reserve, stochastic_reserve)
    source: {document: arwg, at: Subsection 3.I(1)}
    reading: >-
      The summary in subsection 3.A names a provision for model understatement. The draft gives no
      formula for it, and it is left out.

  minimum_starting_assets:
    title: Least starting assets
    unit: money
    formula: starting_asset_share * reported_reserve
    source: *start
    reading: The draft sets the minimum for each valuation segment. This is their total.

  starting_assets_suffice:
    title: The starting assets meet the minimum
    unit: flag
    formula: sum(starting_assets, segment) >= minimum_starting_assets
    source: *start

  reinsurance_credit:
    title: Credit for reinsurance
    unit: money
    formula: Max(0, notional_gross_reserve - reported_reserve)
    source: *reinsurance

  separate_account_reserve:
    title: Reserve in the separate account
    unit: money
    formula: Max(separate_account_value, separate_account_held)
    source: *split

  general_account_reserve:
    title: Reserve in the general account
    unit: money
    formula: reported_reserve - separate_account_reserve
    source: *split
    note: It may be negative.

  allocated_reserve:
    title: Reserve allocated to each contract
    unit: money
    axes: [contract]
    formula: >-
      contract_reserve + If(reported_reserve == deterministic_reserve, 0,
      (reported_reserve - deterministic_reserve) * contract_reserve / sum(contract_reserve, contract))
    source: {document: arwg, at: Subsection 3.L}
