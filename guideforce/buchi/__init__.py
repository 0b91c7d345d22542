"""The Büchi abstraction: a finite algebra of effects, built from an automaton."""
