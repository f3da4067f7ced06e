-- expect: YES
-- why: the minimum is only stored in the leaves while it is being computed
data Tree = Leaf Int | Fork Tree Tree deriving Show

repmin :: Tree -> Tree
repmin t = t'
  where
    (t', least) = go t
    go (Leaf n)   = (Leaf least, n)
    go (Fork l r) = let (l', a) = go l
                        (r', b) = go r
                    in (Fork l' r', min a b)

subject :: Tree
subject = repmin (Fork (Fork (Leaf 4) (Leaf 2)) (Leaf 7))
