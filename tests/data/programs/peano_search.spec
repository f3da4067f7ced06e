-- expect: YES
-- why: the search steps up until it is no longer at most its bound
data Nat = 0 | s(Nat)
data Bool = no | yes
codata Stream = Nat : Stream
le(0, y) -> yes
le(s(x), 0) -> no
le(s(x), s(y)) -> le(x, y)
seek(i, n) -> step(le(i, n), i, n)
step(yes, i, n) -> seek(s(s(i)), n)
step(no, i, n) -> i : seek(0, i)
