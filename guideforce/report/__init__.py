"""Results as data, and their formats."""
