"""The formula language: parsing, types, functions, and the printed and SymPy forms."""
