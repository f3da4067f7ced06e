-- expect: NO
-- why: from 0 down every run is empty
codata List = nil | Int : List
append(nil, ys) -> ys
append(x : xs, ys) -> x : append(xs, ys)
copies(n, x) -> nil when n <= 0
copies(n, x) -> x : copies(n - 1, x) when n > 0
runs(n) -> append(copies(n, n), runs(n - 1))
start runs(3)
