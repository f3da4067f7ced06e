-- expect: NO
-- why: the second rule may fire at 0 too
codata Stream = Int : Stream
fact(0) -> 1
fact(n) -> n * fact(n - 1)
a(n) -> fact(n) : a(n + 1)
start a(0)
