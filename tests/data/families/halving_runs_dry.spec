-- expect: NO
-- why: n known elements give 4 + ceil(n / 2), which stops at 8.
evens(x : xs) -> x : odds(xs)
odds(x : xs) -> evens(xs)
w -> 0 : 1 : 1 : 0 : evens(w)
