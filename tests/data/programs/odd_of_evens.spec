-- expect: NO
-- why: no even number is odd
codata Stream = Int : Stream
from(n) -> n : from(n + 2)
keep(x : xs) -> x : keep(xs) when mod(x, 2) == 1
keep(x : xs) -> keep(xs) when mod(x, 2) != 1
start keep(from(0))
