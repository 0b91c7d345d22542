"""Keeps reports, so that a check of what has not changed starts no JVM."""
