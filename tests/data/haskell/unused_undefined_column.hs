-- expect: YES
-- why: the undefined components are never looked at
rows :: [(Integer, String)]
rows = [(n, error "no label yet") | n <- [1 ..]]

subject :: [Integer]
subject = map ((* 10) . fst) rows
