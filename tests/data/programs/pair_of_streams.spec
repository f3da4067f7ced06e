-- expect: YES
-- why: each field needs only earlier elements of the other
codata Stream = Int : Stream
codata Two = two(Stream, Stream)
fst(two(a, b)) -> a
snd(two(a, b)) -> b
inc(x : xs) -> x + 1 : inc(xs)
p -> two(0 : inc(snd(p)), inc(fst(p)))
start p
