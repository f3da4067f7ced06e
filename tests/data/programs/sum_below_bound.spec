-- expect: YES
-- why: the counter reaches the bound
codata List = nil | Int : List
from(n) -> n : from(n + 1)
sum(nil) -> 0
sum(x : xs) -> x + sum(xs)
tw(n, nil) -> nil
tw(n, x : xs) -> x : tw(n, xs) when x < n
tw(n, x : xs) -> nil when x >= n
s(n) -> sum(tw(n, from(0))) : s(n + 1)
start s(0)
