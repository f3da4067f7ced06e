-- expect: NO
-- why: 7 need never be chosen
codata Stream = Int : Stream
r(n) -> r(any) when n != 7
r(n) -> n : r(any) when n == 7
start r(any)
