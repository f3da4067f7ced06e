{-# LANGUAGE BangPatterns, DerivingStrategies, GeneralizedNewtypeDeriving, StandaloneDeriving #-}

-- | Foldable and Traversable. Some functions of base are methods here, so that lists can have a
-- plain recursion for them.
module Model.Foldable
  ( Foldable (..), Traversable (..), notElem, traverse_, for_, mapM_, forM_, sequenceA_, sequence_
  , asum, msum, foldlM, foldrM, foldM, foldM_, maximumBy, minimumBy, for, forM, zipWithM, zipWithM_
  , mapAndUnzipM, fmapDefault, foldMapDefault
  ) where

import Control.Applicative (Alternative (..), Const (..), ZipList (..), liftA2)
import Control.Monad (MonadPlus)
import Data.Functor.Identity (Identity (..))
import Data.List.NonEmpty (NonEmpty (..))
import Data.Maybe (fromMaybe)
import Data.Monoid (All (..), Any (..), Dual (..), Endo (..), First (..))
import qualified GHC.OldList as List
import Prelude hiding
  (Foldable (..), Traversable (..), all, and, any, concat, concatMap, mapM_, notElem, or, sequence_)

class Foldable t where
  foldMap, foldMap' :: Monoid m => (a -> m) -> t a -> m
  foldMap f = foldr (mappend . f) mempty
  foldMap' f = foldl' (\sofar -> (sofar <>) . f) mempty
  fold :: Monoid m => t m -> m
  fold = foldMap id

  foldr, foldr' :: (a -> b -> b) -> b -> t a -> b
  foldr f end xs = foldMap (Endo . f) xs `appEndo` end
  foldr' f end xs = foldl (\continue x sofar -> continue $! f x sofar) id xs end
  foldl, foldl' :: (b -> a -> b) -> b -> t a -> b
  foldl f seed xs = getDual (foldMap (\x -> Dual (Endo (`f` x))) xs) `appEndo` seed
  foldl' f seed xs = foldr (\x continue sofar -> continue $! f sofar x) id xs seed
  foldr1, foldl1 :: (a -> a -> a) -> t a -> a
  foldr1 f = nonEmpty . foldr (\x -> Just . maybe x (f x)) Nothing
  foldl1 f = nonEmpty . foldl (\sofar x -> Just (maybe x (`f` x) sofar)) Nothing

  toList :: t a -> [a]
  toList = foldr (:) []
  null :: t a -> Bool
  null = foldr (\_ _ -> False) True
  length :: t a -> Int
  length = foldl' (const . (+ 1)) 0
  elem :: Eq a => a -> t a -> Bool
  elem x = any (x ==)
  maximum, minimum :: Ord a => t a -> a
  maximum = champion (>=)
  minimum = champion (<=)
  sum, product :: Num a => t a -> a
  sum = foldl' (+) 0
  product = foldl' (*) 1

  and, or :: t Bool -> Bool
  and = all id
  or = any id
  any, all :: (a -> Bool) -> t a -> Bool
  any test = getAny . foldMap (Any . test)
  all test = getAll . foldMap (All . test)
  find :: (a -> Bool) -> t a -> Maybe a
  find test = getFirst . foldMap (\x -> First (if test x then Just x else Nothing))
  concat :: t [a] -> [a]
  concat = foldr (++) []
  concatMap :: (a -> [b]) -> t a -> [b]
  concatMap f = foldr ((++) . f) []
  {-# MINIMAL foldMap | foldr #-}

class (Functor t, Foldable t) => Traversable t where
  traverse :: Applicative f => (a -> f b) -> t a -> f (t b)
  traverse f = sequenceA . fmap f
  sequenceA :: Applicative f => t (f a) -> f (t a)
  sequenceA = traverse id
  mapM :: Monad m => (a -> m b) -> t a -> m (t b)
  mapM = traverse
  sequence :: Monad m => t (m a) -> m (t a)
  sequence = sequenceA

  mapAccumL, mapAccumR :: (s -> a -> (s, b)) -> s -> t a -> (s, t b)
  mapAccumL f seed xs = case traverse (\x -> Threaded (`f` x)) xs of Threaded run -> run seed
  mapAccumR f seed xs =
    case traverse (\x -> Backwards (Threaded (`f` x))) xs of Backwards (Threaded run) -> run seed
  {-# MINIMAL traverse | sequenceA #-}

nonEmpty :: Maybe a -> a
nonEmpty = fromMaybe (error "a fold of an empty structure")

champion :: Foldable t => (a -> a -> Bool) -> t a -> a
champion beats = nonEmpty . foldl' challenge Nothing
  where
    challenge Nothing x = Just x
    challenge (Just y) x = if y `beats` x then Just y else Just x

-- | A lazy state, and an applicative functor with its effects from right to left.
newtype Threaded s a = Threaded (s -> (s, a))
newtype Backwards f a = Backwards (f a)

instance Functor (Threaded s) where
  fmap f (Threaded run) = Threaded (\s -> let (t, x) = run s in (t, f x))
instance Applicative (Threaded s) where
  pure x = Threaded (`pair` x) where pair = (,)
  liftA2 f (Threaded first) (Threaded second) =
    Threaded (\s -> let (t, x) = first s; (u, y) = second t in (u, f x y))

instance Functor f => Functor (Backwards f) where fmap f (Backwards x) = Backwards (fmap f x)
instance Applicative f => Applicative (Backwards f) where
  pure = Backwards . pure
  liftA2 f (Backwards x) (Backwards y) = Backwards (liftA2 (flip f) y x)

instance Foldable [] where
  foldr = List.foldr
  foldl = List.foldl
  foldl' = List.foldl'
  foldr1 = List.foldr1
  foldl1 = List.foldl1
  toList = id
  null = List.null
  length = List.length
  elem = List.elem
  maximum = List.maximum
  minimum = List.minimum
  sum = List.sum
  product = List.product
  any = List.any
  all = List.all
  find = List.find
  concat = List.concat
  concatMap = List.concatMap

instance Traversable [] where
  traverse _ [] = pure []
  traverse f (x : xs) = liftA2 (:) (f x) (traverse f xs)
  mapAccumL = List.mapAccumL
  mapAccumR = List.mapAccumR

instance Foldable Maybe where
  foldMap = maybe mempty
  foldr f end = maybe end (`f` end)
instance Traversable Maybe where traverse f = maybe (pure Nothing) (fmap Just . f)

instance Foldable (Either e) where
  foldMap = either (const mempty)
instance Traversable (Either e) where traverse f = either (pure . Left) (fmap Right . f)

instance Foldable ((,) w) where
  foldMap f (_, x) = f x
  null _ = False
  length _ = 1
instance Traversable ((,) w) where traverse f (w, x) = fmap (pair w) (f x) where pair = (,)

instance Foldable NonEmpty where
  foldMap f ~(x :| xs) = mappend (f x) (foldMap f xs)
  foldr f end ~(x :| xs) = f x (foldr f end xs)
  foldl f seed (x :| xs) = foldl f seed (x : xs)
  foldl1 f (x :| xs) = foldl f x xs
  foldr1 f (x :| xs) = foldr1 f (x : xs)
instance Traversable NonEmpty where traverse f ~(x :| xs) = liftA2 (:|) (f x) (traverse f xs)

deriving newtype instance Foldable ZipList
instance Traversable ZipList where traverse f = fmap ZipList . traverse f . getZipList

instance Foldable Identity where
  foldMap f (Identity x) = f x
  foldr f end (Identity x) = f x end
  foldr' = foldr
  foldl f seed (Identity x) = f seed x
  foldl' = foldl
  sum = runIdentity
  product = runIdentity
instance Traversable Identity where traverse f (Identity x) = fmap Identity (f x)

instance Foldable (Const c) where foldMap _ _ = mempty
instance Traversable (Const c) where traverse _ (Const c) = pure (Const c)

notElem :: (Foldable t, Eq a) => a -> t a -> Bool
notElem x xs = not (x `elem` xs)

maximumBy, minimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
maximumBy order = best (\x y -> if order x y == GT then x else y)
minimumBy order = best (\x y -> if order x y == GT then y else x)

best :: Foldable t => (a -> a -> a) -> t a -> a
best better = nonEmpty . foldl' (\sofar y -> let !x = maybe y (`better` y) sofar in Just x) Nothing

traverse_ :: (Foldable t, Applicative f) => (a -> f b) -> t a -> f ()
traverse_ f = foldr ((*>) . f) (pure ())

for_ :: (Foldable t, Applicative f) => t a -> (a -> f b) -> f ()
for_ = flip traverse_

mapM_ :: (Foldable t, Monad m) => (a -> m b) -> t a -> m ()
mapM_ f = foldr ((>>) . f) (return ())

forM_ :: (Foldable t, Monad m) => t a -> (a -> m b) -> m ()
forM_ = flip mapM_

sequenceA_ :: (Foldable t, Applicative f) => t (f a) -> f ()
sequenceA_ = traverse_ id

sequence_ :: (Foldable t, Monad m) => t (m a) -> m ()
sequence_ = mapM_ id

asum :: (Foldable t, Alternative f) => t (f a) -> f a
asum = foldr (<|>) empty

msum :: (Foldable t, MonadPlus m) => t (m a) -> m a
msum = asum

foldlM, foldM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldlM f seed xs = foldr (\x continue sofar -> f sofar x >>= continue) return xs seed
foldM = foldlM

foldM_ :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m ()
foldM_ f seed xs = foldlM f seed xs >> return ()

foldrM :: (Foldable t, Monad m) => (a -> b -> m b) -> b -> t a -> m b
foldrM f end xs = foldl (\continue x sofar -> f x sofar >>= continue) return xs end

for :: (Traversable t, Applicative f) => t a -> (a -> f b) -> f (t b)
for = flip traverse

forM :: (Traversable t, Monad m) => t a -> (a -> m b) -> m (t b)
forM = flip mapM

zipWithM :: Applicative m => (a -> b -> m c) -> [a] -> [b] -> m [c]
zipWithM f xs = sequenceA . zipWith f xs

zipWithM_ :: Applicative m => (a -> b -> m c) -> [a] -> [b] -> m ()
zipWithM_ f xs = sequenceA_ . zipWith f xs

mapAndUnzipM :: Applicative m => (a -> m (b, c)) -> [a] -> m ([b], [c])
mapAndUnzipM f = fmap unzip . traverse f

fmapDefault :: Traversable t => (a -> b) -> t a -> t b
fmapDefault f = runIdentity . traverse (Identity . f)

foldMapDefault :: (Traversable t, Monoid m) => (a -> m) -> t a -> m
foldMapDefault f xs = getConst (traverse (constant . f) xs)
  where
    constant :: m -> Const m ()
    constant = Const
