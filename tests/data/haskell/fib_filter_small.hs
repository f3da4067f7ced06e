-- expect: NO
-- stalls at: 12
-- why: all later Fibonacci numbers are 100 or more
fibs = 0 : 1 : zipWith (+) fibs (tail fibs)
subject :: [Integer]
subject = filter (< 100) fibs
