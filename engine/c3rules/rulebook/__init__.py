"""Loads the modules of a rulebook, and resolves and checks its versions."""
