"""What is made of a gate list: counts, estimates, comparisons, exports and pictures."""
