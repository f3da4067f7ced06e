-- expect: NO
-- stalls at: 40
-- why: at n = 41 the second argument is 0, and subtracting it makes no progress
euclid :: Integer -> Integer -> Integer
euclid a b
  | a == b    = a
  | a > b     = euclid (a - b) b
  | otherwise = euclid a (b - a)

subject :: [Integer]
subject = [euclid n (distance n 41) | n <- [1 ..]]
  where distance x y = abs (x - y)
