"""Turns a plan into the formulas of a workbook."""
