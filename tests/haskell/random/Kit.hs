-- | The types and classes that the random programs share, so that the driver can look into them.
module Kit where

infixr 5 :>

data Stream a = a :> Stream a

data Tree a = Leaf | Node (Tree a) a (Tree a)

newtype Wrap a = Wrap {unwrap :: a}

data Strict a b = Strict {eager :: !a, idle :: b}

newtype Machine a b = Machine (a -> (b, Machine a b))

instance Functor Stream where
  fmap f (x :> xs) = f x :> fmap f xs

instance Applicative Stream where
  pure x = let xs = x :> xs in xs
  (f :> fs) <*> (x :> xs) = f x :> (fs <*> xs)

instance Foldable Stream where
  foldr f z (x :> xs) = f x (foldr f z xs)

instance Functor Tree where
  fmap _ Leaf = Leaf
  fmap f (Node l x r) = Node (fmap f l) (f x) (fmap f r)

class Source f where
  items :: f a -> [a]
  firstOr :: a -> f a -> a
  firstOr x = foldr const x . items

instance Source Stream where
  items (x :> xs) = x : items xs
  firstOr _ (x :> _) = x

instance Source Tree where
  items Leaf = []
  items (Node l x r) = x : interleave (items l) (items r)

interleave :: [a] -> [a] -> [a]
interleave [] ys = ys
interleave (x : xs) ys = x : interleave ys xs

streamOf :: (a -> a) -> a -> Stream a
streamOf f x = x :> streamOf f (f x)

rest :: Stream a -> Stream a
rest (_ :> xs) = xs

feed :: Machine a b -> [a] -> [b]
feed _ [] = []
feed (Machine step) (x : xs) = let (y, next) = step x in y : feed next xs
