"""How much detail each method gets. Nothing here is in the paper but its rule WEAK."""
