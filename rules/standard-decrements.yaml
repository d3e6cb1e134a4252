format: 1
module: standard
title: The Standard Scenario, deaths, elections and lapses

axes:
  table_age: {title: Age in a mortality table}
  table_sex: {title: Sex in a table}
  purchase_age: {title: Age at which income starts, columns: [age]}
  payment: {title: Number of an annuity payment}
  situation: {title: Row of the lapse table}

tables:
  purchase_rates:
    title: Yearly income that a dollar buys, by age
    axis: purchase_age
    note: Only for contracts with an income benefit. The income is for ten years and then for life.
    source: &income {document: lr027-redline, at: "Standard Scenario, section III.D.9"}
    columns:
      income_male: {title: "From the income base, for a man", unit: ratio, range: &share {at_least: 0, at_most: 100%}}
      income_female: {title: "From the income base, for a woman", unit: ratio, range: *share}
      account_male: {title: "From the account, for a man", unit: ratio, range: *share}
      account_female: {title: "From the account, for a woman", unit: ratio, range: *share}

parameters:
  mortality:
    title: 1994 Variable Annuity MGDB mortality (Society of Actuaries)
    unit: ratio
    axes: [table_age, table_sex]
    range: *share
    labels: [male, female]
    value: {file: tables/mgdb-1994.csv}
    source: &deaths {document: lr027-redline, at: "Standard Scenario, section III.D.5"}

  annuitant_mortality:
    title: Annuity 2000 mortality (Society of Actuaries)
    unit: ratio
    axes: [table_age, table_sex]
    range: *share
    labels: [male, female]
    value: {file: tables/annuity-2000.csv}
    source: *income

  mortality_share:
    title: Share of the mortality table used up to age 95
    unit: ratio
    range: *share
    value: 80%
    source: *deaths

  grading_age:
    {title: Last age at which that share applies, unit: count, range: {at_least: 0, at_most: 115}, value: 95, source: *deaths}

  grading_step: {title: Rise in the share for each later year of age, unit: ratio, range: *share, value: 1%, source: *deaths}

  certain_years:
    {title: Years for which an elected income is certain, unit: count, range: {at_least: 1}, value: 10, source: *income}

  yearly_election_rate:
    title: Yearly rate of electing an income benefit that is in the money
    unit: ratio
    range: *share
    value: 15%
    source: &elections {document: lr027-redline, at: "Standard Scenario, section III.D.8"}

  lapse_table:
    title: Lapse rates
    unit: ratio
    axes: [situation]
    range: *share
    labels: [charged, uncharged, accumulation, in_money_charged, under_10, under_20, deeper]
    value:
      {charged: 5%, uncharged: 10%, accumulation: 0, in_money_charged: 3%, under_10: 7%,
       under_20: 5%, deeper: 2%}
    source: &lapses {document: lr027-redline, at: "Standard Scenario, section III.D.3 and Table II"}

  shallow_moneyness:
    {title: Moneyness under which the first lapse rate in the money applies, unit: ratio, range: *share, value: 10%, source: *lapses}

  deep_moneyness:
    {title: Moneyness from which the last applies, unit: ratio, range: *share, value: 20%, source: *lapses}

