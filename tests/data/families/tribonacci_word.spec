-- expect: YES
-- why: w starts with 0, which h lengthens, and h erases nothing.
data Trit = 0 | 1 | 2
codata Stream = Trit : Stream
tail(x : xs) -> xs
h(0 : xs) -> 0 : 1 : h(xs)
h(1 : xs) -> 0 : 2 : h(xs)
h(2 : xs) -> 0 : h(xs)
w -> 0 : tail(h(w))
