-- expect: YES
-- why: nth reads finitely far into a stream that does not depend on it.
data Nat = 0 | s(Nat)
codata Stream = Nat : Stream
from(n) -> n : from(s(n))
nth(0, x : xs) -> x
nth(s(n), x : xs) -> nth(n, xs)
sample(i : is, xs) -> nth(i, xs) : sample(is, xs)
