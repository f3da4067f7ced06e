-- expect: YES
-- why: the filter keeps every second element, and max is total
data Nat = 0 | s(Nat)
data Bool = true | false
codata Stream = Nat : Stream
max(x, x) -> x
max(0, y) -> y
max(x, 0) -> x
max(s(x), s(y)) -> s(max(x, y))
alt -> 0 : s(0) : alt
z(0 : xs) -> 0 : z(xs)
z(s(n) : xs) -> z(xs)
m(x : xs) -> max(x, x) : m(xs)
start m(z(alt))
