-- expect: YES
-- why: element n of add needs the first n elements of its arguments.
data Nat = 0 | s(Nat)
codata Stream = Nat : Stream
plus(0, y) -> y
plus(s(x), y) -> s(plus(x, y))
head(x : xs) -> x
tail(x : xs) -> xs
add(xs, ys) -> plus(head(xs), head(ys)) : add(tail(xs), tail(ys))
fibs -> 0 : s(0) : add(fibs, tail(fibs))
