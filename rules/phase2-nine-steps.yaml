format: 1
module: phase2
title: C-3 Phase II, the nine-step method
description: >-
  The rule before variable annuity reform: a tail of after-tax asset requirements, with the Standard
  Scenario as a floor, less reported reserves.
needs: [lr027-factors]

inputs:
  scenario_asset_requirement:
    title: Total asset requirement of each scenario, after tax
    unit: money
    basis: post-tax
    axes: [scenario]
    depends_on: [scenario_set]
    note: The capital that the scenario needs, plus the starting reserve.
    source: {document: lr027-redline, at: "Calculation of the Total Asset Requirement, struck B and C"}

  scenario_asset_requirement_adjusted:
    title: Total asset requirement of each scenario, adjusted for what the model of hedging leaves out
    unit: money
    basis: post-tax
    axes: [scenario]
    depends_on: [scenario_set]
    note: Only for a company that models a future hedging strategy.
    source: &hedging {document: academy-2005, at: Appendix 10, also: {document: practice-note-2006, at: Q13.5}}

  working_reserve:
    title: Working reserve at the start of the projection
    unit: money
    note: A company that projects tax reserves directly gives its starting tax reserve here.
    source: {document: lr027-redline, at: Application of the Tax Adjustment}

  interest_rate_portion:
    title: Interest rate portion of the TAR
    unit: money
    basis: post-tax
    range: {at_least: 0}
    default: 0
    source: {document: academy-2014, at: "Line (37), step 2"}

  interest_risk_in_model:
    title: The scenario results include interest rate risk
    unit: flag
    default: yes
    note: With no, the interest rate portion was worked out apart, and step 2 takes nothing off.
    source: &apart {document: practice-note-2006, at: "Q12.2, and the NAIC's answer 13"}

  fixed_account_low:
    title: Low-risk reserves in fixed accounts, for interest rate risk by factors
    unit: money
    range: {at_least: 0}
    default: 0
    source: &proxy {document: practice-note-2006, at: Q12.1 and Q12.2}

  fixed_account_medium:
    {title: Medium-risk reserves in fixed accounts, unit: money, range: {at_least: 0}, default: 0, source: *proxy}

  fixed_account_high:
    {title: High-risk reserves in fixed accounts, unit: money, range: {at_least: 0}, default: 0, source: *proxy}

  prior_factor_rbc:
    title: RBC by factors on the same contracts, in the year before Phase II began
    unit: money
    range: {at_least: 0}
    note: The charges on the CARVM allowance and on living benefits. Only for the 2005 transition.
    source: &transition {document: practice-note-2006, at: "The NAIC's answers 13 to 19"}

  prior_statutory_reserve:
    title: Statutory reserve of the same contracts in that year
    unit: money
    range: {above: 0}
    source: *transition

  prior_tar:
    title: Last year's step 5, without the interest rate portion
    unit: money
    basis: post-tax
    source: {document: lr027-redline, at: "Smoothing and Transition Rules, step 4"}

parameters:
  tax_adjust_standard_scenario:
    title: A Standard Scenario amount that wins gets a tax adjustment
    unit: flag
    value: no
    source: {document: lr027-redline, at: "Standard Scenario, section I.A"}
    reading: >-
      The nine steps put the tax adjustment in step 1 and nowhere else, and they are followed. Four
      passages speak against that. The Standard Scenario's overview calls a winning amount the TAR
      before tax adjustment. The paragraph on the adjustment says how to find f under the Standard
      Scenario. The practice note's Q7.12 implies that either model needs one unless it projects
      tax reserves. And the NAIC's answer 18 added it to a winning amount for 2005. With yes, it is
      added.

  first_year_transition:
    title: Smoothing follows the transition rule of year-end 2005
    unit: flag
    value: no
    note: No version is for 2005. Set this and phase2.tax_adjust_standard_scenario to yes for it.
    source: *transition

  transition_weight:
    title: Weight of last year's ratio in the 2005 transition
    unit: ratio
    range: {at_least: 0, at_most: 100%}
    value: 80%
    source: *transition

