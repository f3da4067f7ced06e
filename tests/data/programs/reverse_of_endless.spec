-- expect: NO
-- why: reverse waits for the end of its argument
codata List = nil | Int : List
from(n) -> n : from(n + 1)
rev(nil, a) -> a
rev(x : xs, a) -> rev(xs, x : a)
reverse(xs) -> rev(xs, nil)
start 1 : reverse(from(0))
