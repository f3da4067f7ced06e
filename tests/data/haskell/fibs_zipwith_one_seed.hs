-- expect: NO
-- stalls at: 1
-- why: with one seed, the second element is the first of tail fibs, which is itself
fibs :: [Integer]
fibs = 1 : zipWith (+) fibs (tail fibs)

subject :: [Integer]
subject = fibs
