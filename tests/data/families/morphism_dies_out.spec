-- expect: NO
-- why: 0 gives a 1, 1 gives a 2, and 2 gives nothing.
data Trit = 0 | 1 | 2
codata Stream = Trit : Stream
h(0 : xs) -> 1 : h(xs)
h(1 : xs) -> 2 : h(xs)
h(2 : xs) -> h(xs)
w -> 0 : 0 : h(w)
start w
