"""Joins translated code, models and a guideline's events into one FJ program."""
