"""Decides whether a learner's function is correct, and how its cost grows with the input."""
