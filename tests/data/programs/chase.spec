-- expect: NO
-- why: the counter starts past its bound, and runs faster
codata Stream = Int : Stream
w(i, n) -> w(i + 2, n + 1) when i != n
w(i, n) -> n : w(n + 1, n) when i == n
start w(0, 5)
