-- expect: YES
-- why: every second list is not empty.
data Nat = 0 | s(Nat)
codata List = nil | Nat : List
codata Lists = more(List, Lists)
append(nil, ys) -> ys
append(x : xs, ys) -> x : append(xs, ys)
concat(more(xs, rest)) -> append(xs, concat(rest))
lists -> more(nil, more(0 : nil, lists))
start concat(lists)
