-- expect: YES
-- why: every run has an element
codata List = nil | Int : List
append(nil, ys) -> ys
append(x : xs, ys) -> x : append(xs, ys)
copies(n, x) -> nil when n <= 0
copies(n, x) -> x : copies(n - 1, x) when n > 0
from(n) -> n : from(n + 1)
exp(nil) -> nil
exp(x : xs) -> append(copies(x, x), exp(xs))
start exp(from(1))
