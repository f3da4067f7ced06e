-- expect: NO
-- why: a guard waits for the fourth element, which divides by zero
codata Stream = Int : Stream
f(n) -> div(10, n) : f(n - 1)
k(x : xs) -> 1 : k(xs) when x > 0
k(x : xs) -> 0 : k(xs) when x <= 0
start k(f(3))
