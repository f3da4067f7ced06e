-- expect: YES
-- why: the runs of 1 : 3 : 3 are longer than they are many.
data Digit = 1 | 3
codata Stream = Digit : Stream
tail(x : xs) -> xs
ones(1 : xs) -> 1 : threes(xs)
ones(3 : xs) -> 1 : 1 : 1 : threes(xs)
threes(1 : xs) -> 3 : ones(xs)
threes(3 : xs) -> 3 : 3 : 3 : ones(xs)
k -> 1 : 3 : 3 : tail(tail(tail(ones(k))))
