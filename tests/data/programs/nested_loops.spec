-- expect: YES
-- why: the outer counter falls, or it stays and the inner one falls
codata Stream = Int : Stream
w(i, j, n) -> w(i, j - 1, n) when j > 0
w(i, j, n) -> w(i - 1, n, n) when j <= 0 && i > 0
w(i, j, n) -> n : w(n, n, n + 1) when j <= 0 && i <= 0
start w(0, 0, 0)
