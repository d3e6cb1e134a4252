"""Rulebooks and filings drawn at random, and the ways of working them out that must agree."""
