-- expect: YES
-- why: the prefix ends at 10, and the rest is the counter
codata List = nil | Int : List
codata Two = two(List, List)
fst(two(a, b)) -> a
snd(two(a, b)) -> b
span(nil) -> two(nil, nil)
span(x : xs) -> push(x, span(xs)) when x < 10
span(x : xs) -> two(nil, x : xs) when x >= 10
push(x, p) -> two(x : fst(p), snd(p))
from(n) -> n : from(n + 1)
start snd(span(from(0)))
start fst(span(from(0)))
