-- expect: YES
-- why: every operation on Double is total
subject :: [Double]
subject = iterate (\x -> (x + 2 / x) / 2) 1
