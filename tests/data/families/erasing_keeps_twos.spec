-- expect: YES
-- why: every ground stream has infinitely many 2s.
data Trit = 0 | 1 | 2
codata Stream = Trit : Stream
tail(x : xs) -> xs
h(0 : xs) -> h(xs)
h(1 : xs) -> 1 : 0 : 2 : h(xs)
h(2 : xs) -> 0 : 2 : h(xs)
w -> 1 : tail(h(w))
