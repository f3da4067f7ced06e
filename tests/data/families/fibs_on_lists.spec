-- expect: YES
-- why: tail and add have no rule for nil, but the list never ends
data Nat = 0 | s(Nat)
codata List = nil | Nat : List
plus(0, y) -> y
plus(s(x), y) -> s(plus(x, y))
tail(x : xs) -> xs
add(x : xs, y : ys) -> plus(x, y) : add(xs, ys)
fibs -> 0 : s(0) : add(fibs, tail(fibs))
start fibs
