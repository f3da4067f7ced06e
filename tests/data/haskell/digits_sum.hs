-- expect: YES
-- why: a quotient by 10 is nearer to 0
digits :: Integer -> [Integer]
digits 0 = []
digits n = n `rem` 10 : digits (n `quot` 10)
subject :: [Integer]
subject = map (sum . digits) [1 ..]
