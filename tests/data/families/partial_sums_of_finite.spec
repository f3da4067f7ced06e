-- expect: NO
-- why: add has no rule for nil, and the list ends
data Nat = 0 | s(Nat)
codata List = nil | Nat : List
plus(0, y) -> y
plus(s(x), y) -> s(plus(x, y))
add(x : xs, y : ys) -> plus(x, y) : add(xs, ys)
three -> 0 : 0 : 0 : nil
sums -> 0 : add(sums, three)
start sums
