# A snapshot of the interface of release 227a69a.
# Written by scripts/pin_release.py. Do not edit.
functions:
  Comparison:
    evaluations: positional or keyword
    names: positional or keyword
  Error:
    message: positional or keyword
    mend: positional or keyword = ''
    place: positional or keyword = None
  Explanation:
    uses: positional or keyword = <factory>
    warnings: positional or keyword = <factory>
    at: positional or keyword = <factory>
  Result:
    evaluation: positional or keyword
  check:
    versions: positional or keyword = ()
    more_versions: variadic positional
    mutate: keyword-only = False
    progress: keyword-only = a function
    rulebook: keyword-only = None
  compare:
    filing: positional or keyword
    versions: positional or keyword
    more_versions: variadic positional
    show: keyword-only = ()
    set: keyword-only = None
    rulebook: keyword-only = None
  demo:
    show: keyword-only = ()
    set: keyword-only = None
    rulebook: keyword-only = None
  diff:
    a: positional or keyword
    b: positional or keyword
    rulebook: keyword-only = None
  docs:
    versions: positional or keyword = ()
    output: keyword-only
    rulebook: keyword-only = None
  example:
    folder: positional or keyword
    rulebook: keyword-only = None
  explain:
    filing: positional or keyword
    version: positional or keyword
    rule: positional or keyword
    depth: keyword-only = None
    at: keyword-only = None
    set: keyword-only = None
    rulebook: keyword-only = None
  load_filing:
    filing: positional or keyword
  report:
    filing: positional or keyword
    versions: positional or keyword
    more_versions: variadic positional
    output: keyword-only
    set: keyword-only = None
    rulebook: keyword-only = None
  run:
    filing: positional or keyword
    version: positional or keyword
    show: keyword-only = ()
    set: keyword-only = None
    record: keyword-only = None
    rulebook: keyword-only = None
  solve:
    filing: positional or keyword
    version: positional or keyword
    rule: positional or keyword
    for_: positional or keyword
    target: keyword-only = None
    match: keyword-only = None
    between: keyword-only = ()
    set: keyword-only = None
    rulebook: keyword-only = None
  study:
    folder: positional or keyword
    versions: positional or keyword
    more_versions: variadic positional
    show: keyword-only = ()
    weight: keyword-only = None
    set: keyword-only = None
    jobs: keyword-only = None
    scheduler: keyword-only = None
    progress: keyword-only = a function
    rulebook: keyword-only = None
  sweep:
    filing: positional or keyword
    version: positional or keyword
    rule: positional or keyword
    vary: positional or keyword
    set: keyword-only = None
    rulebook: keyword-only = None
  template:
    versions: positional or keyword
    more_versions: variadic positional
    output: keyword-only
    rulebook: keyword-only = None
  verify:
    record: positional or keyword
    filing: keyword-only = None
    rulebook: keyword-only = None
  versions:
    rulebook: keyword-only = None
  why:
    filing: positional or keyword
    a: positional or keyword
    b: positional or keyword
    rule: positional or keyword
    set: keyword-only = None
    orders: keyword-only = 100
    seed: keyword-only = 0
    rulebook: keyword-only = None
