digits :: Int -> [Int]
digits n = if n <= 0 then [] else n `rem` 10 : digits (n `quot` 10)

sums :: [Int]
sums = map (sum . digits) [1 ..]

fibs :: [Integer]
fibs = 0 : 1 : zipWith (+) fibs (tail fibs)
