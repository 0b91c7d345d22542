"""The pipeline from inputs and guidelines to a report."""
