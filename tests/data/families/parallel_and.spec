-- expect: YES
-- why: the first input is always 0, so each and fires without the feedback.
tail(x : xs) -> xs
zeros -> 0 : zeros
and(0 : xs, ys) -> 0 : and(xs, tail(ys))
and(xs, 0 : ys) -> 0 : and(tail(xs), ys)
and(1 : xs, 1 : ys) -> 1 : and(xs, ys)
w -> and(zeros, w)
