"""Guideline files."""
