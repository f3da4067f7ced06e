-- expect: YES
-- why: each composition gives a cell before it calls the next
from n = (n :) . from (n + 1)
subject :: [Integer]
subject = from 0 []
