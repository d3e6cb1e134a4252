format: 1
title: C-3 risk-based capital for US life insurers (NAIC page LR027)

# A text is in force from the year or month under `dated`, and a draft only for the versions that
# encode it. With `earlier: unchanged`, it also stands as a later copy of the rule before that.
documents:
  lr027-2025:
    title: NAIC Life RBC Instructions, LR027, 2020 to 2025
    url: &materials
      https://content.naic.org/sites/default/files/call_materials/Joint-LifeRBC-VACRSG-2-11_Materials.pdf
    dated: 2020
    note: >-
      Read as the unchanged and deleted text of the redlines in the Life Risk-Based Capital (E)
      Working Group's materials for 11 February 2026.
  lr027-2024-notes:
    title: NAIC Life RBC Instructions for 2024, as summarised in the lifelib-products research notes
    dated: 2024
    earlier: unchanged
    note: The instructions themselves were not seen. Whatever rests on this is marked secondary.
  lr027-redline:
    title: NAIC Life RBC Instructions, LR027, redline for variable annuity reform
    dated: 2016
    earlier: unchanged
    note: >-
      Undated. Its struck and unchanged text is the rule of 2016, and its inserted text is a draft
      of the reform. It is the only copy seen of the instructions for lines 2 to 34, which are
      taken to stand in earlier and later years.
  naic-2015:
    title: NAIC, changes to Appendix 1a and Line (37) adopted for 2015
    dated: 2015
  academy-1999:
    title: American Academy of Actuaries, Phase I Report of the C-3 Subgroup, October 1999
    url: http://www.actuary.org/pdf/life/lrbc_october.pdf
    dated: 1999-10
    note: The instructions' Appendix 1a follows its Appendix I, step by step.
  academy-2014:
    title: American Academy of Actuaries, recommended approach for updating C-3 Phase I, May 2014
    dated: 2014-05
    earlier: unchanged
    note: It reproduces the nine steps of Line (37) and pages LR031 and LR033 as they then stood.
  study-manual:
    title: An actuarial study manual's table of the LR027 factors at 35% tax
    note: Known at second hand only. The low factors are confirmed by the redline.
  vm-21:
    title: NAIC Valuation Manual, VM-21
    url: &manual https://content.naic.org/sites/default/files/pbr_data_valuation_manual_current_edition.pdf
    dated: 2020
    earlier: unchanged
    note: The five-step draft refers to a revised Actuarial Guideline XLIII, which was not seen.
  vm-21-2026:
    title: NAIC Valuation Manual of 2026, VM-21
    url: *manual
    dated: 2026
  vm-22:
    title: NAIC Valuation Manual of 2026, VM-22
    url: *manual
    dated: 2026
  manual-2026:
    title: NAIC Valuation Manual of 2026
    url: *manual
    dated: 2026
  practice-note-2006:
    title: American Academy of Actuaries, practice note on C-3 Phase II, September 2006
    dated: 2006-09
  academy-2005:
    title: American Academy of Actuaries, recommended approach for variable products' RBC, June 2005
    url: http://www.actuary.org/pdf/life/c3_june05.pdf
    dated: 2005-06
  academy-generator:
    title: American Academy of Actuaries, scenario generator 7.1 and its documentation of 2005
  arwg:
    title: American Academy of Actuaries, draft reserve requirements for non-variable annuities
    draft: yes
    note: Undated. It is the work of the Annuity Reserves Work Group.
  vm-20:
    title: NAIC Valuation Manual, VM-20
    url: *manual
    dated: 2017
  vm-21-supplement:
    title: NAIC Annual Statement, VM-21 Supplement, proposed changes
    url: *materials
    dated: 2026
    note: Read in the Life Risk-Based Capital (E) Working Group's materials for 11 February 2026.
  apf-2025-14:
    title: NAIC Valuation Manual, Amendment Proposal Form 2025-14
    url: *materials
    dated: 2026
    note: Its unchanged text is that of the Valuation Manual of 2026.
  academy-2025-09:
    title: American Academy of Actuaries, letter on the GOES updates to C-3, 16 September 2025
    url: *materials
    dated: 2025-09
    draft: yes
  academy-correlation:
    title: American Academy of Actuaries, Correlation in Life Risk Based Capital
    url: https://actuary.org/wp-content/uploads/2025/05/Life-Presentation-LRBC-Correlation-4-24.pdf
    draft: yes
    note: &summarised The slides were not seen. They are known from the lifelib-products research notes.
  academy-alignment:
    title: American Academy of Actuaries, C-3 Alignment, Part III, 11 September 2025
    url: https://actuary.org/wp-content/uploads/2025/09/Life-Presentation-C3AlignmentUpdate.pdf
    dated: 2025-09
    draft: yes
    note: *summarised
  c3rules:
    title: A check of c3rules itself, which no instruction asks for
  naic-2025-07:
    title: NAIC RBC Proposal 2025-14-L, July 2025 exposure
    dated: 2025-07
    draft: yes
    note: >-
      Not seen. Rebuilt from the comment letters of September 2025 and from what the October
      exposure deletes.
  acli-2025-09:
    title: ACLI, letter on the July 2025 GOES capital exposures, 26 September 2025
    url: *materials
    dated: 2025-09
    draft: yes
  naic-2025-10:
    title: NAIC, C-3 Phase I and Phase II instructions exposed on 31 October 2025
    url: *materials
    dated: 2025-10
    draft: yes
  naic-minutes-2025-10:
    title: NAIC Life Risk-Based Capital (E) Working Group, minutes of 31 October 2025
    url: *materials
    dated: 2025-10
  naic-slides-2025-10:
    title: NAIC, GOES C3 Phase I and Phase II Considerations, 31 October 2025
    url: *materials
    dated: 2025-10
  naic-2025-17:
    title: NAIC RBC Proposal 2025-17-L, LR027 Appendix 1
    url: *materials
    dated: 2026
    draft: yes
  academy-2026-01:
    title: American Academy of Actuaries, letter on C-3 Phase I and Phase II Updates, January 2026
    url: *materials
    dated: 2026-01
    draft: yes
    note: The letter is dated 2025, a slip; it answers the exposure of October 2025.
  acli-2026-01:
    title: ACLI, letter and redline on the Fall 2025 GOES exposures, January 2026
    url: *materials
    dated: 2026-01
    draft: yes
    note: The letter is dated 2025, a slip; it answers the exposure of October 2025.
  naic-2026-01:
    title: NAIC, draft C-3 Phase I and Phase II instructions of 29 January 2026
    url: *materials
    dated: 2026-01
    draft: yes

