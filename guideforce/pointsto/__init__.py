"""Stage 1: Andersen's points-to analysis, which gives the field typing F and the call graph."""
