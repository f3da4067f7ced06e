-- expect: NO
-- why: no rule takes 42
codata Stream = Int : Stream
f(n) -> n : f(any) when n != 42
start f(any)
