"""Measured counts, and what they prove about a Dicke state."""
