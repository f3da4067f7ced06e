-- expect: YES
-- why: the argument counts down to 0, and is never negative
codata Stream = Int : Stream
fact(0) -> 1
fact(n) -> n * fact(n - 1) when n > 0
a(n) -> fact(n) : a(n + 1)
start a(0)
