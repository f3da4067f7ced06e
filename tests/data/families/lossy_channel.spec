-- expect: NO
-- expect weak: YES
-- why: the channel may lose everything, but need not.
ones -> 1 : ones
lose(x : xs) -> lose(xs)
lose(x : xs) -> x : lose(xs)
