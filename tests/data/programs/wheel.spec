-- expect: YES
-- why: among any 30 numbers in a row some are kept
codata Stream = Int : Stream
from(n) -> n : from(n + 1)
keep(x : xs) -> x : keep(xs) when mod(x, 2) != 0 && mod(x, 3) != 0 && mod(x, 5) != 0
keep(x : xs) -> keep(xs) when mod(x, 2) == 0 || mod(x, 3) == 0 || mod(x, 5) == 0
start keep(from(1))
