"""The derived golden cases. Their inputs are chosen here, and `reference` gives their results.

    PYTHONPATH=tests python -m derived

writes them to golden_cases/. Nothing in this package imports the engine. Where a case states an
expected value outright, it is a flag that follows from the wording of the case.
"""
