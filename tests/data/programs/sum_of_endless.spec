-- expect: NO
-- why: the list that is summed has no end
codata List = nil | Int : List
from(n) -> n : from(n + 1)
sum(nil) -> 0
sum(x : xs) -> x + sum(xs)
append(nil, ys) -> ys
append(x : xs, ys) -> x : append(xs, ys)
start 1 : sum(append(1 : nil, from(0))) : nil
