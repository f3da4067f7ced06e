-- expect: NO
-- stalls at: 0
-- why: the continuation is never called
go n k = go (n + 1) (k . (n :))
subject :: [Integer]
subject = go 0 id
