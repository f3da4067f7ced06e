{-# LANGUAGE DerivingStrategies, GeneralizedNewtypeDeriving, PolyKinds, StandaloneDeriving #-}

-- | Equality and order.
module Model.Order (Eq (..), Ord (..), comparing, eqString) where

import Control.Applicative (Const (..), ZipList (..))
import Data.Functor.Identity (Identity (..))
import Data.List (insertBy, sortBy)
import Data.List.NonEmpty (NonEmpty (..))
import Data.Monoid (All (..), Any (..), Dual (..), First (..), Last (..), Product (..), Sum (..))
import Data.Ord (Down (..))
import Data.Semigroup (Max (..), Min (..))
import Prelude hiding (Eq (..), Ord (..))

import Model.Primitives

infix 4 ==, /=, <, <=, >, >=

class Eq a where
  (==), (/=) :: a -> a -> Bool
  x == y = not (x /= y)
  x /= y = not (x == y)
  {-# MINIMAL (==) | (/=) #-}

class Eq a => Ord a where
  compare :: a -> a -> Ordering
  compare x y
    | x == y = EQ
    | x <= y = LT
    | otherwise = GT

  (<), (<=), (>), (>=) :: a -> a -> Bool
  x < y = compare x y == LT
  x <= y = compare x y /= GT
  x > y = compare x y == GT
  x >= y = compare x y /= LT

  max, min :: a -> a -> a
  max x y = if x <= y then y else x
  min x y = if x <= y then x else y

  -- | Data.List's. For numbers all ways to sort need the same, so they get one that is plain to
  -- see through.
  sort :: [a] -> [a]
  sort = sortBy compare
  {-# MINIMAL compare | (<=) #-}

comparing :: Ord a => (b -> a) -> b -> b -> Ordering
comparing key x y = compare (key x) (key y)

eqString :: String -> String -> Bool
eqString = (==)

instance Eq Integer where (==) = (==.)
instance Eq Int where x == y = widen x ==. widen y
instance Eq Char where x == y = code x ==. code y
instance Eq Bool where x == y = fromEnum x == fromEnum y
instance Eq Ordering where x == y = fromEnum x == fromEnum y
instance Eq () where () == () = True

instance Ord Integer where
  compare x y
    | x <. y = LT
    | x ==. y = EQ
    | otherwise = GT
  (<) = (<.)
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)
  sort = foldr (insertBy compare) []

instance Ord Int where
  compare = comparing widen
  x < y = widen x <. widen y
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)
  sort = foldr (insertBy compare) []

instance Ord Char where
  compare = comparing code
  x < y = code x <. code y
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)
  sort = foldr (insertBy compare) []

instance Ord Bool where compare = comparing fromEnum
instance Ord Ordering where compare = comparing fromEnum
instance Ord () where compare () () = EQ

instance Eq a => Eq [a] where
  [] == ys = null ys
  (_ : _) == [] = False
  (x : xs) == (y : ys) = x == y && xs == ys

instance Ord a => Ord [a] where
  compare [] ys = if null ys then EQ else LT
  compare (_ : _) [] = GT
  compare (x : xs) (y : ys) = compare x y <> compare xs ys

instance Eq a => Eq (Maybe a) where
  Nothing == y = null y
  Just x == y = any (x ==) y

instance Ord a => Ord (Maybe a) where
  compare Nothing y = maybe EQ (const LT) y
  compare (Just x) y = maybe GT (compare x) y
  Nothing < y = not (null y)
  Just x < y = any (x <) y
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)

instance (Eq a, Eq b) => Eq (Either a b) where
  Left x == y = either (x ==) (const False) y
  Right x == y = either (const False) (x ==) y

instance (Ord a, Ord b) => Ord (Either a b) where
  compare (Left x) y = either (compare x) (const LT) y
  compare (Right x) y = either (const GT) (compare x) y
  Left x < y = either (x <) (const True) y
  Right x < y = either (const False) (x <) y
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)

instance (Eq a, Eq b) => Eq (a, b) where
  (a, b) == (a', b') = a == a' && b == b'

-- Like a derived instance, it asks the last component for (<) only.
instance (Ord a, Ord b) => Ord (a, b) where
  compare (a, b) (a', b') = compare a a' <> compare b b'
  (a, b) < (a', b') = case compare a a' of
    EQ -> b < b'
    order -> order == LT
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)

split3 :: (a, b, c) -> (a, (b, c))
split3 (a, b, c) = (a, (b, c))

instance (Eq a, Eq b, Eq c) => Eq (a, b, c) where
  x == y = split3 x == split3 y

instance (Ord a, Ord b, Ord c) => Ord (a, b, c) where
  compare = comparing split3
  x < y = split3 x < split3 y
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)

split4 :: (a, b, c, d) -> (a, (b, c, d))
split4 (a, b, c, d) = (a, (b, c, d))

instance (Eq a, Eq b, Eq c, Eq d) => Eq (a, b, c, d) where
  x == y = split4 x == split4 y

instance (Ord a, Ord b, Ord c, Ord d) => Ord (a, b, c, d) where
  compare = comparing split4
  x < y = split4 x < split4 y
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)

split5 :: (a, b, c, d, e) -> (a, (b, c, d, e))
split5 (a, b, c, d, e) = (a, (b, c, d, e))

instance (Eq a, Eq b, Eq c, Eq d, Eq e) => Eq (a, b, c, d, e) where
  x == y = split5 x == split5 y

instance (Ord a, Ord b, Ord c, Ord d, Ord e) => Ord (a, b, c, d, e) where
  compare = comparing split5
  x < y = split5 x < split5 y
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)

split :: NonEmpty a -> (a, [a])
split (x :| xs) = (x, xs)

instance Eq a => Eq (NonEmpty a) where
  x == y = split x == split y

instance Ord a => Ord (NonEmpty a) where
  compare = comparing split
  x < y = split x < split y
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)

deriving newtype instance Eq a => Eq (Down a)
instance Ord a => Ord (Down a) where compare (Down x) (Down y) = compare y x

deriving newtype instance Eq a => Eq (Identity a)
deriving newtype instance Ord a => Ord (Identity a)
deriving newtype instance Eq a => Eq (Sum a)
deriving newtype instance Ord a => Ord (Sum a)
deriving newtype instance Eq a => Eq (Product a)
deriving newtype instance Ord a => Ord (Product a)
deriving newtype instance Eq All
deriving newtype instance Ord All
deriving newtype instance Eq Any
deriving newtype instance Ord Any
deriving newtype instance Eq a => Eq (Dual a)
deriving newtype instance Ord a => Ord (Dual a)
deriving newtype instance Eq a => Eq (First a)
deriving newtype instance Ord a => Ord (First a)
deriving newtype instance Eq a => Eq (Last a)
deriving newtype instance Ord a => Ord (Last a)
deriving newtype instance Eq a => Eq (Max a)
deriving newtype instance Ord a => Ord (Max a)
deriving newtype instance Eq a => Eq (Min a)
deriving newtype instance Ord a => Ord (Min a)
deriving newtype instance Eq a => Eq (Const a b)
deriving newtype instance Ord a => Ord (Const a b)
deriving newtype instance Eq a => Eq (ZipList a)
deriving newtype instance Ord a => Ord (ZipList a)
