-- expect: YES
-- why: 3k known elements give 3k + 3.
rot(x : y : z : xs) -> y : z : x : rot(xs)
w -> 0 : 1 : 1 : rot(w)
