-- expect: YES
-- why: a division by zero is a stuck call, which may be an element
codata Stream = Int : Stream
f(n) -> div(10, n) : f(n - 1)
start f(3)
