-- expect: YES
-- why: take makes each block finite before it is reversed
data Nat = 0 | s(Nat)
codata List = nil | Nat : List
append(nil, ys) -> ys
append(x : xs, ys) -> x : append(xs, ys)
up(n) -> n : up(s(n))
take(0, xs) -> nil
take(s(n), x : xs) -> x : take(n, xs)
rev(nil, a) -> a
rev(x : xs, a) -> rev(xs, x : a)
blocks(n) -> n : append(rev(take(n, up(0)), nil), blocks(s(n)))
start blocks(0)
