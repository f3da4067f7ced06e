-- expect: YES
-- why: head and nth have no rule for nil, but the list never ends
data Nat = 0 | s(Nat)
codata List = nil | Nat : List
nth(0, x : xs) -> x
nth(s(n), x : xs) -> nth(n, xs)
from(n) -> n : from(s(n))
pick(x : xs, ys) -> nth(x, ys) : pick(xs, ys)
start pick(from(0), from(s(0)))
