-- expect: NO
-- expect weak: NO
-- why: whichever head is chosen, the tail needs itself.
tail(x : xs) -> xs
w -> 0 : tail(w)
w -> 1 : tail(w)
