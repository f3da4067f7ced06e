-- expect: YES
-- why: every third Fibonacci number is even
codata Stream = Int : Stream
fib(a, b) -> a : fib(b, a + b)
keep(x : xs) -> x : keep(xs) when mod(x, 2) == 0
keep(x : xs) -> keep(xs) when mod(x, 2) != 0
start keep(fib(0, 1))
