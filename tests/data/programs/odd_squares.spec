-- expect: YES
-- why: every second square is kept
codata Stream = Int : Stream
from(n) -> n : from(n + 1)
sq(x : xs) -> x * x : sq(xs)
keep(x : xs) -> x : keep(xs) when mod(x, 4) == 1
keep(x : xs) -> keep(xs) when mod(x, 4) != 1
start keep(sq(from(0)))
