-- expect: YES
-- why: the lazy pattern lets foldr give a pair before it looks at the rest
deal :: [a] -> ([a], [a])
deal = foldr (\x ~(mine, yours) -> (x : yours, mine)) ([], [])

subject :: ([Integer], [Integer])
subject = deal [1 ..]
