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
      contract_segment:
        title: Number of the contract's valuation segment
        heading: valuation_segment
        unit: count
        note: Needed where some business is solely in a separate account.

inputs:
  projected_assets:
    title: Projected statement value of assets at each year-end
    unit: money
    axes: [scenario, year]
    optional_axes: [segment]
    source: &reserve {document: arwg, at: Subsection 3.H(4)}

  projected_assets_adjusted:
    title: Projected assets, adjusted for the risks, costs and imperfections that the model of hedging leaves out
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

  solely_separate_account:
    title: The model segment's business is issued solely within a separate account
    unit: flag
    axes: [segment]
    note: Its valuation segment has its own comparison of the two reserves.
    source: &apart {document: arwg, at: Subsections 2.A(16) and 3.H(7)(b)}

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

  least_error_factor:
    {title: Least hedge error factor, unit: ratio, range: *share, value: 5%, source: *hedging}

  rounding:
    {title: Rounding allowed in a total, unit: money, range: {at_least: 0}, value: 1, source: {document: c3rules}}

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
    formula: sum(scenario_weight * scenario_reserve, scenario) / sum(scenario_weight, scenario)
    exceptions:
      - {when: provided(valuation_segment), formula: "sum(segment_best_efforts, group)"}
    source: *weights

  segment_best_efforts:
    title: Modelled amount of each valuation segment, best efforts
    unit: money
    axes: [group]
    formula: tail_mean(segment_reserve, cte_level, scenario, tail.boundary)
    exceptions:
      - when: provided(scenario_weight)
        formula: sum(scenario_weight * segment_reserve, scenario) / sum(scenario_weight, scenario)
        source: *weights
    source: *tail

  best_efforts:
    title: Modelled amount, best efforts
    unit: money
    formula: tail_mean(scenario_reserve, cte_level, scenario, tail.boundary)
    exceptions:
      - {when: provided(scenario_weight) or provided(weighted_reserve), formula: weighted_reserve, source: *weights}
      - {when: available(valuation_segment), formula: "sum(segment_best_efforts, group)"}
    source: *tail

  error_factor:
    title: Hedge error factor used
    unit: ratio
    formula: Max(least_error_factor, hedge_error_factor)
    source: *hedging

  segment_hedge_provision:
    title: Provision for hedging error in each valuation segment
    unit: money
    axes: [group]
    formula: >-
      error_factor
      * Max(0, given(segment_best_efforts, projected_assets = projected_assets_adjusted) - segment_best_efforts)
    exceptions:
      - {when: not provided(projected_assets_adjusted), formula: "0"}
    source: *hedging
    reading: Each valuation segment has a stochastic reserve of its own, so its provision is too.

  hedge_provision:
    title: Provision for hedging error
    unit: money
    formula: error_factor * Max(0, given(best_efforts, projected_assets = projected_assets_adjusted) - best_efforts)
    exceptions:
      - {when: not available(projected_assets_adjusted), formula: "0"}
      - when: provided(valuation_segment) or provided(segment_hedge_provision)
        formula: sum(segment_hedge_provision, group)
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
    exceptions:
      - {when: provided(segment_deterministic_reserve), formula: "sum(segment_deterministic_reserve, group)"}
    source: {document: arwg, at: Subsections 3.H(7)(a) and 3.L(1)}
    reading: Subsection 3.G, which would define it, is blank. A filing may give it directly.

  segment_stochastic_reserve:
    title: Stochastic reserve of each valuation segment
    unit: money
    axes: [group]
    formula: segment_best_efforts + segment_hedge_provision
    source: *tail

  segment_deterministic_reserve:
    title: Deterministic reserve of each valuation segment
    unit: money
    axes: [group]
    formula: >-
      lookup(sum_by(contract_reserve, contract_segment, contract, group),
      labels(segment_best_efforts, group), group, 0)
    note: A filing may give these directly.
    source: *apart

  compared_apart:
    title: The valuation segment is solely in a separate account
    unit: flag
    axes: [group]
    formula: sum_by(If(solely_separate_account, 1, 0), valuation_segment, segment, group) > 0
    exceptions:
      - {when: not provided(solely_separate_account), formula: "no"}
    source: *apart

  pooled_deterministic_reserve:
    title: Deterministic reserve of the business that is compared in aggregate
    unit: money
    formula: deterministic_reserve
    exceptions:
      - when: provided(solely_separate_account)
        formula: deterministic_reserve - sum(If(compared_apart, segment_deterministic_reserve, 0), group)
    source: *apart

  pooled_stochastic_reserve:
    title: Stochastic reserve of that business
    unit: money
    formula: stochastic_reserve
    exceptions:
      - when: provided(solely_separate_account)
        formula: stochastic_reserve - sum(If(compared_apart, segment_stochastic_reserve, 0), group)
    source: *apart
    reading: Contracts that are left out of the model are counted here.

  segment_reported_reserve:
    title: Reported reserve of each valuation segment
    unit: money
    axes: [group]
    formula: >-
      If(compared_apart, Max(segment_deterministic_reserve, segment_stochastic_reserve),
      (provided(contract_segment) or provided(segment_deterministic_reserve))
      and pooled_deterministic_reserve > pooled_stochastic_reserve, segment_deterministic_reserve,
      segment_stochastic_reserve)
    source: *apart
    reading: >-
      A segment that is compared in aggregate takes its part of the reserve that wins there. Where
      contracts have no segment, only its stochastic reserve is known.

  apart_reserve:
    title: Reported reserve of the business that is solely in separate accounts
    unit: money
    formula: sum(If(compared_apart, segment_reported_reserve, 0), group)
    source: *apart

  reported_reserve:
    title: Reported reserve
    unit: money
    formula: Max(deterministic_reserve, stochastic_reserve)
    exceptions:
      - when: provided(solely_separate_account)
        formula: Max(pooled_deterministic_reserve, pooled_stochastic_reserve) + apart_reserve
        source: *apart
    source: {document: arwg, at: Subsection 3.I(1)}
    reading: >-
      The summary in subsection 3.A names a provision for model understatement. The draft gives no
      formula for it, and it is left out.

  minimum_starting_assets:
    title: Least starting assets, in total
    unit: money
    formula: starting_asset_share * reported_reserve
    source: *start

  segment_assets_suffice:
    title: The valuation segment's starting assets meet its minimum
    unit: flag
    axes: [group]
    formula: sum_by(starting_assets, valuation_segment, segment, group) >= starting_asset_share * segment_reported_reserve
    source: *start

  starting_assets_suffice:
    title: The starting assets meet the minimum
    unit: flag
    formula: sum(starting_assets, segment) >= minimum_starting_assets
    exceptions:
      - when: provided(valuation_segment)
        formula: >-
          sum(starting_assets, segment) >= minimum_starting_assets
          and count_if(not segment_assets_suffice, group) == 0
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

  contract_apart:
    title: The contract's valuation segment is compared apart
    unit: flag
    axes: [contract]
    formula: lookup(If(compared_apart, 1, 0), contract_segment, group, 0) == 1
    source: *apart

  comparison_reserve:
    title: Reported reserve of the contracts that this one is compared with
    unit: money
    axes: [contract]
    formula: reported_reserve
    exceptions:
      - when: provided(solely_separate_account)
        formula: If(contract_apart, lookup(segment_reported_reserve, contract_segment, group), reported_reserve - apart_reserve)
    source: &allocation {document: arwg, at: Subsection 3.L}

  comparison_contract_reserve:
    title: Per contract reserves of those contracts
    unit: money
    axes: [contract]
    formula: sum(contract_reserve, contract)
    exceptions:
      - when: provided(solely_separate_account)
        formula: >-
          If(contract_apart, lookup(sum_by(contract_reserve, contract_segment, contract, group), contract_segment, group),
          sum(If(contract_apart, 0, contract_reserve), contract))
    source: *allocation

  allocated_reserve:
    title: Reserve allocated to each contract
    unit: money
    axes: [contract]
    formula: >-
      If(comparison_reserve == comparison_contract_reserve, contract_reserve,
      comparison_reserve * contract_reserve / comparison_contract_reserve)
    source: *allocation
    reading: It goes by the contracts' own total, so that it adds up even where the deterministic reserve is supplied.

