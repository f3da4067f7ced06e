-- expect: NO
-- why: the pair waits for the pair of the rest
codata Stream = Int : Stream
codata Two = two(Stream, Stream)
fst(two(a, b)) -> a
split(x : y : xs) -> cons2(x, y, split(xs))
cons2(x, y, two(a, b)) -> two(x : a, y : b)
from(n) -> n : from(n + 1)
start fst(split(from(0)))