# What run and compare show when no rule is named. A line with `when` is left out where that flag
# does not hold, or that input is not given. `better` says which way is good for the company.
headline:
  - {name: phase2.cte, when: lr027.has_modelled_annuities, better: lower}
  - {name: phase2.cte_standard_error, when: lr027.has_modelled_annuities}
  - {name: phase2.tail_scenarios_at_floor, when: lr027.has_modelled_annuities}
  - {name: phase2.stochastic_reserve, when: lr027.has_modelled_annuities, better: lower}
  - {name: vm21.phase_in_deduction, when: vm21.phase_in_applies}
  - {name: phase2.tar, when: lr027.has_variable_annuities, better: lower}
  - {name: phase2.tar_at_target, when: lr027.has_variable_annuities, better: lower}
  - {name: altm.tar, when: altm.contracts, better: lower}
  - {name: standard.amount, when: standard.contracts, better: lower}
  - {name: phase2.rbc, when: lr027.has_variable_annuities, better: lower}
  - {name: phase2.mta_rbc, when: phase2.specific_tax}
  - {name: phase2.mta_tar, when: phase2.specific_tax}
  - {name: phase2.disclosed_cte90_rbc, when: lr027.has_variable_annuities}
  - {name: phase2.disclosed_cte95_rbc, when: lr027.has_variable_annuities}
  - {name: phase2.disclosed_cte98_rbc, when: lr027.has_variable_annuities}
  - {name: phase1.rbc, when: lr027.has_phase1, better: lower}
  - {name: phase1.c3_factor, when: phase1.reserve, better: lower}
  - {name: lr027.line32, better: lower}
  - {name: lr027.line33, better: lower}
  - {name: lr027.line34, better: lower}
  - {name: lr027.line35, better: lower}
  - {name: lr027.line36, better: lower}
  - {name: lr027.line37, better: lower}
  - {name: lr027.line38, when: lr027.has_phase1}
  - {name: lr027.line39, when: lr027.has_phase1}
  - {name: lr039.line9_1, when: lr027.has_variable_annuities}
  - {name: lr039.line9_2, when: lr027.has_variable_annuities}
  - {name: bifurcated.below_threshold}
  - {name: lr031.acl, better: lower}
  - {name: lr033.tac, better: higher}
  - {name: lr035.negative_trend, when: lr035.is_made}
  - {name: lr034.action_level}
  - {name: lr034.rbc_ratio, better: higher}
  - {name: arwg.deterministic_reserve, better: lower}
  - {name: arwg.stochastic_reserve, better: lower}
  - {name: arwg.reported_reserve, better: lower}
  - {name: vm22.stochastic_reserve, better: lower}
  - {name: vm22.aggregate_reserve, better: lower}
  - {name: vm22.exclusion_ratio, when: vm22.exclusion_test, better: lower}
  - {name: vm22.may_be_excluded, when: vm22.exclusion_test}
  - {name: vm22.qualifies_for_exemption, when: vm22.statement_reserves}

# Names that play the same part in two texts. compare puts them on one line, and diff pairs them.
counterparts:
  arwg.deficiency: vm22.deficiency
  arwg.scenario_reserve: vm22.scenario_reserve
  arwg.best_efforts: vm22.cte_best_efforts
  arwg.hedge_provision: vm22.hedge_provision
  arwg.stochastic_reserve: vm22.stochastic_reserve
  arwg.reported_reserve: vm22.aggregate_reserve
  arwg.allocated_reserve: vm22.allocated_reserve

main_choices:
  - tax.rate
  - phase2.scenario_set
  - phase2.cte_level
  - phase2.scalar
  - phase2.excess_form
  - phase2.voluntary_reserve_factor
  - phase1.scenario_set
  - phase1.metric
  - phase1.discount_method

