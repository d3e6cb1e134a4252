"""Puts results into words and tables for people."""
