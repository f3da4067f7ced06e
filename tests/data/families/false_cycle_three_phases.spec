-- expect: YES
-- why: at each instant the clock cuts the cycle at one of the two multiplexers.
tail(x : xs) -> xs
mux(1 : cs, x : xs, ys) -> x : mux(cs, xs, tail(ys))
mux(0 : cs, xs, y : ys) -> y : mux(cs, tail(xs), ys)
clock -> 1 : 1 : 0 : clock
zeros -> 0 : zeros
p -> mux(clock, q, zeros)
q -> mux(clock, zeros, p)
