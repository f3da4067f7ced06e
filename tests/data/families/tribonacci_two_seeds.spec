-- expect: NO
-- why: the third element needs itself.
data Nat = 0 | s(Nat)
codata Stream = Nat : Stream
plus(0, y) -> y
plus(s(x), y) -> s(plus(x, y))
add(x : xs, y : ys) -> plus(x, y) : add(xs, ys)
tail(x : xs) -> xs
t -> 0 : s(0) : add(t, add(tail(t), tail(tail(t))))