rules:
  only_alternative_business:
    title: All the business is on the Alternative Method
    unit: flag
    formula: >-
      not (filed_behind('phase2.cte') or filed_behind('phase2.tax_adjustment') or filed('phase2.stochastic_tar')
      or filed('phase2.statutory_reserve') or filed('phase2.modelled_reserve')) and has_alternative_business
    source: {document: lr027-redline, at: "Calculation of the Total Asset Requirement, struck C"}

  modelled_reserve:
    title: Statutory reserve of any modelled contracts
    unit: money
    formula: statutory_reserve
    exceptions:
      - {when: only_alternative_business, formula: "0"}
    source: {document: lr027-redline, at: Reduction for Reported Statutory Reserves}

  unfloored_result:
    title: The scenario results as the filing gives them
    unit: money
    axes: [scenario]
    formula: scenario_result
    source: {document: lr027-redline, at: "Calculation of the Total Asset Requirement, struck C"}

  scenario_result:
    title: The results that the tail is taken from
    unit: money
    axes: [scenario]
    formula: scenario_asset_requirement
    source: {document: lr027-redline, at: "Calculation of the Total Asset Requirement, struck C"}

  unprojected_tax_reserve:
    title: Tax reserve that the projection leaves out
    unit: money
    formula: tax_reserve - working_reserve
    source: {document: lr027-redline, at: Application of the Tax Adjustment}

  cte_adjusted:
    title: CTE of the adjusted run
    unit: money
    basis: post-tax
    formula: tail_mean(scenario_asset_requirement_adjusted, cte_level, scenario, tail.boundary)
    source: *hedging

  cte:
    title: Phase II CTE
    unit: money
    basis: post-tax
    formula: plain_cte
    exceptions:
      - when: available(scenario_asset_requirement_adjusted)
        formula: plain_cte + hedge_error_factor * Max(0, cte_adjusted - plain_cte)
        source: *hedging
    source: {document: lr027-redline, at: "Calculation of the Total Asset Requirement, struck C"}

  stochastic_tar:
    title: Total Asset Requirement from the scenarios
    unit: money
    basis: post-tax
    formula: cte + tax_adjustment + included_alternative_tar + alternative_tax_adjustment
    exceptions:
      - {when: only_alternative_business, formula: included_alternative_tar + alternative_tax_adjustment}
    source: {document: academy-2014, at: "Line (37), step 1"}

  interest_by_factors:
    title: Interest rate risk of the fixed accounts, by the factors for fixed contracts
    unit: money
    basis: pre-tax
    formula: >-
      lr027.low_factor * fixed_account_low + lr027.medium_factor * fixed_account_medium
      + lr027.high_factor * fixed_account_high
    source: *proxy

  interest_portion:
    title: Interest rate portion, as given or by factors
    unit: money
    basis: post-tax
    formula: interest_rate_portion
    exceptions:
      - when: >-
          (available(fixed_account_low) or provided(fixed_account_medium) or provided(fixed_account_high))
          and not provided(interest_rate_portion)
        formula: interest_by_factors * (1 - tax.rate)
        source: *proxy
    source: {document: academy-2014, at: "Line (37), step 2"}

  stochastic_market_tar:
    title: Stochastic Total Asset Requirement without interest rate risk
    unit: money
    basis: post-tax
    formula: stochastic_tar - interest_portion
    exceptions:
      - {when: not interest_risk_in_model, formula: stochastic_tar, source: *apart}
    source: {document: academy-2014, at: "Line (37), step 2"}

  standard_scenario_amount:
    title: Standard Scenario amount of the modelled contracts
    unit: money
    basis: post-tax
    formula: standard.amount
    note: A filing may give this amount directly.
    source: {document: lr027-redline, at: "Standard Scenario, section III.B"}

  standard_scenario_inforce_ratio:
    title: Share of contracts in force at the Standard Scenario's worst duration
    unit: ratio
    range: {at_least: 0, at_most: 100%}
    formula: standard.inforce_ratio_at_worst
    source: {document: lr027-redline, at: Application of the Tax Adjustment}

  standard_scenario_tar:
    title: Standard Scenario amount of all contracts
    unit: money
    basis: post-tax
    formula: standard_scenario_amount + included_alternative_tar
    exceptions:
      - when: only_alternative_business and (provided(standard_scenario_amount) or filed('standard'))
        formula: standard_scenario_amount
        reading: >-
          With no modelled contracts, an amount that the filing gives can only be that of the
          Alternative Method business itself, so it is not added to that business's TAR.
      - {when: only_alternative_business, formula: included_alternative_tar}
    source: {document: lr027-redline, at: "Line (37), struck step 3, and Standard Scenario, I.A"}

  standard_scenario_tax_adjustment:
    title: Tax adjustment of the Standard Scenario amount
    unit: money
    basis: post-tax
    formula: >-
      given(tax_adjustment, runoff_share = standard_scenario_runoff_share)
      + alternative_tax_adjustment
    exceptions:
      - {when: only_alternative_business, formula: alternative_tax_adjustment}
    source: {document: lr027-redline, at: Application of the Tax Adjustment}

  standard_scenario_runoff_share:
    title: Share of contracts gone by the Standard Scenario's worst duration
    unit: ratio
    formula: If(unprojected_tax_reserve > 0, 1 - standard_scenario_inforce_ratio, 0)
    source: {document: lr027-redline, at: Application of the Tax Adjustment}

  market_tar:
    title: The greater of the two amounts
    unit: money
    basis: post-tax
    formula: Max(standard_scenario_tar, stochastic_market_tar)
    exceptions:
      - when: tax_adjust_standard_scenario and standard_scenario_tar > stochastic_market_tar
        formula: standard_scenario_tar + standard_scenario_tax_adjustment
        source: {document: lr027-redline, at: "Standard Scenario, section I.A"}
    source: {document: academy-2014, at: "Line (37), step 4"}

  tar:
    title: Total Asset Requirement
    unit: money
    basis: post-tax
    formula: market_tar + interest_portion
    source: {document: academy-2014, at: "Line (37), steps 4 and 6"}
    reading: It is taken before smoothing, as in the later methods.

  unsmoothed_tax_adjustment:
    title: Tax adjustment in the TAR, which the 2005 transition does not smooth
    unit: money
    basis: post-tax
    formula: stochastic_tar - given(stochastic_tar, tax_adjustment = 0, alternative_tax_adjustment = 0)
    exceptions:
      - {when: standard_scenario_tar > stochastic_market_tar, formula: market_tar - standard_scenario_tar}
    source: *transition

  transition_ratio:
    title: Last year's ratio in the 2005 transition
    unit: ratio
    formula: (prior_factor_rbc + prior_statutory_reserve) / prior_statutory_reserve
    exceptions:
      - when: provided(prior_cash_surrender_value) or provided(prior_smoothing_base)
        formula: (prior_factor_rbc + prior_statutory_reserve) / prior_smoothing_value
        reading: The instructions divided by the reserve. The NAIC encouraged cash value instead.
    source: *transition

  smoothed_tar:
    title: Total Asset Requirement after smoothing
    unit: money
    basis: post-tax
    formula: >-
      (prior_year_weight * prior_tar / prior_smoothing_value
      + (1 - prior_year_weight) * (tar - interest_portion) / smoothing_value) * smoothing_value
      + interest_portion
    exceptions:
      - when: first_year_transition
        formula: >-
          transition_weight * transition_ratio * smoothing_value
          + (1 - transition_weight) * (tar - interest_portion - unsmoothed_tax_adjustment)
          + interest_portion + unsmoothed_tax_adjustment
        source: *transition
    source: {document: lr027-redline, at: "Line (37), struck steps 5 and 6, and Smoothing"}

  rbc:
    title: Phase II RBC after tax
    unit: money
    basis: post-tax
    formula: Max(0, tar - reported_reserves)
    exceptions:
      - when: smooths
        formula: Max(0, smoothed_tar - reported_reserves)
    source: {document: academy-2014, at: "Line (37), step 7"}

  interest_rbc:
    title: Interest rate portion
    unit: money
    basis: pre-tax
    formula: Min(pre_tax_rbc, interest_portion / (1 - tax.rate))
    exceptions:
      - {when: provided(interest_rate_share), formula: pre_tax_rbc * interest_rate_share}
    source:
      {document: academy-2014, at: "Line (37), step 9",
       also: {document: practice-note-2006, at: "The NAIC's answer 1"}}
    reading: >-
      Step 9 lets the split differ from the portion in steps 2 and 6. Where the company gives no
      split of its own, that portion is used, up to the whole amount.

checks:
  adjusted_run_is_not_forgotten:
    title: A company with an adjusted run has one for this scenario set
    formula: >-
      available(scenario_asset_requirement_adjusted)
      or not filed('phase2.scenario_asset_requirement_adjusted')
    guards: [cte]
    severity: warning
    message: >-
      The filing has phase2.scenario_asset_requirement_adjusted for other runs only, so there is no
      hedge blend on the scenario set {scenario_set}.
    source: *hedging

  standard_scenario_filed:
    title: The filing has data for the Standard Scenario
    formula: filed('standard')
    guards: [standard_scenario_amount, standard_scenario_inforce_ratio]
    severity: blank
    message: Give this result of the Standard Scenario, or standard.contracts to work it out from.
    source: {document: lr027-redline, at: "Standard Scenario, section III.B"}
