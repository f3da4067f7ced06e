-- expect: YES
-- why: the argument stays between 0 and maxBound, so nothing wraps
t :: Int -> Integer
t 0 = 0
t 1 = 0
t 2 = 1
t n = t (n - 1) + t (n - 2) + t (n - 3)
subject :: [Integer]
subject = map t [0 ..]
