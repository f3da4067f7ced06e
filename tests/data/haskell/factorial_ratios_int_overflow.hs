-- expect: NO
-- stalls at: 66
-- why: in a 64-bit Int, 66! wraps to zero and is then a divisor
type Number = Int

factorials :: [Number]
factorials = scanl (*) 1 [1 ..]

subject :: [Number]
subject = zipWith div (tail factorials) factorials
