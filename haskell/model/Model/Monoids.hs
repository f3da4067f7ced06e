{-# LANGUAGE PolyKinds #-}

-- | Semigroups and monoids, and the newtypes that choose one.
module Model.Monoids where

import Control.Applicative (Const (Const), ZipList (ZipList))
import Data.Functor.Identity (Identity (Identity))
import Data.List.NonEmpty (NonEmpty (..))
import Data.Monoid
  ( All (All), Any (Any), Dual (Dual), Endo (Endo), First (First), Last (Last), Product (Product)
  , Sum (Sum)
  )
import Data.Ord (Down (Down))
import Data.Semigroup (Max (Max), Min (Min))
import Prelude hiding (Integral, Monoid (..), Semigroup (..))

import Model.Numbers (Integral, power)

infixr 6 <>

class Semigroup a where
  (<>) :: a -> a -> a
  sconcat :: NonEmpty a -> a
  sconcat (x :| xs) = foldr1 (<>) (x : xs)
  stimes :: Integral b => b -> a -> a
  stimes n x = if n <= 0 then error "stimes of a number that is not positive" else power (<>) x n

class Semigroup a => Monoid a where
  mempty :: a
  mappend :: a -> a -> a
  mappend = (<>)
  mconcat :: [a] -> a
  mconcat = foldr mappend mempty

stimesIdempotent :: Integral b => b -> a -> a
stimesIdempotent n x = if n <= 0 then error "stimes of a number that is not positive" else x

stimesMonoid, stimesIdempotentMonoid :: (Integral b, Monoid a) => b -> a -> a
stimesMonoid n x = stimesIdempotentMonoid n (power mappend x n)
stimesIdempotentMonoid n = unlessZero n mempty

unlessZero :: Integral b => b -> a -> a -> a
unlessZero n none some = case compare n 0 of
  LT -> error "stimes of a negative number"
  EQ -> none
  GT -> some

instance Semigroup [a] where
  (<>) = (++)
  stimes count xs = if count < 0 then error "stimes of a negative number" else copies count
    where copies n = if n == 0 then [] else xs ++ copies (n - 1)
instance Monoid [a] where mempty = []

instance Semigroup (NonEmpty a) where (x :| xs) <> ~(y :| ys) = x :| (xs ++ y : ys)

instance Semigroup () where
  _ <> _ = ()
  sconcat _ = ()
  stimes _ _ = ()
instance Monoid () where
  mempty = ()
  mconcat _ = ()

instance Semigroup Ordering where
  EQ <> next = next
  order <> _ = order
  stimes = stimesIdempotentMonoid
instance Monoid Ordering where mempty = EQ

instance Semigroup a => Semigroup (Maybe a) where
  Nothing <> y = y
  Just x <> y = maybe (Just x) (Just . (x <>)) y
  stimes n = maybe Nothing (unlessZero n Nothing . Just . stimes n)
instance Semigroup a => Monoid (Maybe a) where mempty = Nothing

instance Semigroup (Either a b) where
  x <> y = either (const y) Right x
  stimes = stimesIdempotent

instance Semigroup b => Semigroup (a -> b) where
  (f <> g) x = f x <> g x
  stimes n f x = stimes n (f x)
instance Monoid b => Monoid (a -> b) where mempty = const mempty

instance (Semigroup a, Semigroup b) => Semigroup (a, b) where
  (a, b) <> (a', b') = (a <> a', b <> b')
  stimes n (a, b) = (stimes n a, stimes n b)
instance (Monoid a, Monoid b) => Monoid (a, b) where mempty = (mempty, mempty)

instance (Semigroup a, Semigroup b, Semigroup c) => Semigroup (a, b, c) where
  (a, b, c) <> (a', b', c') = (a <> a', b <> b', c <> c')
  stimes n (a, b, c) = (stimes n a, stimes n b, stimes n c)
instance (Monoid a, Monoid b, Monoid c) => Monoid (a, b, c) where mempty = (mempty, mempty, mempty)

instance Num a => Semigroup (Sum a) where
  Sum x <> Sum y = Sum (x + y)
  stimes n (Sum x) = Sum (fromIntegral n * x)
instance Num a => Monoid (Sum a) where mempty = Sum 0

instance Num a => Semigroup (Product a) where
  Product x <> Product y = Product (x * y)
  stimes n (Product x) = Product (x ^ n)
instance Num a => Monoid (Product a) where mempty = Product 1

instance Semigroup All where
  All x <> All y = All (x && y)
  stimes = stimesIdempotentMonoid
instance Monoid All where mempty = All True

instance Semigroup Any where
  Any x <> Any y = Any (x || y)
  stimes = stimesIdempotentMonoid
instance Monoid Any where mempty = Any False

instance Semigroup (First a) where
  First x <> First y = First (maybe y Just x)
  stimes = stimesIdempotentMonoid
instance Monoid (First a) where mempty = First Nothing

instance Semigroup (Last a) where
  Last x <> Last y = Last (maybe x Just y)
  stimes = stimesIdempotentMonoid
instance Monoid (Last a) where mempty = Last Nothing

instance Semigroup (Endo a) where
  Endo f <> Endo g = Endo (f . g)
  stimes = stimesMonoid
instance Monoid (Endo a) where mempty = Endo id

instance Semigroup a => Semigroup (Dual a) where
  Dual x <> Dual y = Dual (y <> x)
  stimes n (Dual x) = Dual (stimes n x)
instance Monoid a => Monoid (Dual a) where mempty = Dual mempty

instance Semigroup a => Semigroup (Identity a) where
  Identity x <> Identity y = Identity (x <> y)
  stimes n (Identity x) = Identity (stimes n x)
  sconcat = Identity . sconcat . fmap runIdentity
instance Monoid a => Monoid (Identity a) where
  mempty = Identity mempty
  mappend (Identity x) (Identity y) = Identity (mappend x y)
  mconcat = Identity . mconcat . map runIdentity

instance Semigroup a => Semigroup (Const a b) where
  Const x <> Const y = Const (x <> y)
  stimes n (Const x) = Const (stimes n x)
  sconcat = Const . sconcat . fmap getConst
instance Monoid a => Monoid (Const a b) where
  mempty = Const mempty
  mappend (Const x) (Const y) = Const (mappend x y)
  mconcat = Const . mconcat . map getConst

instance Ord a => Semigroup (Max a) where
  Max x <> Max y = Max (max x y)
  stimes = stimesIdempotent
instance (Ord a, Bounded a) => Monoid (Max a) where mempty = Max minBound

instance Ord a => Semigroup (Min a) where
  Min x <> Min y = Min (min x y)
  stimes = stimesIdempotent
instance (Ord a, Bounded a) => Monoid (Min a) where mempty = Min maxBound

getSum :: Sum a -> a
getSum (Sum x) = x

getProduct :: Product a -> a
getProduct (Product x) = x

getAll :: All -> Bool
getAll (All x) = x

getAny :: Any -> Bool
getAny (Any x) = x

getFirst :: First a -> Maybe a
getFirst (First x) = x

getLast :: Last a -> Maybe a
getLast (Last x) = x

appEndo :: Endo a -> a -> a
appEndo (Endo x) = x

getDual :: Dual a -> a
getDual (Dual x) = x

getMax :: Max a -> a
getMax (Max x) = x

getMin :: Min a -> a
getMin (Min x) = x

getDown :: Down a -> a
getDown (Down x) = x

runIdentity :: Identity a -> a
runIdentity (Identity x) = x

getConst :: Const a b -> a
getConst (Const x) = x

getZipList :: ZipList a -> [a]
getZipList (ZipList x) = x