results:
  c3rules.load_filing('invented/golden_cases/example/filing.yaml'):
    outcome: returns
    attributes:
    - .company
    - .elections
    - .entries
    - .file
    - .selects
    methods: {}
  c3rules.load_filing('stepped.yaml'):
    outcome: raises c3rules.Error
    attributes:
    - .problems
    - .problems[].mend
    - .problems[].message
    - .problems[].place
    - .problems[].place.column
    - .problems[].place.detail
    - .problems[].place.file
    - .problems[].place.line
    - .problems[].place.lines
    - .problems[].place.width
    methods:
      .placed:
        place: positional or keyword
      .problems[].place.at:
        fragment: positional or keyword
      .problems[].place.excerpt: {}
  c3rules.demo(rulebook='invented'):
    outcome: returns
    attributes:
    - .missing
    - .results
    - .results[].assumed
    - .results[].missing
    - .results[].values
    - .results[].version
    - .results[].warnings
    - .values
    - .versions
    - .warnings
    methods:
      .__getitem__:
        name: positional or keyword
      .as_json: {}
      .results[].__contains__:
        name: positional or keyword
      .results[].__getitem__:
        name: positional or keyword
      .results[].as_json: {}
      .results[].axes:
        name: positional or keyword
  c3rules.example('copy', rulebook='invented'):
    outcome: returns a path
    attributes: []
    methods: {}
  c3rules.versions(rulebook='invented'):
    outcome: returns
    attributes:
    - '[].choices'
    - '[].extends'
    - '[].id'
    - '[].status'
    - '[].title'
    methods: {}
  c3rules.template('old', output='blank.yaml', rulebook='invented'):
    outcome: returns a path
    attributes: []
    methods: {}
  c3rules.run('invented/golden_cases/example/filing.yaml', 'old', rulebook='invented'):
    outcome: returns
    attributes:
    - .assumed
    - .missing
    - .values
    - .version
    - .warnings
    methods:
      .__contains__:
        name: positional or keyword
      .__getitem__:
        name: positional or keyword
      .as_json: {}
      .axes:
        name: positional or keyword
  c3rules.compare('invented/golden_cases/example/filing.yaml', 'old', 'new', rulebook='invented'):
    outcome: returns
    attributes:
    - .missing
    - .results
    - .results[].assumed
    - .results[].missing
    - .results[].values
    - .results[].version
    - .results[].warnings
    - .values
    - .versions
    - .warnings
    methods:
      .__getitem__:
        name: positional or keyword
      .as_json: {}
      .results[].__contains__:
        name: positional or keyword
      .results[].__getitem__:
        name: positional or keyword
      .results[].as_json: {}
      .results[].axes:
        name: positional or keyword
  c3rules.explain('invented/golden_cases/example/filing.yaml', 'old', 'levy.charge', rulebook='invented'):
    outcome: returns
    attributes:
    - .at
    - .formula
    - .kind
    - .remarks
    - .rule
    - .set_by
    - .source
    - .uses
    - .value
    - .warnings
    - .worked
    methods:
      .as_json: {}
  c3rules.diff('old', 'new', rulebook='invented'):
    outcome: returns
    attributes:
    - .changes
    - .changes[].after
    - .changes[].before
    - .changes[].kind
    - .changes[].name
    - .changes[].reaches
    - .versions
    methods:
      .as_json: {}
      .changes[].as_json: {}
  c3rules.why('invented/golden_cases/example/filing.yaml', 'old', 'new', 'levy.charge', rulebook='invented'):
    outcome: returns
    attributes:
    - .after
    - .before
    - .changes
    - .changes[].effect
    - .changes[].names
    - .changes[].standard_error
    - .changes[].title
    - .orders
    - .rule
    - .seed
    - .warnings
    methods:
      .as_json: {}
  ? c3rules.sweep('invented/golden_cases/example/filing.yaml', 'stepped.yaml', 'levy.charge', {'levy.share':'0:1:11'}, set={'levy.rebate':10}, rulebook='invented')
  : outcome: returns
    attributes:
    - .axes
    - .flats
    - .flats[].first
    - .flats[].last
    - .flats[].name
    - .flats[].value
    - .jumps
    - .jumps[].after
    - .jumps[].at
    - .jumps[].before
    - .jumps[].isolated
    - .jumps[].name
    - .jumps[].value
    - .points
    - .rule
    - .values
    - .warnings
    methods:
      .as_json: {}
  ? c3rules.solve('invented/golden_cases/example/filing.yaml', 'stepped.yaml', 'levy.charge', 'levy.share', target=30, rulebook='invented')
  : outcome: returns
    attributes:
    - .flats
    - .jumps
    - .jumps[].after
    - .jumps[].at
    - .jumps[].before
    - .jumps[].isolated
    - .jumps[].name
    - .jumps[].value
    - .name
    - .reached
    - .rule
    - .searched
    - .solution
    - .solutions
    - .status
    - .target
    - .warnings
    methods:
      .as_json: {}
  ? c3rules.study('company/field-test', 'ye2025', 'exposure-2025-10', jobs=1, set={'lr033.capital_and_surplus':9e6}, rulebook='rulebook')
  : outcome: returns
    attributes:
    - .companies
    - .companies[].assumed
    - .companies[].error
    - .companies[].file
    - .companies[].missing
    - .companies[].name
    - .companies[].values
    - .companies[].warnings
    - .companies[].weights
    - .counts
    - .failed
    - .moves
    - .moves[].after
    - .moves[].before
    - .moves[].companies
    - .moves[].version
    - .results
    - .results[].changes
    - .results[].changes[].average
    - .results[].changes[].count
    - .results[].changes[].lower_quartile
    - .results[].changes[].median
    - .results[].changes[].upper_quartile
    - .results[].changes[].weighted_average
    - .results[].levels
    - .results[].levels[].average
    - .results[].levels[].count
    - .results[].levels[].lower_quartile
    - .results[].levels[].median
    - .results[].levels[].upper_quartile
    - .results[].levels[].weighted_average
    - .results[].weight
    - .versions
    - .warnings
    methods:
      .as_json:
        names: keyword-only = False
  c3rules.report('invented/golden_cases/example/filing.yaml', 'old', 'new', output='report.html', rulebook='invented'):
    outcome: returns
    attributes:
    - .missing
    - .results
    - .results[].assumed
    - .results[].missing
    - .results[].values
    - .results[].version
    - .results[].warnings
    - .values
    - .versions
    - .warnings
    methods:
      .__getitem__:
        name: positional or keyword
      .as_json: {}
      .results[].__contains__:
        name: positional or keyword
      .results[].__getitem__:
        name: positional or keyword
      .results[].as_json: {}
      .results[].axes:
        name: positional or keyword
  c3rules.verify('town.json', filing='storms.yaml', rulebook='amended'):
    outcome: returns
    attributes:
    - .checked
    - .differences
    - .differences[].found
    - .differences[].kind
    - .differences[].name
    - .differences[].recorded
    - .engines
    - .moved_on
    - .moved_on[].found
    - .moved_on[].kind
    - .moved_on[].name
    - .moved_on[].recorded
    - .settings
    - .verified
    - .version
    methods:
      .as_json: {}
  c3rules.check('old', mutate=True, rulebook='invented'):
    outcome: returns
    attributes:
    - .lint
    - .mutation
    - .mutation.survivors
    - .mutation.survivors[].change
    - .mutation.survivors[].name
    - .mutation.survivors[].reason
    - .mutation.survivors[].set_by
    - .mutation.tried
    - .passed
    - .versions
    - .versions[].cases
    - .versions[].coverage
    - .versions[].coverage.rules
    - .versions[].coverage.rules_reached
    - .versions[].coverage.share
    - .versions[].coverage.sides
    - .versions[].coverage.sides_reached
    - .versions[].coverage.unreached
    - .versions[].failures
    - .versions[].version
    methods:
      .as_json: {}
  c3rules.check('unread.yaml', rulebook='invented'):
    outcome: returns
    attributes:
    - .lint
    - .lint[].mend
    - .lint[].message
    - .lint[].place
    - .lint[].place.column
    - .lint[].place.detail
    - .lint[].place.file
    - .lint[].place.line
    - .lint[].place.lines
    - .lint[].place.width
    - .mutation
    - .passed
    - .versions
    - .versions[].cases
    - .versions[].coverage
    - .versions[].coverage.rules
    - .versions[].coverage.rules_reached
    - .versions[].coverage.share
    - .versions[].coverage.sides
    - .versions[].coverage.sides_reached
    - .versions[].coverage.unreached
    - .versions[].failures
    - .versions[].version
    methods:
      .as_json: {}
      .lint[].place.at:
        fragment: positional or keyword
      .lint[].place.excerpt: {}
  c3rules.check('old', rulebook='amended'):
    outcome: returns
    attributes:
    - .lint
    - .mutation
    - .passed
    - .versions
    - .versions[].cases
    - .versions[].coverage
    - .versions[].coverage.rules
    - .versions[].coverage.rules_reached
    - .versions[].coverage.share
    - .versions[].coverage.sides
    - .versions[].coverage.sides_reached
    - .versions[].coverage.unreached
    - .versions[].failures
    - .versions[].failures[].case
    - .versions[].failures[].expected
    - .versions[].failures[].found
    - .versions[].failures[].place
    - .versions[].failures[].place.column
    - .versions[].failures[].place.detail
    - .versions[].failures[].place.file
    - .versions[].failures[].place.line
    - .versions[].failures[].place.lines
    - .versions[].failures[].place.width
    - .versions[].failures[].rule
    - .versions[].failures[].version
    - .versions[].version
    methods:
      .as_json: {}
      .versions[].failures[].place.at:
        fragment: positional or keyword
      .versions[].failures[].place.excerpt: {}
  c3rules.docs(output='site', rulebook='invented'):
    outcome: returns a path
    attributes: []
    methods: {}
