-- expect: YES
-- why: merge gives an element for each pair that it compares
codata Stream = Int : Stream
scale(k, x : xs) -> k * x : scale(k, xs)
merge(x : xs, y : ys) -> x : merge(xs, y : ys) when x < y
merge(x : xs, y : ys) -> y : merge(x : xs, ys) when x > y
merge(x : xs, y : ys) -> x : merge(xs, ys) when x == y
h -> 1 : merge(scale(2, h), merge(scale(3, h), scale(5, h)))
start h
