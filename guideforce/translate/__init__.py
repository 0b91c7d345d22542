"""From Jimple to FJ."""
