-- expect: NO
-- why: no number from the bound on is kept
codata Stream = Int : Stream
from(n) -> n : from(n + 1)
keep(x : xs) -> x : keep(xs) when x < 3000
keep(x : xs) -> keep(xs) when x >= 3000
start keep(from(1))
