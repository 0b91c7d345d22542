"""Checks a large program in parts, which run side by side and are kept until their code changes."""
