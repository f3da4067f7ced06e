-- expect: YES
-- why: the trial divisor counts up to the number
codata Stream = Int : Stream
d(k, n) -> n when k >= n
d(k, n) -> k when k < n && mod(n, k) == 0
d(k, n) -> d(k + 1, n) when k < n && mod(n, k) != 0
f(n) -> d(2, n) : f(n + 1)
start f(2)
