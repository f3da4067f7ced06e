-- expect: YES
-- why: n >= 1 known elements give 2n.
data Bit = 0 | 1
codata Stream = Bit : Stream

not(0) -> 1
not(1) -> 0

zip(x : xs, ys) -> x : zip(ys, xs)
inv(x : xs) -> not(x) : inv(xs)
tail(x : xs) -> xs

morse -> 0 : zip(inv(morse), tail(morse))
