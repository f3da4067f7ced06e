"""Haskell types as tuples: ("[]", ("Int",)) is [Int].

A single letter is a variable: n and m stand for numbers, e and o for ordered types, and the rest
for any type.
"""
import re

INTEGER, INT, BOOL = ("Integer",), ("Int",), ("Bool",)
NUMBERS = [INTEGER] * 3 + [INT]
ORDERED = NUMBERS * 3 + [BOOL, ("(,)", INTEGER, BOOL), ("Maybe", INTEGER), ("[]", INTEGER)]
RANGES = {"n": NUMBERS, "m": NUMBERS, "e": ORDERED, "o": ORDERED}
ARITIES = {"[]": 1, "Maybe": 1, "Stream": 1, "Tree": 1, "Wrap": 1, "(,)": 2, "Strict": 2,
           "->": 2, "Machine": 2}
PRINTABLE = ["[]"] * 3 + ["(,)"] * 3 + ["Maybe", "Maybe", "Stream", "Tree", "Wrap", "Strict"]
ANY = PRINTABLE + ["->", "->", "->", "Machine"]


def parse(text):
    tokens = re.findall(r"\w+|->|\S", text) + [""]

    def arrow():
        left = atom()
        if tokens[0] != "->":
            return left
        tokens.pop(0)
        return "->", left, arrow()

    def atom():
        token = tokens.pop(0)
        if token not in "([":
            return token, *(atom() for _ in range(ARITIES.get(token, 0)))
        parts = [arrow()]
        while tokens.pop(0) == ",":
            parts.append(arrow())
        if token == "[":
            return "[]", *parts
        return parts[0] if len(parts) == 1 else ("(,)", *parts)

    return arrow()


def show(type_):
    head, parts = type_[0], [show(part) for part in type_[1:]]
    if not parts:
        return head
    infix = {"[]": "[{}]", "(,)": "({}, {})", "->": "({} -> {})"}
    return infix[head].format(*parts) if head in infix else f"({head} {' '.join(parts)})"


def is_variable(type_):
    return type_[0].islower()


def variables(type_):
    if is_variable(type_):
        return [type_[0]]
    return [name for part in type_[1:] for name in variables(part)]


def substitute(type_, binding):
    if is_variable(type_):
        return binding[type_[0]]
    return type_[0], *(substitute(part, binding) for part in type_[1:])


def match(pattern, type_, binding):
    """Extends the binding so that the pattern becomes the type, or gives None."""
    head = pattern[0]
    if is_variable(pattern):
        fits = binding.get(head, type_) == type_ and type_ in RANGES.get(head, [type_])
        return {**binding, head: type_} if fits else None
    if head != type_[0]:
        return None
    for pair in zip(pattern[1:], type_[1:]):
        binding = match(*pair, binding)
        if binding is None:
            break
    return binding


def draw(random, constructors, depth=2):
    if depth == 0 or random.random() < 0.65:
        return random.choice(NUMBERS * 3 + [BOOL])
    head = random.choice(constructors)
    return head, *(draw(random, constructors, depth - 1) for _ in range(ARITIES[head]))
