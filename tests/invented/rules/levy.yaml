format: 1
module: levy
title: A levy on the worst storms

axes:
  storm: {title: Simulated storm, columns: [event]}
  year: {title: Year, first: 1}
  site: {title: Site}
  class: {title: Class of dyke}

inputs:
  loss: {title: Loss by storm, unit: money, basis: pre-tax, axes: [storm], depends_on: [model]}
  cover: {title: Insured share by storm, unit: ratio, axes: [storm], range: {at_least: 0, at_most: 1}}
  history: {title: Past losses, unit: money, axes: [storm, year], optional_axes: [site]}
  fund: {title: Fund already held, unit: money}
  rebate: {title: Rebate, unit: money, basis: post-tax, default: 0}
  insured: {title: The town is insured, unit: flag, default: no}
  dyke: {title: Class of dyke, unit: choice, choices: [earth, stone], default: earth}
  households: {title: Households, unit: count}

parameters:
  model: {title: Storm model, unit: choice, choices: [old, new], value: old, source: {document: act, at: s. 1}}
  level: {title: Tail level, unit: ratio, range: {at_least: 0, below: 1}, source: {document: act, at: s. 2}}
  share: {title: Share levied, unit: ratio, range: {at_least: 0, at_most: 2}, value: 50%, source: {document: act, at: s. 3}}
  tax: {title: Tax rate, unit: ratio, range: {at_least: 0, below: 1}, value: 20%, is_tax_rate: yes, source: {document: act, at: s. 4}}
  boundary: {title: Tail boundary, unit: choice, choices: [fractional, up, down], value: fractional, source: {document: act, at: s. 2}}
  loadings:
    title: Loading by class of dyke
    unit: ratio
    axes: [class]
    labels: [earth, stone]
    range: {at_least: 0, at_most: 2}
    value: {earth: 1, stone: 1/2}
    source: {document: act, at: s. 5}

rules:
  net_loss:
    title: Loss after insurance
    unit: money
    axes: [storm]
    formula: If(insured, loss * (1 - cover), loss)
    source: {document: act, at: s. 2}
  tail:
    title: Mean of the worst storms
    unit: money
    basis: pre-tax
    formula: tail_mean(net_loss, level, storm, boundary)
    source: {document: act, at: s. 2}
    reading: Worst means costliest.
  charge:
    title: Levy after tax
    unit: money
    basis: post-tax
    formula: Max(0, share * (tail - fund) * (1 - tax) - rebate)
    source: {document: act, at: s. 3}
  bill:
    title: Levy for each household
    unit: money
    formula: charge * lookup(loadings, dyke, class) / households
    source: {document: act, at: s. 5}
  lenient_charge:
    title: Levy at the median
    unit: money
    formula: given(charge, level = 50%)
    source: {document: act, at: s. 6}
  has_history:
    title: The town gives its history
    unit: flag
    formula: provided(history)
    source: {document: act, at: s. 7}
  worst_year:
    title: Worst year in any storm
    unit: money
    formula: highest(highest(sum(history, site), year), storm)
    source: {document: act, at: s. 7}

checks:
  enough_storms:
    title: There are at least two storms
    formula: count(loss, storm) >= 2
    guards: [tail]
    severity: error
    message: The model {model} needs at least two storms.
    source: {document: act, at: s. 1}
  fund_is_positive:
    title: The fund is not overdrawn
    formula: fund >= 0
    guards: [charge]
    severity: warning
    message: The fund is overdrawn, at {fund}.
    source: {document: act, at: s. 3}
  someone_lives_there:
    title: The town is not a single household
    formula: households != 1
    guards: [bill]
    severity: blank
    message: One household pays the whole levy.
    source: {document: act, at: s. 5}
