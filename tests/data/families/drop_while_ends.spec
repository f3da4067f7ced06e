-- expect: YES
-- why: the third number is not below 2, and the rest is passed on.
data Nat = 0 | s(Nat)
codata Stream = Nat : Stream
data Bool = true | false
from(n) -> n : from(s(n))
less(x, 0) -> false
less(0, s(y)) -> true
less(s(x), s(y)) -> less(x, y)
skip(k, x : xs) -> test(less(x, k), k, x, xs)
test(true, k, x, xs) -> skip(k, xs)
test(false, k, x, xs) -> x : xs
start skip(s(s(0)), from(0))