commands:
  c3rules:
    --rulebook: one value = None
    --version: a flag = False
  c3rules demo:
    --show: several values = None
    --set: several values = None
    --json: a flag = False
    --rulebook: one value = None
  c3rules example:
    argument 1: positional, one value
    --json: a flag = False
    --rulebook: one value = None
  c3rules versions:
    --json: a flag = False
    --rulebook: one value = None
  c3rules template:
    argument 1: positional, several values
    --output: one value
    -o: one value
    --json: a flag = False
    --rulebook: one value = None
  c3rules run:
    argument 1: positional, one value
    argument 2: positional, one value
    --show: several values = None
    --set: several values = None
    --record: one value = None
    --json: a flag = False
    --rulebook: one value = None
  c3rules compare:
    argument 1: positional, one value
    argument 2: positional, several values
    --show: several values = None
    --set: several values = None
    --json: a flag = False
    --rulebook: one value = None
  c3rules explain:
    argument 1: positional, one value
    argument 2: positional, one value
    argument 3: positional, one value
    --depth: one value = None
    --at: several values = None
    --set: several values = None
    --json: a flag = False
    --rulebook: one value = None
  c3rules diff:
    argument 1: positional, one value
    argument 2: positional, one value
    --json: a flag = False
    --rulebook: one value = None
  c3rules why:
    argument 1: positional, one value
    argument 2: positional, one value
    argument 3: positional, one value
    argument 4: positional, one value
    --orders: one value = 100
    --seed: one value = 0
    --set: several values = None
    --json: a flag = False
    --rulebook: one value = None
  c3rules sweep:
    argument 1: positional, one value
    argument 2: positional, one value
    argument 3: positional, one value
    --vary: several values
    --output: one value = None
    -o: one value = None
    --csv: a flag = False
    --set: several values = None
    --json: a flag = False
    --rulebook: one value = None
  c3rules solve:
    argument 1: positional, one value
    argument 2: positional, one value
    argument 3: positional, one value
    --for: one value
    --target: one value = None
    --match: one value = None
    --between: one value = None
    --set: several values = None
    --json: a flag = False
    --rulebook: one value = None
  c3rules study:
    argument 1: positional, one value
    argument 2: positional, several values
    --show: several values = None
    --weight: one value = None
    --names: a flag = False
    --output: one value = None
    -o: one value = None
    --jobs: one value = None
    --scheduler: one value = None
    --set: several values = None
    --json: a flag = False
    --rulebook: one value = None
  c3rules report:
    argument 1: positional, one value
    argument 2: positional, several values
    --output: one value
    -o: one value
    --set: several values = None
    --json: a flag = False
    --rulebook: one value = None
  c3rules verify:
    argument 1: positional, one value
    --filing: one value = None
    --json: a flag = False
    --rulebook: one value = None
  c3rules check:
    argument 1: positional, several values = None
    --mutate: a flag = False
    --json: a flag = False
    --rulebook: one value = None
  c3rules docs:
    argument 1: positional, several values = None
    --output: one value
    -o: one value
    --json: a flag = False
    --rulebook: one value = None
  c3rules serve:
    argument 1: positional, one value = None
    --port: one value = 8027
    --rulebook: one value = None
