-- expect: YES
-- why: a range is finite, and so is what is kept of it
codata List = nil | Int : List
len(nil) -> 0
len(x : xs) -> 1 + len(xs)
range(a, b) -> nil when a > b
range(a, b) -> a : range(a + 1, b) when a <= b
dv(n, nil) -> nil
dv(n, x : xs) -> x : dv(n, xs) when mod(n, x) == 0
dv(n, x : xs) -> dv(n, xs) when mod(n, x) != 0
s(n) -> len(dv(n, range(1, n))) : s(n + 1)
start s(1)
