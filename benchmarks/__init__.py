"""Measurements of speed and accuracy. Nothing here is shipped."""
