-- expect: NO
-- why: all lists are empty.
data Nat = 0 | s(Nat)
codata List = nil | Nat : List
codata Lists = more(List, Lists)
append(nil, ys) -> ys
append(x : xs, ys) -> x : append(xs, ys)
concat(more(xs, rest)) -> append(xs, concat(rest))
repeat(xs) -> more(xs, repeat(xs))
