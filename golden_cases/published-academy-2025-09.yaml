format: 1
title: The Academy's levelized equity returns
origin: published
source: {document: academy-2025-09, at: Demonstration of Option 1}
tolerance: {ratio: 0.0005}
cases:
  - title: Ten years, then twenty
    inputs:
      scenarios.liability_duration: 10
      scenarios.projection_years: 30
      scenarios.wealth_at_duration: 0.93
      scenarios.wealth_at_horizon: 2.22
    expect:
      - versions: [ye2025, exposure-2026-01]
        values: {scenarios.early_return: -0.7%, scenarios.late_return: 4.4%}
