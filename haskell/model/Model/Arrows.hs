{-# LANGUAGE PolyKinds #-}

-- | What people use of Control.Arrow on plain functions. These have no default methods, so an
-- arrow of one's own that leaves one out is not modelled.
module Model.Arrows (Arrow (..), (>>>), (<<<)) where

import qualified Control.Category as Category

class Arrow a where
  arr :: (b -> c) -> a b c
  first :: a b c -> a (b, d) (c, d)
  second :: a b c -> a (d, b) (d, c)
  (***) :: a b c -> a b' c' -> a (b, b') (c, c')
  (&&&) :: a b c -> a b c' -> a b (c, c')

instance Arrow (->) where
  arr = id
  first f = f *** id
  second f = id *** f
  (***) f g ~(x, y) = (f x, g y)
  (&&&) f g x = (f x, g x)

(>>>) :: Category.Category cat => cat a b -> cat b c -> cat a c
f >>> g = g Category.. f

(<<<) :: Category.Category cat => cat b c -> cat a b -> cat a c
(<<<) = (Category..)
