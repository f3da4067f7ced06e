-- expect: YES
-- why: each cell of a field comes before the pair of the rest is looked at
data Bit = 0 | 1
codata Stream = Bit : Stream
codata Two = two(Stream, Stream)
fst(two(a, b)) -> a
snd(two(a, b)) -> b
split(x : xs) -> both(x, split(xs))
both(x, p) -> two(x : fst(p), x : x : snd(p))
even(x : y : xs) -> x : even(xs)
t -> 0 : even(snd(split(t)))
start t