# What a study sums up. Weights are taken under the first version.
study:
  results:
    - {name: phase2.rbc, weight: phase2.statutory_reserve, when: lr027.has_variable_annuities}
    - {name: phase1.c3_factor, weight: phase1.reserve, when: lr027.has_phase1}
    - {name: lr034.rbc_ratio}
  weight: lr031.acl
  counts:
    - {name: phase2.at_floor, when: lr027.has_variable_annuities}
    - {name: lr027.at_factor_floor, when: lr027.has_phase1}
  level: lr034.action_level

demo: [ye2025, acli-2025-09, exposure-2025-10, exposure-2026-01]
current: ye2025

# What a blank filing and the workbench ask for. They add whatever else a version's results need.
business:
  variable-annuities:
    title: Variable annuities, modelled (Phase II)
    needs: [phase2.statutory_reserve]
    may_need: [phase2.inforce_ratio_at_worst, phase2.standard_scenario_amount,
               phase2.standard_scenario_inforce_ratio]
    optional:
      [phase2.cash_surrender_value, phase2.aspa, phase2.nonadmitted_dta, phase2.voluntary_reserve,
       phase2.excess_required_reserve, phase2.interest_rate_share, phase2.interest_rate_portion]
    names:
      [phase2.*, vm21.*, standard.*, bifurcated.*, phase2.fixed_account_*, phase2.*rbc, lr027.line35,
       lr027.line37]
  hedging:
    title: Future hedging in that model
    needs:
      [phase2.scenario_reserve_adjusted, phase2.scenario_asset_requirement_adjusted,
       phase2.hedge_error_factor]
    may_need: [phase2.scenario_reserve_after_tax_adjusted]
    names: [phase2.*_adjusted]
    part_of: [variable-annuities]
  specific-tax:
    title: Tax in that model's projection
    needs: [phase2.scenario_reserve_after_tax]
    choices: {phase2.tax_method: str}
    names: [phase2.projected_tax_reserve]
    part_of: [variable-annuities]
  alternative-method:
    title: Variable annuities on the Alternative Method
    needs: [phase2.alternative_tar, phase2.alternative_reserve]
    optional: [phase2.interest_rate_share, phase2.interest_rate_portion]
    names:
      [phase2.alternative_*, altm.*, standard.*, phase2.standard_scenario_amount,
       phase2.fixed_account_*, phase2.*rbc, lr027.line35,
       lr027.line37]
  fixed-annuities:
    title: Fixed annuities and single premium life, tested (Phase I)
    needs: [phase1.surplus]
    optional:
      [phase1.reserve, phase1.aggregation, lr027.tested_low, lr027.tested_medium, lr027.tested_high]
    names: [phase1.*, lr027.tested_*, lr027.line33]
  other-reserves:
    title: Other life and annuity reserves, charged by factors
    optional:
      [lr027.other_low, lr027.other_medium, lr027.other_high, lr027.indexed_low,
       lr027.indexed_medium, lr027.indexed_high]
    names: [lr027.other_*]
  smoothing:
    title: Smoothing of Phase II with last year
    needs: [phase2.smoothing_elected]
    choices: {phase2.smoothing_elected: "yes"}
    may_need: [phase2.cash_surrender_value]
    optional: [phase2.smoothed_last_year, phase2.hedging_changed, phase2.smoothing_approved]
    names: [phase2.prior_*, phase2.smoothing_*, phase2.reported_last_year]
    part_of: [variable-annuities, alternative-method]
  phase2-phase-in:
    title: A phase-in of the Phase II amount
    needs: [phase2.phase_in_elected]
    choices: {phase2.phase_in_elected: "yes"}
    optional: [phase2.phase_in_recaptured_rbc]
    names: [phase2.phase_in_*]
    part_of: [variable-annuities, alternative-method]
  phase1-phase-in:
    title: A phase-in of the Phase I amount
    needs: [phase1.phase_in_elected]
    choices: {phase1.phase_in_elected: "yes"}
    optional: [phase1.phase_in_recaptured_rbc]
    names: [phase1.phase_in_*]
    part_of: [fixed-annuities]
  trend-test:
    title: Prior years, for the trend test
    needs: [lr035.prior_tac, lr035.prior_acl, lr035.third_prior_tac, lr035.third_prior_acl]
  reserve-phase-in:
    title: A phase-in of the VM-21 reserve
    needs: [vm21.opening_reserve_new, vm21.opening_reserve_old]
    choices: {vm21.phase_in_elected: "yes"}
    names: [vm21.excess_*_transaction]
    part_of: [variable-annuities]
  non-variable-annuities:
    title: Non-variable annuities, for the VM-22 reserve
    needs: [vm22.projected_assets, vm22.naer, vm22.starting_assets]
    optional:
      [vm22.cash_surrender_value, vm22.pimr, vm22.longevity_benefits, vm22.reserving_category,
       vm22.managed_together]
    names: [vm22.*]
every_company:
  title: The other risks, and capital
  optional: [lr033.avr, lr033.avr_used_in_testing, lr033.dividends_apportioned]
sizes:
  phase1.scenario: [phase1.full_count, phase1.short_count]
