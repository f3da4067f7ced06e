-- expect: YES
-- why: each drop ends, whatever the count
codata Stream = Int : Stream
drop(n, xs) -> xs when n <= 0
drop(n, x : xs) -> drop(n - 1, xs) when n > 0
from(n) -> n : from(n + 1)

