"""Region and effect inference."""
