-- expect: NO
-- stalls at: 14
-- why: filter searches for ever for a fifteenth square below 200
squares :: [Integer]
squares = [n * n | n <- [1 ..]]

subject :: [Integer]
subject = filter (< 200) squares
