-- expect: YES
-- why: a product of positive Integers is never zero
type Number = Integer

factorials :: [Number]
factorials = scanl (*) 1 [1 ..]

subject :: [Number]
subject = zipWith div (tail factorials) factorials
