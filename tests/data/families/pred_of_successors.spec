-- expect: YES
-- why: pred has no rule for 0, but sees successors only
data Nat = 0 | s(Nat)
codata Stream = Nat : Stream
pred(s(n)) -> n
inc(x : xs) -> s(x) : inc(xs)
dec(x : xs) -> pred(x) : dec(xs)
skip(0 : xs) -> 0 : skip(xs)
skip(s(n) : xs) -> n : skip(xs)
w -> 0 : skip(dec(inc(inc(w))))
start w
