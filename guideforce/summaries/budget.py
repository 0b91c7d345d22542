"""What one summary may cost. No budget is shared, so no summary depends on which others exist.

Measured on the 615 methods with code and no model that two web applications call, in one core's
seconds for both: these limits summarise 331 in 1.6 s. With the length, methods and terms halved,
319 take 1.1 s; with all limits at least doubled, 340 take 2.8 s.
"""

LONGEST_METHOD = 160
"""Bytecode instructions. A longer method is not lowered."""
MOST_METHODS = 12
"""The bodies that are read, the method's own included."""
MOST_STATEMENTS = 1000
"""Jimple statements that are interpreted, counting each round of a loop."""
MOST_TERMS = 100
"""In the summary's FJ, which the inference instantiates at each call site."""
MOST_OPEN_CALLS = 3
"""The calls left in the FJ that have no model, each of which may need a summary in turn."""


class NoSummary(Exception):
    """The method is over budget, or does what a summary cannot say. The argument says which."""
