-- expect: YES
-- why: the counter starts at or below its bound
codata Stream = Int : Stream
w(i, n) -> w(i + 1, n) when i != n
w(i, n) -> n : w(0, n + 1) when i == n
start w(0, 0)
