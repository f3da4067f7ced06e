-- expect: NO
-- why: the second element of w is defined as the second element of w.
data Nat = 0 | s(Nat)
codata Stream = Nat : Stream
nth(0, x : xs) -> x
nth(s(n), x : xs) -> nth(n, xs)
w -> 0 : nth(s(0), w) : w
