"""Featherweight Java with exceptions: the language that the inference types."""
