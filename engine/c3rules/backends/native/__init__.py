"""Compiles the part of a plan that goes row by row into loops, with a row in each vector lane."""