useful_ranges:
  phase2.scalar: [0%, 100%]
  phase2.cte_level: [70%, 99%]
  phase1.scalar: [0%, 150%]
  phase1.cte_level: [70%, 99%]
  tax.rate: [10%, 40%]
  phase2.voluntary_reserve_factor: [0%, 100%]
# Filings to start from, beside the example's own.
samples: [model-office/new-weak.yaml, model-office/new-strong.yaml, model-office/mature-strong.yaml]
sample_study: field-test

pages:
  - title: LR027, Interest Rate Risk and Market Risk
    note: Amounts are before tax. Lines 2 to 12 and 14 are counted in line 17, and not shown apart.
    lines:
      - {line: "1.1", name: lr027.opinion_unqualified, title: Unqualified actuarial opinion}
      - {line: "13", name: lr027.line13, title: "Tested, high risk, from company records"}
      - {line: "15", name: lr027.line15, title: "Tested, from company records"}
      - {line: "16", name: lr027.line16, title: Callable assets behind tested reserves}
      - {line: "17", name: lr027.line17, title: "Tested reserves, by factors"}
      - {line: 18 to 29, name: lr027.untested_amount, title: "Other reserves, by factors"}
      - {line: "30", name: lr027.line30, title: "Other, from company records"}
      - {line: "31", name: lr027.line31, title: Other callable assets}
      - {line: "32", name: lr027.line32, title: Interest rate risk by factors alone}
      - {line: "33", name: lr027.line33, title: Result of cash flow testing (Phase I)}
      - {line: "34", name: lr027.line34, title: Interest rate risk after testing}
      - {line: "35", name: lr027.line35, title: Interest rate risk of variable annuities}
      - {line: "36", name: lr027.line36, title: Total interest rate risk}
      - {line: "37", name: lr027.line37, title: Total market risk}
      - {line: "38", name: lr027.line38, title: "For information, Phase I on the 1999 basis"}
      - {line: "39", name: lr027.line39, title: "For information, Phase I on the 2014 basis"}
      - {line: "40", name: lr027.line40, title: "For information, Phase I on own scenarios"}

# A bridge takes all of a group from one filing or the other. A name goes to the first group that
# has it, and one that no group has stands alone.
data_groups:
  - title: Scenario results
    # With what was fixed for the same model run: its floor, its starting assets and its size.
    names:
      [phase2.scenario_*, phase2.inforce_ratio_at_worst, phase2.cash_surrender_value,
       phase2.working_reserve, phase2.cte, phase2.cte_best_efforts, phase2.cte_adjusted,
       phase2.cte_blended, phase2.cte_after_tax*, phase2.stochastic_reserve,
       phase2.interest_rate_portion, phase2.interest_rate_share, phase2.interest_risk_in_model,
       phase1.*surplus, phase1.*treasury_rate, phase1.*naer, phase1.score, phase1.aggregation,
       phase1.reserve, phase1.starting_assets, phase1.imr, phase1.avr_assets,
       phase1.asset_adequacy_reserve, phase1.*voluntary_reserve, phase1.excess_required_reserve,
       arwg.*, vm22.*, scenarios.*, estimate.*]
  - title: Hedging
    names: [phase2.hedge_error_factor, phase2.hedging_changed, standard.hedges]
  - title: Capital
    names: [lr033.*]
  - title: The other risks
    names: [lr031.*]
  - title: Date, elections and prior years
    names:
      [filing.valuation_date, "*.phase_in_*", phase2.prior_*, phase2.smooth*, phase2.tax_method,
       phase2.reported_last_year, phase1.discount_method,
       lr027.opinion_unqualified, lr027.testing_continued, lr035.*, vm21.opening_*,
       vm21.excess_*_transaction]
  - title: Reserves
    # With the contracts and the callable assets behind them.
    names:
      [phase2.*_reserve, phase2.reserve_before_phase_in, phase2.aspa, phase2.nonadmitted_dta,
       phase2.alternative_*, phase2.fixed_account_*, phase2.standard_scenario_amount,
       phase1.year_end_reserve, lr027.tested_*, lr027.other_*, lr027.indexed_*, lr027.line13,
       lr027.line15, lr027.line30, lr027.variable_annuity_reserve, lr027.*_assets,
       statement.*, standard.*, altm.*, vm21.*]

# With no filing to ask, a company is taken to have modelled business in both phases.
usual_inputs: [phase2.statutory_reserve, phase1.surplus]

# The formulas that diff and the site set side by side, where two versions differ in them.
compared_formulas:
  - {name: phase2.cte, down_to: [phase2.floored_reserve]}
  - name: phase2.rbc
    down_to: [phase2.cte, phase2.stochastic_reserve, phase2.tax_adjustment, phase2.standard_scenario_amount]
  - {name: phase1.score, down_to: [phase1.pooled_surplus]}
  - {name: phase1.rbc, down_to: [phase1.counted_score, phase1.score, phase1.short_set_score]}
  - {name: lr027.line34, down_to: [lr027.line16, lr027.line17, lr027.line32, lr027.line33]}
  - {name: lr031.acl, down_to: [lr031.after_covariance]}
  - name: lr031.after_covariance
    down_to: [lr031.c3a, lr031.c3c, lr031.credit_risk, lr031.equity_risk, lr031.business_risk]
  - {name: lr033.before_capital_notes}
  - {name: arwg.scenario_reserve, down_to: [arwg.deficiency]}
  - {name: arwg.stochastic_reserve, down_to: [arwg.scenario_reserve]}
  - {name: arwg.reported_reserve, down_to: [arwg.stochastic_reserve, arwg.deterministic_reserve]}

