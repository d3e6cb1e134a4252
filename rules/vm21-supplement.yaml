format: 1
module: vm21
title: The VM-21 Supplement, Parts 3A and 3B
description: The text seen is a redline of proposed changes, not the blank as published.

axes:
  line: {title: Line of the Supplement, keep_order: yes}
  column: {title: Column of money in the Supplement}

tables:
  supplement:
    title: Lines of the Supplement, without its totals
    axis: line
    source: &blank {document: vm-21-supplement, at: Parts 3A and 3B}
    columns:
      basis:
        title: After reinsurance (lines 1.1 to 1.4) or before it (lines 3.1 to 3.4)
        unit: choice
        choices: [post_ceded, pre_ceded]
      prior_reserve: {title: Prior year's reserve above cash value, unit: money, default: 0}
      current_reserve: {title: This year's reserve above cash value, unit: money, default: 0}
      cash_value: {title: Cash surrender value, unit: money, default: 0}
      cte_adjusted: {title: CTE 70 (adjusted), unit: money, default: 0}
      cte_best_efforts: {title: CTE 70 (best efforts), unit: money, default: 0}
      additional_amount: {title: Additional Standard Projection Amount, unit: money, default: 0}
      stochastic_reserve: {title: Stochastic reserve above cash value, unit: money, default: 0}
      contracts: {title: Number of contracts, unit: count, range: {at_least: 0}, default: 0}
      alternative_cash_value: {title: Cash value under the Alternative Methodology, unit: money, default: 0}
      alternative_reserve: {title: Reserve under the Alternative Methodology, unit: money, default: 0}
      alternative_contracts:
        {title: Number of contracts under it, unit: count, range: {at_least: 0}, default: 0}

parameters:
  alternative_reserve_is_excess:
    title: The Alternative Methodology's reserve is reported net of cash value
    unit: flag
    value: yes
    source: *blank
    reading: Part 3A is net of cash value. The instructions do not say whether column 8 of Part 3B is.

rules:
  amounts:
    title: The columns of money
    unit: money
    axes: [line, column]
    formula: >-
      stack(column, 'prior_reserve', prior_reserve, 'current_reserve', current_reserve,
      'cash_value', cash_value, 'cte_adjusted', cte_adjusted, 'cte_best_efforts', cte_best_efforts,
      'additional_amount', additional_amount, 'stochastic_reserve', stochastic_reserve,
      'alternative_cash_value', alternative_cash_value, 'alternative_reserve', alternative_reserve)
    source: *blank

  post_ceded_total:
    title: Total after reinsurance
    unit: money
    axes: [column]
    formula: sum(If(basis == 'post_ceded', amounts, 0), line)
    source: {document: vm-21-supplement, at: Line 2}

  pre_ceded_total:
    title: Total before reinsurance
    unit: money
    axes: [column]
    formula: sum(If(basis == 'pre_ceded', amounts, 0), line)
    source: &line4 {document: vm-21-supplement, at: Line 4}

  ceded_total:
    title: Total ceded
    unit: money
    axes: [column]
    formula: pre_ceded_total - post_ceded_total
    source: {document: vm-21-supplement, at: Line 5}

  contract_count:
    title: Contracts before reinsurance
    unit: count
    formula: sum(If(basis == 'pre_ceded', contracts + alternative_contracts, 0), line)
    source: *line4

  unexplained_reserve:
    title: Reserve in Part 3A that Part 3B does not account for
    unit: money
    axes: [line]
    formula: >-
      current_reserve - stochastic_reserve - additional_amount - alternative_reserve
      + If(alternative_reserve_is_excess, 0, alternative_cash_value)
    source: *blank

checks:
  parts_agree:
    title: Parts 3A and 3B agree to the dollar
    axes: [line]
    formula: Abs(unexplained_reserve) <= 1
    guards: [post_ceded_total, pre_ceded_total]
    severity: warning
    message: This year's reserve in Part 3A differs from its parts in Part 3B by {unexplained_reserve}.
    source: *blank
