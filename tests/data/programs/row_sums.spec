-- expect: YES
-- why: each row is finite
codata List = nil | Int : List
codata Rows = row(List, Rows)
sum(nil) -> 0
sum(x : xs) -> x + sum(xs)
append(nil, ys) -> ys
append(x : xs, ys) -> x : append(xs, ys)
add(nil, ys) -> nil
add(x : xs, nil) -> nil
add(x : xs, y : ys) -> x + y : add(xs, ys)
rows(r) -> row(r, rows(add(0 : r, append(r, 0 : nil))))
sums(row(r, rs)) -> sum(r) : sums(rs)
start sums(rows(1 : nil))
