-- expect: NO
-- why: without the tilde, each pair waits for the pair of the rest
deal :: [a] -> ([a], [a])
deal = foldr (\x (mine, yours) -> (x : yours, mine)) ([], [])

subject :: ([Integer], [Integer])
subject = deal [1 ..]
