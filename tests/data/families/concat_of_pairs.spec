-- expect: YES
-- why: each inner list has two elements
data Nat = 0 | s(Nat)
codata List = nil | cons(Nat, List)
codata Lists = more(List, Lists)
codata Stream = Nat : Stream
append(nil, ys) -> ys
append(cons(x, xs), ys) -> x : append(xs, ys)
concat(more(xs, xss)) -> append(xs, concat(xss))
pairs(x : xs) -> more(cons(x, cons(s(x), nil)), pairs(xs))
w -> 0 : concat(pairs(w))
start w
