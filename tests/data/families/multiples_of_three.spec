-- expect: YES
-- why: every third number of 1, 3, 5, ... is one.
data Nat = 0 | s(Nat)
data Bool = true | false
codata Stream = Nat : Stream
by3(0) -> true
by3(s(0)) -> false
by3(s(s(0))) -> false
by3(s(s(s(n)))) -> by3(n)
keep(x : xs) -> test(by3(x), x, xs)
test(true, x, xs) -> x : keep(xs)
test(false, x, xs) -> keep(xs)
odd(n) -> n : odd(s(s(n)))
start keep(odd(s(0)))
