-- expect: YES
-- why: minus(x, y) is no larger than x
data Nat = 0 | s(Nat)
data Bool = true | false
codata Stream = Nat : Stream
minus(x, 0) -> x
minus(0, s(y)) -> 0
minus(s(x), s(y)) -> minus(x, y)
q(0, y) -> 0
q(s(x), y) -> s(q(minus(x, y), y))
f(n) -> q(n, s(0)) : f(s(n))
