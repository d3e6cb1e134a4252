"""A calculation as a workbook whose formulas are live."""
