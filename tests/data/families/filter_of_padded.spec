-- expect: YES
-- why: every second element of pad passes the filter
pad(x : xs) -> x : 1 : pad(xs)
ones(0 : xs) -> ones(xs)
ones(1 : xs) -> 1 : ones(xs)
inv(0 : xs) -> 1 : inv(xs)
inv(1 : xs) -> 0 : inv(xs)
coin -> 0 : coin
coin -> 1 : coin
w -> 0 : ones(pad(inv(w)))
start w
start ones(pad(coin))
