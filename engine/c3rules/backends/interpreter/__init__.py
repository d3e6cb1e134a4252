"""Evaluates a plan on whole arrays. This is the definition of the language."""
