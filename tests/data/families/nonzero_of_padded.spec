-- expect: YES
-- why: every second element of pad passes the filter
data Nat = 0 | s(Nat)
codata Stream = Nat : Stream
pad(x : xs) -> x : s(x) : pad(xs)
nonzero(0 : xs) -> nonzero(xs)
nonzero(s(n) : xs) -> s(n) : nonzero(xs)
w -> 0 : nonzero(pad(w))
start w
