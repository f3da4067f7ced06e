-- expect: YES
-- why: every second number is kept
codata Stream = Int : Stream
data Bool = true | false
if :: Bool, Stream, Stream -> Stream
if(true, a, b) -> a
if(false, a, b) -> b
from(n) -> n : from(n + 1)
even(x) -> true when mod(x, 2) == 0
even(x) -> false when mod(x, 2) != 0
filter(x : xs) -> if(even(x), x : filter(xs), filter(xs))
start filter(from(0))
