-- expect: YES
-- why: zip(evens(w), odds(w)) is w again, one element behind.
zip(x : xs, ys) -> x : zip(ys, xs)
evens(x : xs) -> x : odds(xs)
odds(x : xs) -> evens(xs)
w -> 0 : zip(evens(w), odds(w))
