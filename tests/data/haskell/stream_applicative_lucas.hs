-- expect: YES
-- why: the zip-like Applicative uses one cell of each side for a cell of output
module Lucas where

infixr 5 :<
data Stream a = a :< Stream a

instance Functor Stream where
  fmap f s = pure f <*> s

instance Applicative Stream where
  pure x = xs where xs = x :< xs
  (f :< fs) <*> (x :< xs) = f x :< (fs <*> xs)

subject :: Stream Integer
subject = 2 :< later
  where later = 1 :< ((+) <$> subject <*> later)
