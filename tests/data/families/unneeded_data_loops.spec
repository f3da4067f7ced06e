-- expect: YES
-- why: first never looks at the data that loops.
spin :: Bit
spin -> spin
first :: Bit, Bit -> Stream
first(x, y) -> x : first(x, y)
start first(1, spin)
