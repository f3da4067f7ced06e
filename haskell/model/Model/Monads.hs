{-# LANGUAGE BangPatterns #-}

-- | Functor, Applicative, Monad and their relatives.
module Model.Monads where

import Control.Applicative (Const (..), ZipList (..))
import Data.Either (fromRight)
import Data.Function (fix)
import Data.Functor.Identity (Identity (..))
import Data.List.NonEmpty (NonEmpty (..), toList)
import Data.Maybe (fromJust)
import Prelude hiding (Applicative (..), Functor (..), Monad (..), MonadFail (..), (<$>), (=<<))

infixl 4 <$>, <$, $>, <*>, <*, *>, <**>, <$!>
infixl 3 <|>
infixl 1 >>=, >>, <&>

class Functor f where
  fmap :: (a -> b) -> f a -> f b
  (<$) :: a -> f b -> f a
  (<$) x = fmap (const x)

class Functor f => Applicative f where
  pure :: a -> f a
  (<*>) :: f (a -> b) -> f a -> f b
  (<*>) = liftA2 id
  liftA2 :: (a -> b -> c) -> f a -> f b -> f c
  liftA2 f x = (<*>) (fmap f x)
  (*>) :: f a -> f b -> f b
  x *> y = id <$ x <*> y
  (<*) :: f a -> f b -> f a
  (<*) = liftA2 const
  {-# MINIMAL pure, ((<*>) | liftA2) #-}

class Applicative m => Monad m where
  (>>=) :: m a -> (a -> m b) -> m b
  (>>) :: m a -> m b -> m b
  x >> y = x >>= const y
  return :: a -> m a
  return = pure

class Monad m => MonadFail m where
  fail :: String -> m a

class Monad m => MonadFix m where
  mfix :: (a -> m a) -> m a

class Applicative f => Alternative f where
  empty :: f a
  (<|>) :: f a -> f a -> f a
  some, many :: f a -> f [a]
  some x = several where several = liftA2 (:) x (several <|> pure [])
  many x = others where others = liftA2 (:) x others <|> pure []

class (Alternative m, Monad m) => MonadPlus m where
  mzero :: m a
  mzero = empty
  mplus :: m a -> m a -> m a
  mplus = (<|>)

instance Functor [] where fmap = map
instance Applicative [] where
  pure x = [x]
  liftA2 f xs ys = concatMap (\x -> map (f x) ys) xs
instance Monad [] where xs >>= f = concatMap f xs
instance MonadFail [] where fail _ = []
instance Alternative [] where
  empty = []
  (<|>) = (++)
instance MonadPlus []
instance MonadFix [] where
  mfix f = if null knot then [] else head knot : mfix (tail . f) where knot = f (head knot)

instance Functor Maybe where fmap f = maybe Nothing (Just . f)
instance Applicative Maybe where
  pure = Just
  (<*>) = ap
instance Monad Maybe where x >>= f = maybe Nothing f x
instance MonadFail Maybe where fail _ = Nothing
instance Alternative Maybe where
  empty = Nothing
  x <|> y = maybe y Just x
instance MonadPlus Maybe
instance MonadFix Maybe where mfix f = fix (f . fromJust)

instance Functor (Either e) where fmap f = either Left (Right . f)
instance Applicative (Either e) where
  pure = Right
  (<*>) = ap
instance Monad (Either e) where x >>= f = either Left f x
instance MonadFix (Either e) where mfix f = fix (f . fromRight (error "mfix of Left"))

instance Functor NonEmpty where fmap f ~(x :| xs) = f x :| map f xs
instance Applicative NonEmpty where
  pure x = x :| []
  (<*>) = ap
instance Monad NonEmpty where
  ~(x :| xs) >>= f = let y :| ys = f x in y :| (ys ++ concatMap (toList . f) xs)

instance Functor ((->) r) where fmap = (.)
instance Applicative ((->) r) where
  pure = const
  liftA2 h f g r = h (f r) (g r)
instance Monad ((->) r) where (x >>= f) r = f (x r) r
instance MonadFix ((->) r) where mfix f r = fix (`f` r)

instance Functor ((,) w) where fmap f (w, x) = (w, f x)
instance Monoid w => Applicative ((,) w) where
  pure x = (mempty, x)
  liftA2 f (w, x) (w', y) = (w <> w', f x y)
instance Monoid w => Monad ((,) w) where
  (w, x) >>= f = case f x of (w', y) -> (w <> w', y)

instance Functor ((,,) a b) where fmap f (a, b, x) = (a, b, f x)

instance Functor Identity where fmap f (Identity x) = Identity (f x)
instance Applicative Identity where
  pure = Identity
  (<*>) = ap
instance Monad Identity where Identity x >>= f = f x
instance MonadFix Identity where mfix f = Identity (fix (runIdentity . f))

instance Functor (Const c) where fmap _ (Const c) = Const c
instance Monoid c => Applicative (Const c) where
  pure _ = Const mempty
  Const c <*> Const c' = Const (mappend c c')

instance Functor ZipList where fmap f = ZipList . map f . getZipList
instance Applicative ZipList where
  pure = ZipList . repeat
  liftA2 f xs ys = ZipList (zipWith f (getZipList xs) (getZipList ys))
instance Alternative ZipList where
  empty = ZipList []
  ZipList xs <|> ZipList ys = ZipList (xs ++ drop (length xs) ys)

(<$>) :: Functor f => (a -> b) -> f a -> f b
(<$>) = fmap

(<&>) :: Functor f => f a -> (a -> b) -> f b
(<&>) = flip fmap

($>) :: Functor f => f a -> b -> f b
($>) = flip (<$)

void :: Functor f => f a -> f ()
void = (() <$)

(<**>) :: Applicative f => f a -> f (a -> b) -> f b
(<**>) = liftA2 (flip id)

liftA :: Applicative f => (a -> b) -> f a -> f b
liftA f = (pure f <*>)

liftA3 :: Applicative f => (a -> b -> c -> d) -> f a -> f b -> f c -> f d
liftA3 f x y = (liftA2 f x y <*>)

optional :: Alternative f => f a -> f (Maybe a)
optional x = fmap Just x <|> pure Nothing

guard :: Alternative f => Bool -> f ()
guard holds = if holds then pure () else empty

when, unless :: Applicative f => Bool -> f () -> f ()
when holds action = if holds then action else pure ()
unless = when . not

forever :: Applicative f => f a -> f b
forever action = fix (action *>)

replicateM :: Applicative m => Int -> m a -> m [a]
replicateM n action = if n <= 0 then pure [] else liftA2 (:) action (replicateM (n - 1) action)

{- HLINT ignore replicateM_ "Use camelCase" -}
replicateM_ :: Applicative m => Int -> m a -> m ()
replicateM_ n action = if n <= 0 then pure () else action *> replicateM_ (n - 1) action

filterM :: Applicative m => (a -> m Bool) -> [a] -> m [a]
filterM _ [] = pure []
filterM test (x : xs) = liftA2 (\keep -> if keep then (x :) else id) (test x) (filterM test xs)

(=<<) :: Monad m => (a -> m b) -> m a -> m b
(=<<) = flip (>>=)

(>=>) :: Monad m => (a -> m b) -> (b -> m c) -> a -> m c
(>=>) f g x = f x >>= g

(<=<) :: Monad m => (b -> m c) -> (a -> m b) -> a -> m c
(<=<) g f x = f x >>= g

join :: Monad m => m (m a) -> m a
join = (>>= id)

liftM, (<$!>) :: Monad m => (a -> b) -> m a -> m b
liftM f action = action >>= return . f
f <$!> action = action >>= \x -> let !y = f x in return y

liftM2 :: Monad m => (a -> b -> c) -> m a -> m b -> m c
liftM2 f first second = first >>= \x -> liftM (f x) second

liftM3 :: Monad m => (a -> b -> c -> d) -> m a -> m b -> m c -> m d
liftM3 f first second third = first >>= \x -> liftM2 (f x) second third

liftM4 :: Monad m => (a -> b -> c -> d -> e) -> m a -> m b -> m c -> m d -> m e
liftM4 f first second third fourth = first >>= \x -> liftM3 (f x) second third fourth

liftM5 :: Monad m => (a -> b -> c -> d -> e -> f) -> m a -> m b -> m c -> m d -> m e -> m f
liftM5 f first second third fourth fifth = first >>= \x -> liftM4 (f x) second third fourth fifth

ap :: Monad m => m (a -> b) -> m a -> m b
ap = liftM2 id

mfilter :: MonadPlus m => (a -> Bool) -> m a -> m a
mfilter keep action = action >>= \x -> if keep x then return x else mzero