# What prove and check --prove go by.
proofs:
  starting_from:
    [phase1.score, phase1.further_score, vm22.scenario_reserve, vm22.scenario_reserve_adjusted,
     phase2.standard_scenario_amount,
     phase2.standard_scenario_inforce_ratio, altm.tar]
  ordinary:
    phase2.scenario_reserve: ["120,000,000", "80,000,000"]
    phase2.scenario_asset_requirement: ["120,000,000", "80,000,000"]
    phase2.statutory_reserve: 100,000,000
    phase2.tax_reserve: 100,000,000
    phase2.working_reserve: 100,000,000
    phase2.projected_tax_reserve: 80,000,000
    phase2.standard_scenario_amount: 100,000,000
    phase1.score: ["8,000,000", "0"]
    lr027.opinion_unqualified: "yes"
    lr027.tested_low: 1,000,000,000
    lr027.line33: 5,000,000
    lr031.c0: 1,000,000
    lr031.c1o: 4,000,000
    lr031.c1cs: 1,000,000
    lr031.c2: 2,000,000
    lr031.c3b: "0"
    lr031.c4a: 1,000,000
    lr031.c4b: "0"
    lr033.capital_and_surplus: 20,000,000
    vm22.scenario_reserve: ["120,000,000", "80,000,000"]
    # Where a version leaves one of these open, check --prove tries its claims at this value.
    phase1.scalar: 100%
    phase1.cte_level: 90%
    arwg.cte_level: 70%
  # Each exception is the regulation's own, and its company is synthetic.
  claims:
    - {title: Line 36 is not negative, rule: lr027.line36, at_least: "0"}
    - {title: Line 37 is not negative, rule: lr027.line37, at_least: "0"}
    - title: A worse Phase I scenario never lowers line 34
      rule: lr027.line34
      never_falls_with: phase1.score
    - title: A higher line 33 never lowers line 34
      rule: lr027.line34
      never_falls_with: lr027.line33
      exceptions:
        - &blank_line33
          versions:
            [ye2013, academy-2014, ye2016, va-reform-draft,
             ye2020, ye2025, exposure-2025-07, acli-2025-09, exposure-2025-10, academy-2026-01,
             acli-2026-01, acli-2026-01-bifurcated, exposure-2026-01, academy-correlation, alignment-2025-09]
          why: >-
            The page reads a zero on line 33 as no testing, and charges the factors in full. With
            any amount there, the charge can fall to half of that.
          company: {inputs: {lr027.opinion_unqualified: yes, lr027.tested_low: "1,000,000,000"}}
          between: [0, 1]
    - title: Above zero, a higher line 33 never lowers line 34
      rule: lr027.line34
      never_falls_with: lr027.line33
      assume: [line33 > 0]
    - title: Line 34 has no jump in line 33
      rule: lr027.line34
      no_jump_in: lr027.line33
      exceptions: [*blank_line33]
    - title: A worse scenario reserve never lowers Phase II
      rule: phase2.rbc
      never_falls_with: phase2.scenario_reserve
      exceptions:
        - versions:
            [va-reform-draft,
             ye2020, ye2025, exposure-2025-07, acli-2025-09, exposure-2025-10, academy-2026-01,
             acli-2026-01, exposure-2026-01, academy-correlation, alignment-2025-09]
          why: >-
            The additional standard projection amount is what the prescribed projections exceed CTE
            70 by. A worse scenario outside the far tail raises CTE 70, and so lowers that amount,
            while the reported reserve is taken to stay as it is.
          company:
            amounts_in: millions
            inputs:
              vm21.prescribed_projections_amount: 130
              phase2.statutory_reserve: 100
              phase2.tax_reserve: 100
          between: &worse_outside_the_far_tail
            - [150, 90, 90, 80, 80, 80, 80, 80, 80, 80]
            - [150, 100, 100, 80, 80, 80, 80, 80, 80, 80]
        - &worse_crosses_the_threshold
          versions: [acli-2026-01-bifurcated]
          why: &two_tiers >-
            A company under the threshold changes to another formula all at once, and that formula
            can ask for more or for less. This one is rebuilt from a comment letter.
          company: &at_the_threshold
            inputs:
              phase2.scenario_reserve: &one_bad_scenario
                [2.5e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8,
                 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8,
                 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8,
                 1e8, 1e8]
              phase2.statutory_reserve: 100,000,000
              phase2.tax_reserve: 110,000,000
              lr027.opinion_unqualified: yes
              lr031.c0: 1,000,000
              lr031.c1o: 0
              lr031.c1cs: 0
              lr031.c2: 0
              lr031.c3b: 0
              lr031.c4a: 0
              lr031.c4b: 0
              lr033.capital_and_surplus: 45,075,375.05
          between:
            - *one_bad_scenario
            - [2.6e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8,
               1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8,
               1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8, 1e8,
               1e8, 1e8]
    - title: With no prescribed projections, a worse scenario never lowers Phase II
      rule: phase2.rbc
      never_falls_with: phase2.scenario_reserve
      assume: [not provided(vm21.prescribed_projections_amount)]
      exceptions:
        - versions: [exposure-2025-07, exposure-2025-10, academy-2026-01, acli-2026-01]
          why: >-
            The charge is on the far tail's excess over CTE 70. A worse scenario between the two
            raises only CTE 70.
          company:
            amounts_in: millions
            inputs: {phase2.statutory_reserve: 100, phase2.tax_reserve: 100}
          between: *worse_outside_the_far_tail
        - *worse_crosses_the_threshold
    - title: A worse asset requirement never lowers Phase II
      rule: phase2.rbc
      never_falls_with: phase2.scenario_asset_requirement
      exceptions:
        - versions: [ye2013, academy-2014, ye2016]
          why: &runoff >-
            The tax adjustment rests on the share of contracts that have run off in the tail's
            scenarios. So it falls when the tail takes in, or gives up, scenarios with another share.
          company:
            amounts_in: millions
            inputs:
              phase2.inforce_ratio_at_worst: [0%, 100%]
              phase2.statutory_reserve: 100
              phase2.tax_reserve: 100
              phase2.working_reserve: 80
              phase2.standard_scenario_amount: 0
          between: [[110, 109], [110, 111]]
    - title: A worse scenario after tax never lowers Phase II
      rule: phase2.rbc
      never_falls_with: phase2.scenario_reserve_after_tax
      exceptions:
        - versions:
            [va-reform-draft,
             ye2020, ye2025, exposure-2025-07, acli-2025-09, exposure-2025-10, academy-2026-01,
             acli-2026-01, exposure-2026-01, academy-correlation, alignment-2025-09]
          why: *runoff
          company:
            amounts_in: millions
            inputs:
              phase2.tax_method: str
              phase2.scenario_reserve: [100, 100]
              phase2.inforce_ratio_at_worst: [0%, 100%]
              phase2.statutory_reserve: 100
              phase2.tax_reserve: 100
              phase2.projected_tax_reserve: 80
          between: [[110, 109], [110, 111]]
        - versions: [acli-2026-01-bifurcated]
          why: *runoff
          company:
            amounts_in: millions
            inputs:
              phase2.tax_method: str
              phase2.scenario_reserve: [100, 100]
              phase2.inforce_ratio_at_worst: [0%, 100%]
              phase2.statutory_reserve: 100
              phase2.tax_reserve: 100
              phase2.projected_tax_reserve: 80
              lr027.opinion_unqualified: yes
              lr031.c0: 0
              lr031.c1o: 0
              lr031.c1cs: 0
              lr031.c2: 0
              lr031.c3b: 0
              lr031.c4a: 0
              lr031.c4b: 0
              lr033.capital_and_surplus: 100
          between: [[110, 109], [110, 111]]
    - title: A higher Phase I level never lowers Phase I
      rule: phase1.rbc
      never_falls_with: phase1.cte_level
    - title: A higher Phase I scalar never lowers Phase I
      rule: phase1.rbc
      never_falls_with: phase1.scalar
    - title: A higher Phase II level never lowers Phase II
      rule: phase2.rbc
      never_falls_with: phase2.cte_level
      exceptions:
        - versions: [ye2013, academy-2014, ye2016]
          why: *runoff
          company:
            amounts_in: millions
            inputs:
              phase2.scenario_asset_requirement: &two_in_the_tail [111, 110, 90, 90, 90, 90, 90, 90, 90, 90]
              phase2.inforce_ratio_at_worst: &second_has_run_off [100%, 0%, 0%, 0%, 0%, 0%, 0%, 0%, 0%, 0%]
              phase2.statutory_reserve: 100
              phase2.tax_reserve: 100
              phase2.working_reserve: 80
              phase2.standard_scenario_amount: 0
          between: [80%, 90%]
        - versions:
            [va-reform-draft,
             ye2020, ye2025, exposure-2025-07, acli-2025-09, exposure-2025-10, academy-2026-01,
             acli-2026-01, exposure-2026-01, academy-correlation, alignment-2025-09]
          why: *runoff
          company:
            amounts_in: millions
            inputs:
              phase2.tax_method: str
              phase2.scenario_reserve: *two_in_the_tail
              phase2.scenario_reserve_after_tax: *two_in_the_tail
              phase2.inforce_ratio_at_worst: *second_has_run_off
              phase2.statutory_reserve: 100
              phase2.tax_reserve: 100
              phase2.projected_tax_reserve: 80
          between: [80%, 90%]
        - &level_crosses_the_threshold
          versions: [acli-2026-01-bifurcated]
          why: *two_tiers
          company:
            inputs:
              phase2.scenario_reserve: *one_bad_scenario
              phase2.statutory_reserve: 100,000,000
              phase2.tax_reserve: 110,000,000
              lr027.opinion_unqualified: yes
              lr031.c0: 1,000,000
              lr031.c1o: 0
              lr031.c1cs: 0
              lr031.c2: 0
              lr031.c3b: 0
              lr031.c4a: 0
              lr031.c4b: 0
              lr033.capital_and_surplus: 45,000,000
          between: [97.9%, 98%]
    - title: With no tax adjustment, a higher level never lowers Phase II
      rule: phase2.rbc
      never_falls_with: phase2.cte_level
      assume: [unprojected_tax_reserve <= 0]
      exceptions: [*level_crosses_the_threshold]
    - title: More asset risk never lowers the ACL
      rule: lr031.acl
      never_falls_with: lr031.c1o
      exceptions:
        - &risk_crosses_the_threshold
          versions: [acli-2026-01-bifurcated]
          why: *two_tiers
          company: *at_the_threshold
          between: [0, 1000000]
    - title: More stock risk never lowers the ACL
      rule: lr031.acl
      never_falls_with: lr031.c1cs
      exceptions: [*risk_crosses_the_threshold]
    - title: More insurance risk never lowers the ACL
      rule: lr031.acl
      never_falls_with: lr031.c2
      exceptions: [*risk_crosses_the_threshold]
    - title: More risk in affiliates never lowers the ACL
      rule: lr031.acl
      never_falls_with: lr031.c0
      exceptions:
        - versions: [acli-2026-01-bifurcated]
          why: *two_tiers
          company: *at_the_threshold
          between: [999999, 1000100]
    - title: More health credit risk never lowers the ACL
      rule: lr031.acl
      never_falls_with: lr031.c3b
      exceptions: [*risk_crosses_the_threshold]
    - title: More health business risk never lowers the ACL
      rule: lr031.acl
      never_falls_with: lr031.c4b
      exceptions: [*risk_crosses_the_threshold]
    - title: A higher line 37 never lowers the ACL
      rule: lr031.acl
      never_falls_with: lr027.line37
      exceptions:
        - &line37_crosses_the_threshold
          versions: [acli-2026-01-bifurcated]
          why: *two_tiers
          company:
            inputs:
              phase2.scenario_reserve: *one_bad_scenario
              phase2.statutory_reserve: 100,000,000
              phase2.tax_reserve: 100,000,000
              phase2.interest_rate_share: 50%
              lr027.opinion_unqualified: yes
              lr031.c0: 0
              lr031.c1o: 0
              lr031.c1cs: 0
              lr031.c2: 0
              lr031.c3b: 0
              lr031.c4a: 0
              lr031.c4b: 0
              lr033.capital_and_surplus: 55,535,025
          between: [41999999, 42000001]
    - title: Above zero, a higher line 36 never lowers the ACL
      rule: lr031.acl
      never_falls_with: lr027.line36
      assume: [lr027.line36 >= 0]
      exceptions: [*risk_crosses_the_threshold]
    - title: More business risk never lowers the ACL
      rule: lr031.acl
      never_falls_with: lr031.c4a
      exceptions:
        - *risk_crosses_the_threshold
        - versions: [academy-correlation]
          why: >-
            C-4a offsets operational risk dollar for dollar, and inside the root it adds less than a
            dollar. The summary of the proposal does not say whether that offset would change.
          company:
            amounts_in: millions
            inputs:
              lr027.opinion_unqualified: yes
              lr031.c0: 0
              lr031.c1o: 100
              lr031.c1cs: 0
              lr031.c2: 0
              lr031.c3b: 0
              lr031.c4b: 0
          between: [1000000, 2000000]
    - title: More capital never lowers the ratio
      rule: lr034.rbc_ratio
      never_falls_with: lr033.capital_and_surplus
      exceptions:
        - &capital_crosses_the_threshold
          versions: [acli-2026-01-bifurcated]
          why: *two_tiers
          company: *at_the_threshold
          between: [45075374, 45075376]
    - title: The ratio has no jump in capital
      rule: lr034.rbc_ratio
      no_jump_in: lr033.capital_and_surplus
      exceptions: [*capital_crosses_the_threshold]
    - title: Phase II has no jump in the reserve
      rule: phase2.rbc
      no_jump_in: phase2.statutory_reserve
      exceptions:
        - versions: [acli-2026-01-bifurcated]
          why: *two_tiers
          company: *at_the_threshold
          between: [99999999, 100000001]
    - title: Phase II has no jump in the tax reserve
      rule: phase2.rbc
      no_jump_in: phase2.tax_reserve
      exceptions:
        - versions: [acli-2026-01-bifurcated]
          why: *two_tiers
          company: *at_the_threshold
          between: [109999990, 110000010]
    - title: The ACL has no jump in line 37
      rule: lr031.acl
      no_jump_in: lr027.line37
      exceptions: [*line37_crosses_the_threshold]
    - title: The VM-22 stochastic reserve is at least the cash value
      rule: vm22.stochastic_reserve
      at_least: vm22.cash_surrender_value
    - title: A worse scenario never lowers the VM-22 reserve
      rule: vm22.aggregate_reserve
      never_falls_with: vm22.scenario_reserve
    - title: A higher level never lowers the VM-22 reserve
      rule: vm22.aggregate_reserve
      never_falls_with: vm22.cte_level
    - title: The VM-22 reserve has no jump in the cash value
      rule: vm22.aggregate_reserve
      no_jump_in: vm22.cash_surrender_value

