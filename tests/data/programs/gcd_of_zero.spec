-- expect: NO
-- why: subtracting 0 changes nothing
codata Stream = Int : Stream
g(a, b) -> a when a == b
g(a, b) -> g(a - b, b) when a > b
g(a, b) -> g(a, b - a) when a < b
f(n) -> g(12, n) : f(n + 1)
start f(0)
