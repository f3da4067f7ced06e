-- expect: YES
-- why: the pair of arguments falls lexicographically
codata Stream = Int : Stream
ack(m, n) -> n + 1 when m <= 0
ack(m, n) -> ack(m - 1, 1) when m > 0 && n <= 0
ack(m, n) -> ack(m - 1, ack(m, n - 1)) when m > 0 && n > 0
a(n) -> ack(n, n) : a(n + 1)
start a(0)
