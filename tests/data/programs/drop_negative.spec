-- expect: NO
-- why: drop(-1, xs) counts away from 0
codata Stream = Int : Stream
drop(n, xs) -> xs when n == 0
drop(n, x : xs) -> drop(n - 1, xs) when n != 0
from(n) -> n : from(n + 1)

