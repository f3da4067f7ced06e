-- expect: YES
-- why: the first field counts up to the second
codata Stream = Int : Stream
data P = p(Int, Int)
w(p(i, n)) -> w(p(i + 1, n)) when i < n
w(p(i, n)) -> n : w(p(0, n + 1)) when i >= n
start w(p(0, 0))
