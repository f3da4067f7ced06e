-- expect: NO
-- why: a negative wait never ends
codata Stream = Int : Stream
w(n, xs) -> w(n - 1, xs) when n != 0
w(n, xs) -> xs when n == 0
b -> 1 : w(any, b)
start b
