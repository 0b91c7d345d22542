"""Solves the equations that region inference leaves, in a Büchi algebra."""