outputs:
  c3rules demo --rulebook invented --json:
    status: 0
    keys:
    - .assumed
    - .assumed.NAME
    - .axes
    - .changed
    - .missing
    - .values
    - .values.NAME
    - .versions
    - .warnings
  c3rules example other-copy --rulebook invented --json:
    status: 0
    keys:
    - .filing
  c3rules versions --rulebook invented --json:
    status: 0
    keys:
    - .versions
    - .versions[].choices
    - .versions[].choices.NAME
    - .versions[].extends
    - .versions[].id
    - .versions[].status
    - .versions[].title
  c3rules template old -o blank.xlsx --rulebook invented --json:
    status: 0
    keys:
    - .file
  c3rules run storms.yaml old --set levy.share=1/3 --rulebook invented --json:
    status: 0
    keys:
    - .assumed
    - .assumed.NAME
    - .axes
    - .changed
    - .changed.NAME
    - .missing
    - .missing.NAME
    - .values
    - .values.NAME
    - .version
    - .warnings
  c3rules run storms.yaml old --show levy.net_loss --rulebook invented --json:
    status: 0
    keys:
    - .assumed
    - .assumed.NAME
    - .axes
    - .axes.NAME
    - .axes.NAME.storm
    - .changed
    - .missing
    - .values
    - .values.NAME
    - .version
    - .warnings
  c3rules compare storms.yaml old new --show levy.bill --show levy.net_loss --set levy.fund=1 --rulebook invented --json:
    status: 0
    keys:
    - .assumed
    - .assumed.NAME
    - .axes
    - .axes.NAME
    - .axes.NAME[].storm
    - .changed
    - .changed.NAME
    - .missing
    - .missing.NAME
    - .missing.NAME.new
    - .missing.NAME.old
    - .values
    - .values.NAME
    - .versions
    - .warnings
  c3rules explain storms.yaml old levy.net_loss --depth 0 --rulebook invented --json:
    status: 0
    keys:
    - .at
    - .changed
    - .formula
    - .given
    - .kind
    - .note
    - .origin
    - .reading
    - .remarks
    - .rule
    - .set_by
    - .source
    - .source.also
    - .source.at
    - .source.document
    - .source.standing
    - .source.title
    - .title
    - .unit
    - .uses
    - .value
    - .value.max
    - .value.mean
    - .value.min
    - .value.shape
    - .value.shape.storm
    - .version
    - .warnings
    - .worked
  c3rules explain storms.yaml old levy.net_loss --at storm=3 --depth 0 --rulebook invented --json:
    status: 0
    keys:
    - .at
    - .at.storm
    - .changed
    - .formula
    - .given
    - .kind
    - .note
    - .origin
    - .reading
    - .remarks
    - .rule
    - .set_by
    - .source
    - .source.also
    - .source.at
    - .source.document
    - .source.standing
    - .source.title
    - .title
    - .unit
    - .uses
    - .value
    - .version
    - .warnings
    - .worked
  c3rules explain invented/golden_cases/example/filing.yaml old levy.net_loss --depth 0 --rulebook invented --json:
    status: 0
    keys:
    - .at
    - .axes
    - .axes.storm
    - .changed
    - .formula
    - .given
    - .kind
    - .note
    - .origin
    - .reading
    - .remarks
    - .rule
    - .set_by
    - .source
    - .source.also
    - .source.at
    - .source.document
    - .source.standing
    - .source.title
    - .title
    - .unit
    - .uses
    - .value
    - .version
    - .warnings
    - .worked
  ? c3rules explain invented/golden_cases/example/filing.yaml old levy.lenient_charge --depth 1 --set levy.fund=1 --rulebook invented --json
  : status: 0
    keys:
    - .at
    - .changed
    - .changed.NAME
    - .formula
    - .given
    - .kind
    - .note
    - .origin
    - .reading
    - .remarks
    - .rule
    - .set_by
    - .source
    - .source.also
    - .source.at
    - .source.document
    - .source.standing
    - .source.title
    - .title
    - .unit
    - .uses
    - .uses[].formula
    - .uses[].given
    - .uses[].given.NAME
    - .uses[].kind
    - .uses[].note
    - .uses[].origin
    - .uses[].reading
    - .uses[].remarks
    - .uses[].rule
    - .uses[].set_by
    - .uses[].source
    - .uses[].source.also
    - .uses[].source.at
    - .uses[].source.document
    - .uses[].source.standing
    - .uses[].source.title
    - .uses[].title
    - .uses[].unit
    - .uses[].uses
    - .uses[].value
    - .uses[].worked
    - .value
    - .version
    - .warnings
    - .worked
  c3rules diff old new --rulebook invented --json:
    status: 0
    keys:
    - .changes
    - .changes[].after
    - .changes[].before
    - .changes[].kind
    - .changes[].name
    - .changes[].reaches
    - .changes[].source
    - .changes[].source.after
    - .changes[].source.after.also
    - .changes[].source.after.at
    - .changes[].source.after.document
    - .changes[].source.after.standing
    - .changes[].source.after.title
    - .changes[].source.before
    - .changes[].source.before.also
    - .changes[].source.before.at
    - .changes[].source.before.document
    - .changes[].source.before.standing
    - .changes[].source.before.title
    - .changes[].title
    - .versions
  c3rules why invented/golden_cases/example/filing.yaml old new levy.charge --set levy.fund=1 --rulebook invented --json:
    status: 0
    keys:
    - .changed
    - .changed.NAME
    - .changes
    - .changes[].effect
    - .changes[].names
    - .changes[].standard_error
    - .changes[].title
    - .exact
    - .from
    - .orders
    - .rule
    - .seed
    - .to
    - .versions
    - .warnings
  ? c3rules sweep invented/golden_cases/example/filing.yaml stepped.yaml levy.charge --vary levy.share=0:1:11 --set levy.rebate=10 --rulebook invented --json
  : status: 0
    keys:
    - .assumed
    - .assumed.NAME
    - .changed
    - .changed.NAME
    - .flats
    - .flats[].first
    - .flats[].last
    - .flats[].name
    - .flats[].value
    - .jumps
    - .jumps[].after
    - .jumps[].at
    - .jumps[].before
    - .jumps[].isolated
    - .jumps[].name
    - .jumps[].value
    - .points
    - .points[].set
    - .points[].set.NAME
    - .points[].value
    - .rule
    - .version
    - .warnings
  ? c3rules solve invented/golden_cases/example/filing.yaml old levy.charge --for levy.share --match new --set levy.fund=1 --rulebook invented --json
  : status: 0
    keys:
    - .assumed
    - .assumed.NAME
    - .changed
    - .changed.NAME
    - .flats
    - .jumps
    - .name
    - .reached
    - .rule
    - .searched
    - .solution
    - .solutions
    - .status
    - .target
    - .version
    - .warnings
  ? c3rules solve invented/golden_cases/example/filing.yaml stepped.yaml levy.charge --for levy.share --target 30 --rulebook invented --json
  : status: 1
    keys:
    - .assumed
    - .assumed.NAME
    - .changed
    - .flats
    - .jumps
    - .jumps[].after
    - .jumps[].at
    - .jumps[].before
    - .jumps[].isolated
    - .jumps[].name
    - .jumps[].value
    - .name
    - .reached
    - .rule
    - .searched
    - .solution
    - .solutions
    - .status
    - .target
    - .version
    - .warnings
  c3rules report invented/golden_cases/example/filing.yaml old new -o report.xlsx --rulebook invented --json:
    status: 0
    keys:
    - .file
  c3rules verify town.json --rulebook invented --json:
    status: 0
    keys:
    - .checked
    - .checked.file
    - .checked.result
    - .checked.rule
    - .differences
    - .engines
    - .moved_on
    - .settings
    - .settings.NAME
    - .verified
    - .version
  c3rules check old --mutate --rulebook invented --json:
    status: 1
    keys:
    - .lint
    - .mutation
    - .mutation.survivors
    - .mutation.survivors[].change
    - .mutation.survivors[].name
    - .mutation.survivors[].reason
    - .mutation.survivors[].set_by
    - .mutation.tried
    - .passed
    - .versions
    - .versions[].cases
    - .versions[].cases.derived
    - .versions[].coverage
    - .versions[].coverage.rules
    - .versions[].coverage.rules_reached
    - .versions[].coverage.share
    - .versions[].coverage.sides
    - .versions[].coverage.sides_reached
    - .versions[].coverage.unreached
    - .versions[].failures
    - .versions[].version
  c3rules check unread.yaml --rulebook invented --json:
    status: 1
    keys:
    - .lint
    - .lint[].mend
    - .lint[].message
    - .lint[].place
    - .mutation
    - .passed
    - .versions
    - .versions[].cases
    - .versions[].coverage
    - .versions[].coverage.rules
    - .versions[].coverage.rules_reached
    - .versions[].coverage.share
    - .versions[].coverage.sides
    - .versions[].coverage.sides_reached
    - .versions[].coverage.unreached
    - .versions[].failures
    - .versions[].version
  c3rules docs -o other-site --rulebook invented --json:
    status: 0
    keys:
    - .file
  c3rules verify town.json --filing storms.yaml --rulebook amended --json:
    status: 1
    keys:
    - .checked
    - .checked.file
    - .checked.result
    - .checked.rule
    - .differences
    - .differences[].found
    - .differences[].kind
    - .differences[].name
    - .differences[].recorded
    - .engines
    - .moved_on
    - .moved_on[].found
    - .moved_on[].kind
    - .moved_on[].name
    - .moved_on[].recorded
    - .settings
    - .settings.NAME
    - .verified
    - .version
  c3rules check old --rulebook amended --json:
    status: 1
    keys:
    - .lint
    - .mutation
    - .passed
    - .versions
    - .versions[].cases
    - .versions[].cases.derived
    - .versions[].coverage
    - .versions[].coverage.rules
    - .versions[].coverage.rules_reached
    - .versions[].coverage.share
    - .versions[].coverage.sides
    - .versions[].coverage.sides_reached
    - .versions[].coverage.unreached
    - .versions[].failures
    - .versions[].failures[].case
    - .versions[].failures[].expected
    - .versions[].failures[].found
    - .versions[].failures[].place
    - .versions[].failures[].rule
    - .versions[].failures[].version
    - .versions[].version
  ? c3rules --rulebook rulebook study company/field-test ye2025 exposure-2025-10 --set lr033.capital_and_surplus=9e6 --names --jobs 1 --json
  : status: 0
    keys:
    - .changed
    - .changed.NAME
    - .companies
    - .companies[].assumed
    - .companies[].error
    - .companies[].file
    - .companies[].missing
    - .companies[].name
    - .companies[].values
    - .companies[].values.NAME
    - .companies[].warnings
    - .companies[].weights
    - .companies[].weights.NAME
    - .counts
    - .counts.NAME
    - .counts.NAME[].company_action
    - .counts.NAME[].false
    - .counts.NAME[].none
    - .counts.NAME[].regulatory_action
    - .counts.NAME[].true
    - .failed
    - .filings
    - .moves
    - .moves[].after
    - .moves[].before
    - .moves[].companies
    - .moves[].count
    - .moves[].version
    - .results
    - .results.NAME
    - .results.NAME.changes
    - .results.NAME.changes[].average
    - .results.NAME.changes[].count
    - .results.NAME.changes[].lower_quartile
    - .results.NAME.changes[].median
    - .results.NAME.changes[].upper_quartile
    - .results.NAME.changes[].weighted_average
    - .results.NAME.levels
    - .results.NAME.levels[].average
    - .results.NAME.levels[].count
    - .results.NAME.levels[].lower_quartile
    - .results.NAME.levels[].median
    - .results.NAME.levels[].upper_quartile
    - .results.NAME.levels[].weighted_average
    - .results.NAME.weight
    - .versions
    - .warnings