# What a report and the workbench draw.
report:
  answer:
    - {name: lr034.rbc_ratio, title: The RBC ratio}
    - {name: lr027.line37, title: The charge for market risk (line 37), when: lr027.has_variable_annuities}
    - {name: lr027.line36, title: The charge for interest rate risk (line 36)}
    - {name: lr027.line33, title: The Phase I charge (line 33), when: lr027.has_phase1}
    - {name: arwg.reported_reserve, title: The reported reserve}
    - {name: vm22.aggregate_reserve, title: The aggregate reserve}
  summary:
    - {name: lr033.tac, title: Total Adjusted Capital}
    - {name: lr031.acl, title: Authorized Control Level (ACL)}
    - {name: lr034.rbc_ratio, title: RBC ratio}
    - {name: lr034.action_level}
    - {name: lr027.line34, title: "Line 34, interest risk after testing"}
    - {name: lr027.line35, title: "Line 35, interest risk of variable annuities"}
    - {name: lr027.line36, title: "Line 36, total interest risk"}
    - {name: lr027.line37, title: "Line 37, market risk"}
    - {name: arwg.reported_reserve}
    - {name: vm22.aggregate_reserve}
  explain: [lr027.line37, lr034.rbc_ratio]
  distributions:
    - title: Phase II scenario results, and each version's tail
      values: phase2.scenario_result
      weights: phase2.tail_weight
      level: phase2.cte_level
      mean: phase2.plain_cte
      error: phase2.cte_standard_error
      reserve: phase2.statutory_reserve
    - title: Phase I scores, and those that count
      values: phase1.counted_score
      mean: phase1.set_charge
  by_year:
    - title: The Phase II amount by year, if the phase-in is elected
      name: phase2.rbc
      when: lr027.has_variable_annuities
      schedule: phase2.phase_in_schedule
      set: {phase2.phase_in_elected: yes}
    - title: The Phase I amount by year, if the phase-in is elected
      name: phase1.rbc
      when: lr027.has_phase1
      schedule: phase1.phase_in_schedule
      set: {phase1.phase_in_elected: yes}
  disclosure_note: >-
    The figures for the actuarial memorandum of Line (37). The company must still write its reasons,
    its methods, and how it split interest from market risk.
  disclosures:
    - {name: phase2.tax_method, when: &va lr027.has_variable_annuities}
    - {name: phase2.total_rbc, when: *va}
    - {name: phase2.phase_in_share, when: *va}
    - {name: phase2.phased_rbc, when: *va}
    - {name: phase2.smoothing_applies, when: *va}
    - {name: phase2.rbc, when: *va}
    - {name: phase2.mta_rbc, when: phase2.specific_tax}
    - {name: phase2.mta_tar, when: phase2.specific_tax}
    - {name: phase2.alternative_rbc, when: *va}
    - {name: lr027.line35, when: *va}
    - {name: lr027.line37, when: *va}
    - {name: phase2.voluntary_reserve, when: *va}
    - {name: phase2.tail_scenarios_at_floor, when: &modelled lr027.has_modelled_annuities}
    - {name: phase2.disclosed_cte90_rbc, when: *va}
    - {name: phase2.disclosed_cte95_rbc, when: *va}
    - {name: phase2.disclosed_cte98_rbc, when: *va}
    - {name: phase2.unfloored_cte90_rbc, when: *modelled}
    - {name: phase2.unfloored_cte95_rbc, when: *modelled}
    - {name: phase2.unfloored_cte98_rbc, when: *modelled}
    - {name: lr039.line9_1, when: *va}
    - {name: lr039.line9_2, when: *va}

