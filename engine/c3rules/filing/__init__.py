"""Reads a company's filing and the files that it points to."""