rules:
  ages:
    title: Ages in the mortality table
    unit: count
    axes: [table_age]
    formula: labels(mortality, table_age)
    source: *deaths

  graded_mortality:
    title: Mortality, graded to the whole table after age 95
    unit: ratio
    axes: [table_age, table_sex]
    formula: mortality * (mortality_share + grading_step * Max(0, ages - grading_age))
    source: *deaths

  death_rate:
    title: Rate of death
    unit: ratio
    axes: [contract, year]
    formula: lookup(graded_mortality, Min(highest(ages, table_age), attained_age), table_age, sex, table_sex)
    source: *deaths

  payments:
    title: Numbers of the payments of an annuity
    unit: count
    axes: [payment]
    formula: sequence(highest(ages, table_age), payment)
    source: *income

  annuitant_survival:
    title: Chance of living a year past each payment
    unit: ratio
    axes: [table_age, table_sex, payment]
    formula: >-
      running_product(1 - lookup(annuitant_mortality,
      labels(annuitant_mortality, table_age) + payments - 1, table_age, 1), payment)
    source: *income

  annuity:
    title: Price of one a year in advance, for ten years and then for life
    unit: ratio
    axes: [table_age, table_sex]
    formula: >-
      sum(If(payments <= certain_years, 1, previous(annuitant_survival, payments, 1))
      / (1 + discount_rate) ** (payments - 1), payment)
    source: *income

  first_chance:
    title: First year at whose end income can be elected
    unit: count
    axes: [contract]
    formula: If(living_benefit == 'income', benefit_year, first_election_year)
    source: *elections

  last_chance:
    title: Last year at whose end income can be elected
    unit: count
    axes: [contract]
    formula: Min(years_to_maturity, floor(last_election_year))
    source: *elections
    reading: A last election during a year is made at the year-end before it.

  electable:
    title: Income may be elected at the end of the year
    unit: flag
    axes: [contract, year]
    formula: income_guarantee > 0 and years >= first_chance and years <= last_chance
    source: *elections

  undrawn_income:
    title: Yearly income that the guarantee would buy if nothing were withdrawn
    unit: money
    axes: [contract, year]
    formula: >-
      If(electable, income_guarantee * (1 + living_roll_up_rate) ** years
      * lookup(stack(table_sex, 'male', income_male, 'female', income_female),
      attained_age + 1, purchase_age, sex, table_sex), 0)
    source: *income

  guaranteed_income:
    title: Yearly income that the guarantee buys
    unit: money
    axes: [contract, year]
    formula: undrawn_income * living_share_kept
    source: *income

  account_purchase_rate:
    title: Yearly income that a dollar of the account buys
    unit: ratio
    axes: [contract, year]
    formula: >-
      lookup(stack(table_sex, 'male', account_male, 'female', account_female),
      attained_age + 1, purchase_age, sex, table_sex)
    source: *income

  income_shortfall:
    title: How far the account falls short of buying that income
    unit: ratio
    axes: [contract, year]
    formula: If(guaranteed_income > 0, Max(0, tidy(1 - account_value * account_purchase_rate / guaranteed_income)), 0)
    source: &moneyness
      {document: lr027-redline, at: "Standard Scenario, section III.D.3",
       also: {document: practice-note-2006, at: Q9.7 and Q9.16}}

  income_in_the_money_ahead:
    title: An income benefit is in the money at this or a later election
    unit: flag
    axes: [contract, year]
    formula: >-
      remaining_highest(If(electable, undrawn_income - starting_value * index * account_purchase_rate, 0), year) > 0
    source: {document: lr027-redline, at: "Standard Scenario, Table III"}
    reading: >-
      This decides the withdrawals, so it is judged before withdrawals, fixed fees and top-ups.
      Withdrawals lower the benefit and the account alike.

  withdrawals_are_worth_more:
    title: Electing income would end a withdrawal benefit that is further in the money
    unit: flag
    axes: [contract, year]
    formula: >-
      remaining_sum(withdrawal_claim, year)
      > remaining_highest(If(electable, guaranteed_income / account_purchase_rate - account_value, 0), year)
    source:
      {document: lr027-redline, at: "Standard Scenario, section III.D.8",
       also: {document: practice-note-2006, at: Q9.6 and Q9.26}}
    reading: >-
      The withdrawal benefit is worth its claims from now on. The income benefit is worth the most
      that the account lacks to buy its income, at this or a later election. An accumulation benefit
      is not elected, so it stops no election.

  election_rate:
    title: Rate of electing income
    unit: ratio
    axes: [contract, year]
    formula: >-
      If(income_shortfall > 0 and not (several_benefits and withdrawals_are_worth_more),
      If(years == last_chance, 1, yearly_election_rate), 0)
    source:
      {document: lr027-redline, at: "Standard Scenario, section III.D.8",
       also: {document: practice-note-2006, at: Q9.26}}
    reading: An election turns on that year-end alone. Everyone left elects at the last chance.

  election_cost:
    title: Reserve for the income, less the account given up for it
    unit: money
    axes: [contract, year]
    formula: >-
      If(election_rate > 0, Max(0, guaranteed_income
      * lookup(annuity, attained_age + 1, table_age, sex, table_sex) - account_value), 0)
    source: *income

  withdrawals_ahead:
    title: Guaranteed withdrawals from this year on
    unit: money
    axes: [contract, year]
    formula: remaining_sum(guaranteed_withdrawal, year)
    source: *moneyness

  accumulation_shortfall:
    title: How far the account falls short of an accumulation benefit that falls due
    unit: ratio
    axes: [contract, year]
    formula: If(accumulation_claim > 0, accumulation_claim / guaranteed_accumulation, 0)
    source: *moneyness

  moneyness:
    title: How far the living benefits are in the money, looking ahead
    unit: ratio
    axes: [contract, year]
    formula: >-
      tidy(Max(If(withdrawals_ahead > 0, remaining_sum(withdrawal_claim, year) / withdrawals_ahead, 0),
      remaining_highest(Max(accumulation_shortfall, income_shortfall), year)))
    source: *moneyness
    reading: >-
      It looks from this year-end to maturity, and takes the deepest point of any benefit. The
      benefit of this year-end still counts, though it is paid before the lapse.

  accumulation_in_the_money:
    title: Where a contract is in the money, an accumulation benefit is
    unit: flag
    axes: [contract, year]
    formula: years <= accumulation_due
    exceptions:
      - {when: several_benefits, formula: "tidy(remaining_highest(accumulation_shortfall, year)) > 0"}
    source: *lapses

  charged:
    title: A surrender charge applies
    unit: flag
    axes: [contract, year]
    formula: years <= surrender_charge_years
    source: *lapses

  lapse_rate:
    title: Rate of lapse
    unit: ratio
    axes: [contract, year]
    formula: >-
      If(moneyness == 0,
      If(charged, lookup(lapse_table, 'charged', situation), lookup(lapse_table, 'uncharged', situation)),
      accumulation_in_the_money, lookup(lapse_table, 'accumulation', situation),
      charged, lookup(lapse_table, 'in_money_charged', situation),
      moneyness < shallow_moneyness, lookup(lapse_table, 'under_10', situation),
      moneyness < deep_moneyness, lookup(lapse_table, 'under_20', situation),
      lookup(lapse_table, 'deeper', situation))
    source: *lapses

  survival_rate:
    title: Rate of surviving the year
    unit: ratio
    axes: [contract, year]
    formula: 1 - death_rate
    source: *deaths

  closing_in_force:
    title: Share in force at the end of the year
    unit: ratio
    axes: [contract, year]
    formula: If(running, running_product(survival_rate * (1 - election_rate) * (1 - lapse_rate), year), 0)
    source: &thinning {document: practice-note-2006, at: Q9.9}
    reading: A contract still counts at the end of the year in which it matures.

  in_force:
    title: Share in force at the start of the year
    unit: ratio
    axes: [contract, year]
    formula: If(running, previous(closing_in_force, years, 1), 0)
    source: *thinning
