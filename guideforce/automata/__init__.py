"""Extended Büchi automata."""
