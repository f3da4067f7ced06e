-- expect: YES
-- why: the branch that recurses is taken only below the bound
data Nat = 0 | s(Nat)
codata Stream = Nat : Stream
data Bool = true | false
if :: Bool, Stream, Stream -> Stream
if(true, a, b) -> a
if(false, a, b) -> b
lt(x, 0) -> false
lt(0, s(y)) -> true
lt(s(x), s(y)) -> lt(x, y)
w(i, n) -> if(lt(i, n), w(s(i), n), n : w(0, s(n)))
start w(0, 0)
