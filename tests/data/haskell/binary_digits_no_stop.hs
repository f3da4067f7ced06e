-- expect: NO
-- stalls at: 0
-- why: the unfold stays at 0 for ever, and reverse waits for its end
import Data.List (unfoldr)

bits :: Integer -> [Integer]
bits = reverse . unfoldr step
  where
    step n | n < 0     = Nothing
           | otherwise = let (q, r) = n `divMod` 2 in Just (r, q)

subject :: [[Integer]]
subject = map bits [1 ..]
