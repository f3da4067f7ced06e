-- expect: NO
-- why: the second element needs itself
codata Stream = Int : Stream
tail(x : xs) -> xs
add(x : xs, y : ys) -> x + y : add(xs, ys)
fibs -> 0 : add(fibs, tail(fibs))