# Places where a source seems to be in error.
errata:
  - document: lr027-2024-notes
    at: Line (37), paragraph B.1
    note: The brackets of the formula do not balance. See phase2.scalar_covers_tax_term.
  - document: academy-2026-01
    at: The formula above its table
    note: It does not give the table's figures. See phase2.scalar_covers_voluntary_credit.
  - document: academy-2026-01
    note: It is dated January 2025, and answers an exposure of October 2025.
  - document: acli-2026-01
    note: It is dated January 2025, and answers an exposure of October 2025.
  - document: academy-2014
    at: The sentence on the authorized control level
    note: It leaves out C-2, which the paragraph above it names. C-2 is counted.
  - document: lr027-redline
    at: Inserted text, the disclosure under specific tax recognition
    note: It names CTE 98, where the rest of that draft has CTE 95.
  - document: lr027-2025
    at: Appendix 2, Table 2-8
    note: Its last column does not give its worked result. See altm.margin_ratio_at_nodes.
  - document: lr027-2025
    at: Appendix 1a, consideration 3
    note: >-
      It lacks the admission of some AVR assets that was adopted for 2015. See
      phase1.avr_assets_admitted.
  - document: apf-2025-14
    at: Table 6.9
    note: The factor for men of 91 with a roll-up is 113%, between 117% and 115%. It is kept.
  - document: vm-22
    at: Section 7.C.1
    note: The paragraph compares 48 reserves, and its guidance note 47. See vm22.largest_reserve.
  - document: vm-22
    at: Section 13
    note: Its preamble sets a floor that paragraph D.4 goes below. See vm22.allocation_basis.
  - document: academy-2025-09
    at: Option 1
    note: The text says year 50, and the demonstration uses year 30.
