-- expect: YES
-- why: the square passes the bound
codata Stream = Int : Stream
r(i, n) -> i when i * i > n
r(i, n) -> r(i + 1, n) when i * i <= n
f(n) -> r(0, n) : f(n + 1)
start f(0)
