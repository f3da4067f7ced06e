-- expect: NO
-- why: from the fifth element on the counter starts past its bound
codata Stream = Int : Stream
d(i, n) -> 1 + d(i + 2, n + 1) when i != n
d(i, n) -> 0 when i == n
f(n) -> d(n, 3) : f(n + 1)
start f(0)
