-- expect: NO
-- stalls at: 0
-- why: a strict tail field builds the whole stream before its first cell
infixr 5 :>
data Stream a = !a :> !(Stream a)

from :: Integer -> Stream Integer
from n = n :> from (n + 1)

subject :: Stream Integer
subject = from 0
