"""The verbs of c3rules for Python. The command line is a thin layer over these."""
