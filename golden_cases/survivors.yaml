# Changes to the rules that `c3rules check --mutate` makes and no golden case notices.
format: 1
survivors:
  - reason: A short set has at least three scenarios, so no size lies between 0 and 1.
    changes:
      phase1.count_fits_the_set: ["0 -> 1"]

  - reason: >-
      This value stands in for an input that is not needed. It is read only where there is no tax
      adjustment for it to multiply.
    changes:
      phase2.standard_scenario_runoff_share: ["0 -> 1 (number 2)"]

  - reason: >-
      The two differ only for a filing that gives one of the two columns, which has no result and is
      asked for the other. A golden case expects a value, so tests/rulebook covers this.
    changes:
      lr027.line16:
        - provided(tested_callable_book_value) or provided(tested_callable_call_price) ->
          provided(tested_callable_book_value) and provided(tested_callable_call_price)
      lr027.line31:
        - provided(other_callable_book_value) or provided(other_callable_call_price) ->
          provided(other_callable_book_value) and provided(other_callable_call_price)
