"""Answers questions about results: run, compare, explain, and the checks of a rulebook."""
