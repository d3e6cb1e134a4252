"""The readers of a plan. The interpreter defines the language, and the rest must agree with it."""