checks:
  starting_assets_fit_the_segments:
    title: The starting assets are for the model segments that are projected
    formula: labels_match(starting_assets, projected_assets, segment)
    guards: [deficiency]
    severity: warning
    message: >-
      arwg.starting_assets and the projected assets are not for the same model segments. If one is
      left out, the reserve is wrong.
    source: *start

  error_factor_is_enough:
    title: The hedge error factor is at least its minimum
    formula: hedge_error_factor >= least_error_factor
    guards: [error_factor]
    severity: warning
    message: arwg.hedge_error_factor is {hedge_error_factor}. The draft's minimum of {least_error_factor} is used.
    source: *hedging

  separate_accounts_stand_alone:
    title: No valuation segment mixes business solely in a separate account with other business
    axes: [group]
    formula: >-
      sum_by(If(solely_separate_account, 1, 0), valuation_segment, segment, group) == 0
      or sum_by(If(solely_separate_account, 0, 1), valuation_segment, segment, group) == 0
    guards: [compared_apart]
    severity: error
    message: >-
      Business that is solely in a separate account needs a valuation segment of its own. Change
      arwg.valuation_segment.
    source: *apart

invariants:
  reported_covers_both:
    title: The reported reserve is at least each of the two reserves
    formula: reported_reserve >= Max(deterministic_reserve, stochastic_reserve) - rounding
    guards: [reported_reserve]
    severity: warning
    message: >-
      The reported reserve is {reported_reserve}. It should be at least the deterministic reserve of
      {deterministic_reserve} and the stochastic reserve of {stochastic_reserve}.
    source: {document: arwg, at: Subsection 3.I(1)}

  excluded_contracts_are_pooled:
    title: Contracts left out of the model are among those compared in aggregate
    formula: excluded_deterministic_reserve <= pooled_deterministic_reserve
    guards: [pooled_stochastic_reserve]
    severity: warning
    message: >-
      arwg.excluded_deterministic_reserve is more than the business compared in aggregate has. If
      those contracts are solely in a separate account, they are counted twice: supply
      arwg.segment_stochastic_reserve with their reserve in it.
    source: *apart

  allocation_adds_up:
    title: The contracts' shares add to the reported reserve
    formula: Abs(sum(allocated_reserve, contract) - reported_reserve) <= rounding
    guards: [allocated_reserve]
    severity: warning
    message: >-
      The reserves allocated to contracts do not add to the reported reserve of {reported_reserve}.
      Check that each valuation segment has its contracts.
    source: *allocation
