-- expect: NO
-- why: seq asks for the minimum before the leaf gives its own number
data Tree = Leaf Int | Fork Tree Tree deriving Show

repmin :: Tree -> Tree
repmin t = t'
  where
    (t', least) = go t
    go (Leaf n)   = least `seq` (Leaf least, n)
    go (Fork l r) = let (l', a) = go l
                        (r', b) = go r
                    in (Fork l' r', min a b)

subject :: Tree
subject = repmin (Fork (Fork (Leaf 4) (Leaf 2)) (Leaf 7))
