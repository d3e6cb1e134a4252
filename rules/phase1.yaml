format: 1
module: phase1
title: C-3 Phase I, cash flow testing of annuities and single premium life
description: From each scenario's path of surplus to the after-tax charge that goes to line 33.

axes:
  scenario:
    title: Phase I scenario
    columns: [scen, scenario id, scenario number, scenario no, scen id]
  year: {title: Projection year, first: 1}
  portfolio: {title: Portfolio of assets and liabilities}
  rank: {title: "Rank of a score, with 1 the worst"}
  generator: {title: Scenario set}

inputs:
  surplus:
    title: Statutory surplus at each year-end
    unit: money
    basis: post-tax
    axes: [scenario, year]
    optional_axes: [portfolio]
    depends_on: [scenario_set, voluntary_reserve_factor]
    note: >-
      Assets less liabilities, from a start at zero. A deficit is negative. It is after tax at the
      rate of the company's model, which a change of tax.rate does not restate.
    source:
      {document: academy-1999, at: "Appendix I, step 3",
       also: {document: lr027-2025, at: "Appendix 1a, step 3",
       also: {document: naic-2026-01, at: "Appendix 1a, step 3"}}}

  treasury_rate:
    title: One-year Treasury rate, before tax
    unit: ratio
    axes: [scenario, year]
    range: {above: -100%, below: 100%}
    depends_on: [scenario_set]
    source: &step4
      {document: academy-1999, at: "Appendix I, step 4",
       also: {document: lr027-2025, at: "Appendix 1a, step 4",
       also: {document: naic-2026-01, at: "Appendix 1a, step 4"}}}
    reading: The rate for year t applies during year t.

  naer:
    title: Net asset earned rate on additional invested assets
    unit: ratio
    axes: [scenario, year]
    range: {above: -100%, below: 100%}
    depends_on: [scenario_set]
    source: &earned_rate
      {document: naic-2025-10, at: "Appendix 1a, step 4", earlier: absent,
       also: {document: acli-2025-09, at: Recommendation 2.b,
       also: {document: academy-alignment, standing: secondary}}}
    note: Where portfolios earn different rates, give portfolio_naer instead.
    reading: It is used as given, with no multiple and no adjustment for tax.

  portfolio_naer:
    title: Net asset earned rate of each portfolio
    unit: ratio
    axes: [scenario, year, portfolio]
    range: {above: -100%, below: 100%}
    depends_on: [scenario_set]
    source: *earned_rate
    reading: Each portfolio's surplus is discounted at its own rates before the portfolios are added.

  aggregation:
    title: What is added across portfolios
    unit: choice
    choices: {surplus: "Surplus, year by year", scores: Each portfolio's scores}
    default: surplus
    source: &step7
      {document: academy-1999, at: "Appendix I, step 7",
       also: {document: lr027-2025, at: "Appendix 1a, step 7",
       also: {document: naic-2026-01, at: "Appendix 1a, step 7"}}}

  short_set_surplus:
    title: Statutory surplus of further products, on the 12-scenario set
    unit: money
    basis: post-tax
    axes: [scenario, year]
    optional_axes: [portfolio]
    depends_on: [scenario_set]
    note: Only for a company that uses both sets. One that uses only the 12 gives them as surplus.
    source:
      {document: academy-1999, at: "Recommendation, on the two scenario sets",
       also: {document: lr027-2025, at: "Appendix 1, on the two scenario sets"}}

  short_set_treasury_rate:
    title: One-year Treasury rate on the 12-scenario set
    unit: ratio
    axes: [scenario, year]
    range: {above: -100%, below: 100%}
    source: *step4

  short_set_naer:
    title: Net asset earned rate on the 12-scenario set
    unit: ratio
    axes: [scenario, year]
    range: {above: -100%, below: 100%}
    source: *earned_rate

  reserve:
    title: Statutory reserve of the tested business, at the start of the projection
    unit: money
    range: {above: 0}
    note: With any asset adequacy, voluntary and state-required amounts.
    source: {document: naic-slides-2025-10, at: Slide 6, also: {document: academy-1999, at: "Recommendation, paragraph (a)"}}

  year_end_reserve:
    title: Statutory reserve of the tested business, at year-end
    unit: money
    range: {at_least: 0}
    note: Only where the projection starts before 31 December.
    source: &as_of_date
      {document: academy-1999, at: "Recommendation, paragraph (a)",
       also: {document: lr027-2025, at: "Appendix 1, paragraph (a)"}}

  phase_in_elected:
    title: The company phases in the new Phase I scenarios
    unit: flag
    default: no
    source: &phase_in
      {document: naic-2026-01, at: "Appendix 1a, step 8", earlier: absent,
       also: {document: naic-2025-10, at: "Appendix 1a, step 8",
       also: {document: acli-2025-09, at: Recommendation 1.b}}}

  phase_in_old_rbc:
    title: Phase I amount on the old basis, at the year-end before the change
    unit: money
    basis: post-tax
    source: *phase_in

  phase_in_recaptured_rbc:
    title: Phase I amount on the old basis, of ceded business that is to be recaptured
    unit: money
    basis: post-tax
    default: 0
    note: The amount on the new basis must include that business too.
    source: *phase_in

  phase_in_new_rbc:
    title: Phase I amount on the new basis, at the year-end before the change
    unit: money
    basis: post-tax
    depends_on: [scenario_set, metric, cte_level, discount_method, voluntary_reserve_factor]
    source: *phase_in

parameters:
  scenario_set:
    title: Phase I scenarios
    unit: choice
    choices:
      airg-1999: Academy generator of 1999
      airg-2014: Academy generator of 2014
      goes: NAIC generator (GOES)
      proprietary: The company's own generator
    value: airg-1999
    note: It selects among a filing's runs, and sets how many scenarios there must be.
    source: {document: academy-1999, at: "Appendix I, step 2"}

  full_set_size:
    title: Scenarios in each full set
    unit: count
    axes: [generator]
    labels: [airg-1999, airg-2014, goes, proprietary]
    range: {at_least: 1, at_most: 100000}
    value: {airg-1999: 50, airg-2014: 200, goes: 200, proprietary: 200}
    source: &step2
      {document: academy-1999, at: "Appendix I, step 2",
       also: {document: lr027-2025, at: "Appendix 1a, step 2",
       also: {document: naic-2026-01, at: "Appendix 1a, step 2"}}}
    reading: The rank weights are built for 200 scenarios, so a company's own set must have 200 too.

  short_set_size:
    title: Scenarios in each short set
    unit: count
    axes: [generator]
    labels: [airg-1999, airg-2014, goes, proprietary]
    range: {at_least: 3, at_most: 100000}
    value: {airg-1999: 12}
    source: {document: academy-1999, at: "Appendix I, step 2"}

  generator_horizon:
    title: Years of rates that each generator gives
    unit: count
    axes: [generator]
    labels: [airg-1999, airg-2014, goes, proprietary]
    range: {at_least: 1, at_most: 200}
    value: {airg-1999: 30, airg-2014: 30, goes: 100, proprietary: 30}
    source: &horizon
      {document: academy-1999, at: "Appendix I, consideration 6",
       also: {document: lr027-2025, at: "Appendix 1a, consideration 6",
       also: {document: naic-2026-01, at: "Appendix 1a, consideration 6"}}}
    reading: No text gives a horizon for a company's own generator. It is taken as the shortest.

  metric:
    title: Phase I metric
    unit: choice
    choices: {ranks: Weighted ranks, cte: Mean of the tail (CTE)}
    value: ranks
    note: With ranks, the short set has a rule of its own.
    source: &step6
      {document: academy-1999, at: "Appendix I, step 6",
       also: {document: lr027-2025, at: "Appendix 1a, step 6",
       also: {document: naic-2026-01, at: "Appendix 1a, step 6"}}}

  rank_weights:
    title: Weight of each rank
    unit: ratio
    axes: [rank]
    range: {at_least: 0, at_most: 100%}
    adds_to: 100%
    value:
      {5: 2%, 6: 4%, 7: 6%, 8: 8%, 9: 10%, 10: 12%, 11: 16%,
       12: 12%, 13: 10%, 14: 8%, 15: 6%, 16: 4%, 17: 2%}
    source: *step6
    reading: The 50 scenarios are the worst of 200, so the same ranks serve for either count.

  short_set_rank_weights:
    title: Weight of each rank, on the short set
    unit: ratio
    axes: [rank]
    range: {at_least: 0, at_most: 100%}
    adds_to: 100%
    value: {2: 50%, 3: 50%}
    source: {document: academy-1999, at: "Appendix I, step 6(b)"}

  worst_score_share:
    title: Least share of the worst score, on the short set
    unit: ratio
    range: {at_least: 0, at_most: 100%}
    value: 50%
    source: {document: academy-1999, at: "Appendix I, step 6(b)"}

  cte_level:
    title: Phase I CTE level
    unit: ratio
    range: {at_least: 0, below: 100%}
    value: 90%
    note: Read only where the metric is cte.
    source: &academy {document: academy-2014, at: Line (39), earlier: absent}

  discount_method:
    title: Phase I discounting
    unit: choice
    choices:
      treasury: Treasury rates
      naer: Net asset earned rate (NAER)
      direct_iteration: Direct iteration
    value: treasury
    source: *step4

  treasury_multiple:
    title: Multiple of the after-tax Treasury rate
    unit: ratio
    range: {at_least: 0, at_most: 200%}
    value: 105%
    source: *step4

  score_floored:
    title: A score is at least zero
    unit: flag
    value: yes
    source: {document: naic-slides-2025-10, at: Slide 7, also: {document: academy-1999, at: "Appendix I, step 5"}}
    reading: >-
      The instructions state no floor. But surplus starts at zero, and the field test's quartiles
      of exactly 0.000% show one in use. With no, a scenario that is always in surplus scores below
      zero.

  phase_in_schedule:
    title: Share of the Phase I phase-in amount taken off, by year
    unit: ratio
    axes: [filing.valuation_year]
    range: {at_least: 0, at_most: 100%}
    value: {}
    source:
      {document: academy-1999, at: "Appendix I, which has no phase-in",
       also: {document: lr027-2025, at: "Appendix 1a, which has no phase-in"}}

  phase_in_amount_floored:
    title: The Phase I phase-in amount is at least zero
    unit: flag
    value: yes
    source: *phase_in
    reading: >-
      The amount is the excess of the new figure over the old, taken to be zero where the new is
      less. With no, a fall in capital is phased in too.

rules:
  discount_rate:
    title: Discount rate
    unit: ratio
    axes: [scenario, year]
    formula: treasury_multiple * (1 - tax.rate) * treasury_rate
    exceptions:
      - {when: "discount_method != 'treasury'", formula: naer, source: *earned_rate}
    source: *step4

  pooled_surplus:
    title: Surplus of all portfolios
    unit: money
    axes: [scenario, year]
    formula: sum(surplus, portfolio)
    source: *step7

  discount_factor:
    title: Discount factor to each year-end
    unit: ratio
    axes: [scenario, year]
    formula: running_product(1 / (1 + hold_last(discount_rate, pooled_surplus, year)), year)
    source: *step4
    reading: Where surplus runs longer than the rates, the last rate is held.

  rates_by_portfolio:
    title: Each portfolio is discounted at its own earned rates
    unit: flag
    formula: discount_method == 'naer' and provided(portfolio_naer)
    source: *earned_rate

  portfolio_discounted_surplus:
    title: Present value of each portfolio's surplus, at its own rates
    unit: money
    axes: [scenario, year, portfolio]
    formula: surplus * given(discount_factor, naer = portfolio_naer)
    source: *earned_rate

  discounted_surplus:
    title: Present value of the surplus at each year-end
    unit: money
    axes: [scenario, year]
    formula: pooled_surplus * discount_factor
    exceptions:
      - {when: rates_by_portfolio, formula: "sum(portfolio_discounted_surplus, portfolio)", source: *earned_rate}
    source: *step4

  deficiency:
    title: Greatest present value of a deficit
    unit: money
    axes: [scenario]
    formula: -lowest(discounted_surplus, year)
    source: *step4

  pooled_score:
    title: Score of one path of surplus
    unit: money
    axes: [scenario]
    formula: Max(0, deficiency)
    exceptions:
      - {when: not score_floored, formula: deficiency}
    source: &step5
      {document: academy-1999, at: "Appendix I, step 5",
       also: {document: lr027-2025, at: "Appendix 1a, step 5",
       also: {document: naic-2026-01, at: "Appendix 1a, step 5"}}}

  score:
    title: C-3 score of each scenario
    unit: money
    basis: post-tax
    axes: [scenario]
    formula: pooled_score
    exceptions:
      - when: aggregation == 'scores' and rates_by_portfolio
        formula: sum(given(pooled_score, discounted_surplus = portfolio_discounted_surplus), portfolio)
        source: *step7
      - when: aggregation == 'scores'
        formula: sum(given(pooled_score, pooled_surplus = surplus), portfolio)
        source: *step7
    source: *step5

  counted_score:
    title: Score as it counts
    unit: money
    axes: [scenario]
    formula: Max(0, score)
    exceptions:
      - {when: not score_floored, formula: score}
    source: *step5
    note: The floor also holds for scores that a company supplies, as under direct iteration.

  scenario_count:
    title: Scenarios that were run
    unit: count
    formula: count(score, scenario)
    source: *step2

  full_count:
    title: Scenarios in the version's full set
    unit: count
    formula: lookup(full_set_size, scenario_set, generator)
    source: *step2

  short_count:
    title: Scenarios in the version's short set, if it has one
    unit: count
    formula: lookup(short_set_size, scenario_set, generator, 0)
    source: {document: academy-1999, at: "Appendix I, step 2"}

  weighted_score:
    title: Weighted average of the ranked scores
    unit: money
    formula: sum(rank_weights * ranked(counted_score, labels(rank_weights, rank), scenario), rank)
    source: *step6

  short_set_score:
    title: Result on the 12-scenario set
    unit: money
    formula: >-
      Max(sum(short_set_rank_weights * ranked(counted_score, labels(short_set_rank_weights, rank),
      scenario), rank), worst_score_share * highest(counted_score, scenario))
    source: &short_set {document: academy-1999, at: "Appendix I, step 6(b)"}

  set_charge:
    title: Charge on one set of scenarios
    unit: money
    basis: post-tax
    formula: weighted_score
    exceptions:
      - when: metric == 'cte'
        formula: tail_mean(counted_score, cte_level, scenario, tail.boundary)
        source: *academy
      - {when: scenario_count == short_count, formula: short_set_score, source: *short_set}
    source: *step6

  further_score:
    title: C-3 score of the further products, in each of the 12 scenarios
    unit: money
    basis: post-tax
    axes: [scenario]
    formula: >-
      given(score, surplus = short_set_surplus, treasury_rate = short_set_treasury_rate,
      naer = short_set_naer, rates_by_portfolio = no)
    source: *step5

  short_set_charge:
    title: Charge on further products on the 12-scenario set
    unit: money
    basis: post-tax
    formula: given(short_set_score, score = further_score)
    source: *short_set

  charge:
    title: Phase I charge at the start of the projection
    unit: money
    basis: post-tax
    formula: set_charge
    exceptions:
      - when: available(short_set_surplus)
        formula: set_charge + short_set_charge
        source: {document: academy-1999, at: "Appendix I, step 7"}
        reading: Products on the two sets are charged apart, and the charges are added.
    source: *step6

  c3_factor:
    title: Phase I C-3 factor
    unit: ratio
    formula: charge / reserve
    source: *as_of_date

  year_end_charge:
    title: Phase I charge at year-end
    unit: money
    basis: post-tax
    formula: charge
    exceptions:
      - when: provided(year_end_reserve)
        formula: c3_factor * year_end_reserve
        reading: All the tested business is taken as one group.
    source: *as_of_date

  phase_in_share:
    title: Share of the phase-in amount taken off at this date
    unit: ratio
    formula: >-
      If(count(phase_in_schedule, filing.valuation_year) > 0 and phase_in_elected,
      lookup(phase_in_schedule, year_of(filing.valuation_date), filing.valuation_year, 0), 0)
    source: *phase_in
    reading: In a year that the schedule does not list, nothing is taken off.

  phase_in_amount:
    title: Phase-in amount
    unit: money
    basis: post-tax
    formula: Max(0, phase_in_new_rbc - (phase_in_old_rbc + phase_in_recaptured_rbc))
    exceptions:
      - when: not phase_in_amount_floored
        formula: phase_in_new_rbc - (phase_in_old_rbc + phase_in_recaptured_rbc)
    source: *phase_in

  rbc:
    title: Phase I RBC after tax
    unit: money
    basis: post-tax
    formula: year_end_charge
    exceptions:
      - when: phase_in_share > 0
        formula: Max(0, year_end_charge - phase_in_share * phase_in_amount)
        source: *phase_in
        reading: The phase-in cannot take the charge below zero.
    source: *as_of_date

checks:
  score_can_be_computed:
    title: Scores come from paths of surplus
    formula: discount_method != 'direct_iteration'
    guards: [score]
    severity: blank
    message: >-
      Under direct iteration the company's own model solves for each scenario's score. Give the
      scores in the filing, by scenario and after tax.
    source: {document: vm-21, at: Section 4.B.4, earlier: absent}

  count_fits_either_set:
    title: Where there are two sets, the scenarios are one of them
    formula: short_count == 0 or scenario_count == full_count or scenario_count == short_count
    guards: [set_charge]
    severity: error
    message: >-
      Phase I on the scenario set {scenario_set} takes {full_count} or {short_count} scenarios, and
      the filing has {scenario_count}. Give each set's results in a run of their own, with when:
      phase1.scenario_set.
    source: {document: academy-1999, at: "Appendix I, step 2"}

  count_fits_the_set:
    title: Where there is one set, the scenarios are that set
    formula: >-
      short_count > 0 or scenario_count == full_count
      or (scenario_set == 'proprietary' and metric == 'cte')
    guards: [set_charge]
    severity: error
    message: >-
      Phase I on the scenario set {scenario_set} takes {full_count} scenarios, and the filing has
      {scenario_count}. Give each set's results in a run of their own, with when:
      phase1.scenario_set.
    source: *step2

  further_products_fit_the_short_set:
    title: Further products are on the short set
    formula: count(further_score, scenario) == short_count
    guards: [short_set_charge]
    severity: error
    message: >-
      phase1.short_set_surplus does not fit the scenario set {scenario_set}, whose short set has
      {short_count} scenarios. Give it only in the run for a set that has a short one.
    source: {document: academy-1999, at: "Appendix I, step 2"}

  rates_run_long_enough:
    title: Rates are held only past the generator's horizon
    formula: >-
      count(discount_rate, year)
      >= Min(count(pooled_surplus, year), lookup(generator_horizon, scenario_set, generator))
    guards: [discount_factor]
    severity: warning
    message: >-
      The Phase I rates (phase1.treasury_rate or phase1.naer) end before the surplus does, and
      before the generator's horizon. The last rate is held. Give the rates for every year.
    source: *horizon

  phase_in_is_offered:
    title: The phase-in is elected only where it is offered
    formula: not phase_in_elected or phase_in_share > 0
    guards: [rbc]
    severity: warning
    message: >-
      phase1.phase_in_elected is ignored, because the version has no phase-in at this valuation
      date.
    source: *phase_in
