"""What library methods do, as FJ."""
