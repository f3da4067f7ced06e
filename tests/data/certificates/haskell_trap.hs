chase :: Integer -> Integer -> Integer
chase i n = if i == n then i else chase (i + 2) (n + 1)

meetings :: [Integer]
meetings = map (`chase` 1) [0 ..]
