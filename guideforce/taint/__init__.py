"""Stage 3 for taint: where the sources' data may flow, with calls and returns matched."""
