"""Summaries of library methods, computed from their bytecode and written as small FJ methods."""
