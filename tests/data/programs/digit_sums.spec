-- expect: YES
-- why: a positive number falls when it is divided by 10
codata Stream = Int : Stream
ds(n) -> 0 when n <= 0
ds(n) -> mod(n, 10) + ds(div(n, 10)) when n > 0
a(n) -> ds(n) : a(n + 1)
start a(0)
