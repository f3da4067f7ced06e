-- | Data.List.NonEmpty.
module Model.NonEmpty where

import Control.Applicative (Alternative (many), liftA2)
import qualified Data.Foldable as Foldable
import Data.Function (on)
import qualified Data.List as List
import Data.List.NonEmpty (NonEmpty (..))
import Data.Ord (comparing)
import Prelude
  ( Bool (..), Eq (..), Foldable, Functor (..), Int, Maybe (..), Num (..), Ord (..), Ordering, error
  , fst, maybe, not, snd, (&&), (.)
  )

toList, tail, init :: NonEmpty a -> [a]
toList xs = head xs : tail xs
tail (_ :| xs) = xs
init = List.init . toList

head, last :: NonEmpty a -> a
head (x :| _) = x
last = List.last . toList

fromList :: [a] -> NonEmpty a
fromList [] = error "fromList of an empty list"
fromList (x : xs) = x :| xs

nonEmpty :: [a] -> Maybe (NonEmpty a)
nonEmpty [] = Nothing
nonEmpty (x : xs) = Just (x :| xs)

uncons :: NonEmpty a -> (a, Maybe (NonEmpty a))
uncons xs = (head xs, nonEmpty (tail xs))

singleton, repeat :: a -> NonEmpty a
singleton x = x :| []
repeat x = x :| List.repeat x

(<|), cons, intersperse :: a -> NonEmpty a -> NonEmpty a
x <| xs = x :| toList xs
cons = (<|)
intersperse gap xs = head xs :| List.tail (List.intersperse gap (toList xs))

length :: NonEmpty a -> Int
length xs = 1 + List.length (tail xs)

(!!) :: NonEmpty a -> Int -> a
xs !! n = toList xs List.!! n

xor :: NonEmpty Bool -> Bool
xor (x :| xs) = List.foldr (/=) x xs

map :: (a -> b) -> NonEmpty a -> NonEmpty b
map = fmap

iterate :: (a -> a) -> a -> NonEmpty a
iterate f x = x :| List.iterate f (f x)

unfoldr :: (a -> (b, Maybe a)) -> a -> NonEmpty b
unfoldr step seed = case step seed of (x, next) -> x :| List.unfoldr (maybe Nothing again) next
  where
    again s = case step s of (x, next) -> Just (x, next)

through :: Foldable f => ([a] -> [b]) -> f a -> NonEmpty b
through f = fromList . f . Foldable.toList

cycle, reverse :: NonEmpty a -> NonEmpty a
cycle = through List.cycle
reverse = through List.reverse

inits, tails :: Foldable f => f a -> NonEmpty [a]
inits = through List.inits
tails = through List.tails

insert :: (Foldable f, Ord a) => a -> f a -> NonEmpty a
insert = through . List.insert

scanl :: Foldable f => (b -> a -> b) -> b -> f a -> NonEmpty b
scanl f = through . List.scanl f

scanr :: Foldable f => (a -> b -> b) -> b -> f a -> NonEmpty b
scanr f = through . List.scanr f

scanl1, scanr1 :: (a -> a -> a) -> NonEmpty a -> NonEmpty a
scanl1 = through . List.scanl1
scanr1 = through . List.scanr1

take, drop :: Int -> NonEmpty a -> [a]
take n = List.take n . toList
drop n = List.drop n . toList

splitAt :: Int -> NonEmpty a -> ([a], [a])
splitAt n = List.splitAt n . toList

takeWhile, dropWhile, filter :: (a -> Bool) -> NonEmpty a -> [a]
takeWhile test = List.takeWhile test . toList
dropWhile test = List.dropWhile test . toList
filter test = List.filter test . toList

span, break, partition :: (a -> Bool) -> NonEmpty a -> ([a], [a])
span test = List.span test . toList
break test = List.break test . toList
partition test = List.partition test . toList

group :: (Foldable f, Eq a) => f a -> [NonEmpty a]
group = groupBy (==)

groupBy :: Foldable f => (a -> a -> Bool) -> f a -> [NonEmpty a]
groupBy same = List.map fromList . List.groupBy same . Foldable.toList

groupWith :: (Foldable f, Eq b) => (a -> b) -> f a -> [NonEmpty a]
groupWith key = groupBy ((==) `on` key)

groupAllWith :: Ord b => (a -> b) -> [a] -> [NonEmpty a]
groupAllWith key = groupWith key . List.sortBy (comparing key)

group1 :: Eq a => NonEmpty a -> NonEmpty (NonEmpty a)
group1 = groupBy1 (==)

groupBy1 :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupBy1 same (x :| xs) = fromList (groupBy same (x : xs))

groupWith1 :: Eq b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupWith1 key = groupBy1 ((==) `on` key)

groupAllWith1 :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupAllWith1 key = groupWith1 key . sortWith key

isPrefixOf :: Eq a => [a] -> NonEmpty a -> Bool
isPrefixOf [] _ = True
isPrefixOf (y : ys) (x :| xs) = y == x && List.isPrefixOf ys xs

zip :: NonEmpty a -> NonEmpty b -> NonEmpty (a, b)
zip = zipWith (,)

zipWith :: (a -> b -> c) -> NonEmpty a -> NonEmpty b -> NonEmpty c
zipWith f xs ys = f (head xs) (head ys) :| List.zipWith f (tail xs) (tail ys)

unzip :: Functor f => f (a, b) -> (f a, f b)
unzip pairs = (fmap fst pairs, fmap snd pairs)

nub :: Eq a => NonEmpty a -> NonEmpty a
nub = nubBy (==)

nubBy :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty a
nubBy same (x :| xs) = x :| List.nubBy same (List.filter (not . same x) xs)

transpose :: NonEmpty (NonEmpty a) -> NonEmpty (NonEmpty a)
transpose = fmap fromList . through List.transpose . fmap toList

sort :: Ord a => NonEmpty a -> NonEmpty a
sort = through List.sort

sortBy :: (a -> a -> Ordering) -> NonEmpty a -> NonEmpty a
sortBy = through . List.sortBy

sortWith :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty a
sortWith = sortBy . comparing

some1 :: Alternative f => f a -> f (NonEmpty a)
some1 action = liftA2 (:|) action (many action)
