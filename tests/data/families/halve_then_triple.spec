-- expect: YES
-- why: n known elements give 1 + 3 * ceil(n / 2).
evens(x : xs) -> x : odds(xs)
odds(x : xs) -> evens(xs)
triple(x : xs) -> x : x : x : triple(xs)
w -> 1 : triple(evens(w))
