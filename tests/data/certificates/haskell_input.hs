second :: [Integer] -> Integer
second (x : y : _) = y `div` (x - 1)
second _ = 0
