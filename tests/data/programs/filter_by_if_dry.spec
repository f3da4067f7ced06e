-- expect: NO
-- why: only ten numbers are small
codata Stream = Int : Stream
data Bool = true | false
if :: Bool, Stream, Stream -> Stream
if(true, a, b) -> a
if(false, a, b) -> b
from(n) -> n : from(n + 1)
small(x) -> true when x < 10
small(x) -> false when x >= 10
filter(x : xs) -> if(small(x), x : filter(xs), filter(xs))
start filter(from(0))
