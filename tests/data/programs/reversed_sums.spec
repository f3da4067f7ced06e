-- expect: YES
-- why: take makes a list finite, and dbl, append and reverse keep it so
codata List = nil | Int : List
from(n) -> n : from(n + 1)
take(n, xs) -> nil when n <= 0
take(n, nil) -> nil when n > 0
take(n, x : xs) -> x : take(n - 1, xs) when n > 0
sum(nil) -> 0
sum(x : xs) -> x + sum(xs)
rev(nil, a) -> a
rev(x : xs, a) -> rev(xs, x : a)
reverse(xs) -> rev(xs, nil)
append(nil, ys) -> ys
append(x : xs, ys) -> x : append(xs, ys)
dbl(nil) -> nil
dbl(x : xs) -> 2 * x : dbl(xs)
s(n) -> sum(reverse(append(dbl(take(n, from(0))), take(3, from(n))))) : s(n + 1)
start s(0)
