"""Counterexamples, read from the solved tables."""
