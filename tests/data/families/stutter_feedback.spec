-- expect: YES
-- why: each element read gives one or two.
stutter(x : xs) -> x : stutter(xs)
stutter(x : xs) -> x : x : stutter(xs)
w -> 0 : stutter(w)
