"""What formulas mean, straight from the definitions. A formula is a name, or a tuple."""

from itertools import product

from hypothesis import strategies as st

EVENTS = ("a", "b", "c")
UNARY = ("!", "X", "F", "G")
BINARY = ("&", "|", "->", "<->", "U", "W", "R")

formulas = st.recursive(
    st.sampled_from([*EVENTS, "a", "b", "true", "false"]),
    lambda inner: (
        st.tuples(st.sampled_from(UNARY), inner)
        | st.tuples(st.sampled_from(UNARY), st.tuples(st.sampled_from(UNARY), inner))
        | st.tuples(st.sampled_from(BINARY), inner, inner)
    ),
    max_leaves=7,
)


def words(longest):
    return [word for length in range(longest + 1) for word in product(EVENTS, repeat=length)]


def text_of(formula):
    match formula:
        case (operator, operand):
            return f"{operator}({text_of(operand)})"
        case (operator, left, right):
            return f"({text_of(left)}) {operator} ({text_of(right)})"
    return formula


def holds(formula, prefix, cycle=()):
    """On the finite trace, or with a cycle on the infinite one."""
    word = (*prefix, *cycle)
    futures = [
        [*range(start, len(word)), *range(len(prefix), len(word))] for start in range(len(word))
    ]
    return _values(formula, word or (None,), futures or [[]])[0]


def _values(formula, word, futures):
    """The truth at each place. Its future lists the places from there on, as far as they differ."""
    if isinstance(formula, str):
        return [formula in ("true", event) for event in word]
    operator, *operands = formula
    values = [_values(operand, word, futures) for operand in operands]
    return [_value(operator, values[0], values[-1], *each) for each in enumerate(futures)]


def _value(operator, left, right, now, future):
    def until(waiting, goal):
        return next((goal(i) for i in future if goal(i) or not waiting(i)), False)

    match operator:
        case "!":
            return not left[now]
        case "&":
            return left[now] and right[now]
        case "|":
            return left[now] or right[now]
        case "->":
            return not left[now] or right[now]
        case "<->":
            return left[now] == right[now]
        case "X":
            return len(future) > 1 and left[future[1]]
        case "F":
            return any(left[i] for i in future)
        case "G":
            return all(left[i] for i in future)
        case "U":
            return until(left.__getitem__, right.__getitem__)
        case "W":
            return until(left.__getitem__, right.__getitem__) or all(left[i] for i in future)
        case "R":
            return not until(lambda i: not left[i], lambda i: not right[i])
