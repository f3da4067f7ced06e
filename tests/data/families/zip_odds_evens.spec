-- expect: NO
-- why: the second element is the first of odds(w), which is the second of w.
zip(x : xs, ys) -> x : zip(ys, xs)
evens(x : xs) -> x : odds(xs)
odds(x : xs) -> evens(xs)
w -> 0 : zip(odds(w), evens(w))
