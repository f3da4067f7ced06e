-- expect: YES
-- why: each of the five values leads to 3
codata Stream = Int : Stream
w(n) -> w(mod(n + 1, 5)) when n != 3
w(n) -> n : w(4) when n == 3
start w(0)