workbench:
  filing: invented/golden_cases/example/filing.yaml
  rulebook: invented
  routes:
  - GET /
  - GET /controls
  - GET /steps/*/*
  - GET /workbench.js
  - HEAD /
  - HEAD /controls
  - HEAD /steps/*/*
  - HEAD /workbench.js
  - POST /download/*
  - POST /filing
  - POST /results
  answers:
    GET /:
      status: 200
      keys: []
    GET /workbench.js:
      status: 200
      keys: []
    GET /controls?base=old:
      status: 200
      keys:
      - .html
    GET /controls?base=absent:
      status: 422
      keys:
      - .error
    'POST /results {"versions": ["new"], "base": "old", "set": {"levy.share": "60%"}}':
      status: 200
      keys:
      - .company
      - .html
      - .page
    GET /steps/0/0:
      status: 200
      keys:
      - .html
    'POST /results {"versions": ["new"], "base": "old", "set": {"levy.share": "lots"}}':
      status: 422
      keys:
      - .faults
      - .faults.NAME
    'POST /download/my-proposal.yaml {"versions": ["new"], "base": "old", "set": {"levy.share": "60%"}}':
      status: 200
      keys: []
    'POST /download/report.html {"versions": ["new"], "base": "old", "set": {"levy.share": "60%"}}':
      status: 200
      keys: []
    'POST /download/report.xlsx {"versions": ["new"], "base": "old", "set": {"levy.share": "60%"}}':
      status: 200
      keys: []
    POST /filing files=@storms.yaml:
      status: 200
      keys: []
formula functions:
- '!='
- '*'
- '**'
- +
- '-'
- /
- <
- <=
- ==
- '>'
- '>='
- Abs
- If
- Max
- Min
- and
- band
- between
- ceiling
- count
- exp
- filed
- floor
- highest
- hold_last
- interpolate
- labels
- log
- lookup
- lowest
- mean
- negative
- normal_cdf
- not
- or
- position
- previous
- product
- provided
- quantile
- ranked
- remaining_highest
- remaining_sum
- rename
- running_product
- running_sum
- sequence
- sqrt
- stack
- sum
- sum_by
- tail_mask
- tail_mean
- tail_size
- tidy
- value_at_rank
- year_of
