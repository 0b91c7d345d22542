"""Measurements of speed and accuracy. Nothing here is run by the tests, or shipped."""
