-- expect: NO
-- why: at the third instant both multiplexers select the cycle.
tail(x : xs) -> xs
mux(1 : cs, x : xs, ys) -> x : mux(cs, xs, tail(ys))
mux(0 : cs, xs, y : ys) -> y : mux(cs, tail(xs), ys)
slow -> 1 : 0 : 0 : slow
fast -> 1 : 0 : fast
zeros -> 0 : zeros
p -> mux(fast, q, zeros)
q -> mux(slow, zeros, p)
