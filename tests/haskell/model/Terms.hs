{-# LANGUAGE DefaultSignatures, FlexibleInstances #-}

-- | Elements, functions and effects whose results tell which methods were called, and on what.
module Terms (module Shapes, module Terms) where

import Control.Applicative
import Control.Monad (MonadPlus (..))
import Data.Functor.Identity (Identity)
import Data.List.NonEmpty (NonEmpty)
import Data.Monoid (Endo (..))
import Data.Semigroup (Semigroup (..))

import Shapes

data E = A | B | W E | Call String [E]

instance Sample E where samples = [A, B, W A, W undefined, undefined]
instance Sample (Endo E) where samples = map Endo samples

instance Observe E where
  shape = within (5 :: Int)
    where
      within 0 _ = Cut
      within _ A = con "A" []
      within _ B = con "B" []
      within room (W x) = con "W" [within (room - 1) x]
      within room (Call name xs) = con name (map (within (room - 1)) xs)

rank :: E -> Int
rank A = 0
rank B = 1
rank _ = 2

-- Terms of one rank are equal. The order is lawful, but no two methods are equally lazy.
{- HLINT ignore "Use /=" -}
instance Eq E where
  W x == W _ = x `seq` True
  x == y = rank x == rank y
  x /= y = not (y == x)

instance Ord E where
  compare (W x) (W _) = x `seq` EQ
  compare x y = compare (rank x) (rank y)
  A <= _ = True
  x <= y = case compare x y of GT -> False; _ -> True
  _ < A = False
  x < y = case compare x y of LT -> True; _ -> False
  x > y = case compare y x of LT -> True; _ -> False
  x >= y = case compare y x of GT -> False; _ -> True
  max x y
    | rank x == 2 = Call "max" [x, y]
    | rank x > rank y = x
    | otherwise = y
  min x y = if rank x == 0 || rank x < rank y then x else y

instance Bounded E where
  minBound = A
  maxBound = W B

instance Show E where
  showsPrec precedence x = showChar (if precedence > 10 then '!' else '.') . shows (rank x)

-- These obey no laws, so a model that agrees on them agrees on every instance.
instance Semigroup E where
  x <> y = Call "<>" [x, y]
  stimes n x = Call "stimes" [fromIntegral n, x]

instance Monoid E where
  mempty = Call "mempty" []
  mappend x y = Call "mappend" [x, y]

instance Num E where
  x + y = Call "+" [x, y]
  x - y = Call "-" [x, y]
  x * y = Call "*" [x, y]
  negate x = Call "negate" [x]
  abs x = Call "abs" [x]
  signum x = Call "signum" [x]
  fromInteger n = Call (show n) []

instance Fractional E where
  x / y = Call "/" [x, y]
  recip x = Call "recip" [x]
  fromRational r = Call (show r) []

data Trace a = Trace {trace :: E, traced :: a}

instance Observe a => Observe (Trace a) where shape (Trace t x) = shape (t, x)
instance Sample a => Sample (Trace a) where samples = [Trace A (nth 0), Trace B (nth 1), undefined]

both :: String -> Trace a -> Trace b -> c -> Trace c
both name x y = Trace (Call name [trace x, trace y])

instance Functor Trace where
  fmap f x = Trace (Call "fmap" [trace x]) (f (traced x))
  y <$ x = Trace (Call "<$" [trace x]) y

instance Applicative Trace where
  pure = Trace (Call "pure" [])
  f <*> x = both "<*>" f x (traced f (traced x))
  liftA2 f x y = both "liftA2" x y (f (traced x) (traced y))
  x *> y = both "*>" x y (traced y)
  x <* y = both "<*" x y (traced x)

instance Monad Trace where
  return = Trace (Call "return" [])
  x >>= f = let y = f (traced x) in both ">>=" x y (traced y)
  x >> y = both ">>" x y (traced y)

instance Alternative Trace where
  empty = Trace (Call "empty" []) undefined
  x <|> y = both "<|>" x y (traced x)
  many x = Trace (Call "many" [trace x]) []

instance MonadPlus Trace where
  mzero = Trace (Call "mzero" []) undefined
  mplus x y = both "mplus" x y (traced y)

-- | What the sample functions give, from their arguments. The last argument comes first.
class Outcome b where
  outcomes :: [[E] -> b]
  default outcomes :: Sample b => [[E] -> b]
  outcomes = [nth . rank . head, const (nth 2), const (last samples)]

instance Outcome b => Sample (E -> b) where samples = [\x -> f [x] | f <- outcomes]
instance Outcome b => Outcome (E -> b) where outcomes = [\xs x -> f (x : xs) | f <- outcomes]

-- | Lazy, strict in the first argument, and strict in the last.
strictnesses :: ([E] -> b) -> [[E] -> b]
strictnesses f = [f, \xs -> last xs `seq` f xs, \xs -> head xs `seq` f xs]

instance Outcome E where outcomes = strictnesses (Call "f")

instance Outcome Bool where
  outcomes = [same, below, const True, const False]
    where
      same xs = if length xs == 1 then head xs == A else last xs == head xs
      below xs = if length xs == 1 then head xs /= A else last xs <= head xs

instance Outcome Ordering where
  outcomes = [\xs -> compare (last xs) (head xs), const GT, const EQ]

instance (Outcome a, Outcome b) => Outcome (a, b) where
  outcomes = strictnesses (\xs -> (head outcomes xs, head outcomes (B : xs)))

instance Outcome a => Outcome (Trace a) where
  outcomes = [\xs -> Trace (Call "effect" xs) (head outcomes xs)]

instance Sample a => Outcome [a]
instance Sample a => Outcome (Maybe a)
instance Sample a => Outcome (NonEmpty a)
instance Sample a => Outcome (Identity a)
instance Sample a => Outcome (Either E a)

-- | Arguments by position, for when there are too many to try all combinations: one position has
-- a value that may end the work, and one is undefined.
instance Sample (Int -> [E]) where samples = positions 8 [A, B] []
instance Sample (Int -> E) where samples = positions 8 (W A) B

positions :: Int -> a -> a -> [Int -> a]
positions count usual unusual =
  [ \k -> if k == i then unusual else if k == j then undefined else usual
  | i <- [1 .. count], j <- [1 .. count] ]

quadruple :: (Int -> E) -> (E, E, E, E)
quadruple f = (f 1, f 2, f 3, f 4)

quintuple :: (Int -> E) -> (E, E, E, E, E)
quintuple f = (f 1, f 2, f 3, f 4, f 5)
