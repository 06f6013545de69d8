"""Circuits to plant faults in. Each file has `SUBJECTS`: by name, functions that make a small routine."""
