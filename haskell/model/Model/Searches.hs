{-# LANGUAGE BangPatterns #-}

-- | The functions on lists that compare elements.
module Model.Searches where

import Data.Maybe (isJust, listToMaybe)
import Data.Ord (comparing)
import GHC.OldList
  (any, all, dropWhile, filter, foldl, foldl1, map, null, reverse, tails, takeWhile, (++))
import Prelude
  ( Bool (..), Eq (..), Int, Maybe (..), Num (..), Ord (..), Ordering (..), flip, fst, not
  , otherwise, snd, (&&), (.)
  )

elem, notElem :: Eq a => a -> [a] -> Bool
elem x = any (x ==)
notElem x = all (x /=)

lookup :: Eq a => a -> [(a, b)] -> Maybe b
lookup _ [] = Nothing
lookup key ((k, value) : rest) = if key == k then Just value else lookup key rest

find :: (a -> Bool) -> [a] -> Maybe a
find _ [] = Nothing
find test (x : xs) = if test x then Just x else find test xs

findIndices :: (a -> Bool) -> [a] -> [Int]
findIndices test = from 0
  where
    from _ [] = []
    from i (x : xs) = if test x then i : from (i + 1) xs else from (i + 1) xs

findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndex test = listToMaybe . findIndices test

elemIndices :: Eq a => a -> [a] -> [Int]
elemIndices x = findIndices (x ==)

elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndex x = findIndex (x ==)

stripPrefix :: Eq a => [a] -> [a] -> Maybe [a]
stripPrefix [] ys = Just ys
stripPrefix (_ : _) [] = Nothing
stripPrefix (x : xs) (y : ys) = if x == y then stripPrefix xs ys else Nothing

isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf :: Eq a => [a] -> [a] -> Bool
isPrefixOf xs ys = isJust (stripPrefix xs ys)
isInfixOf xs ys = any (isPrefixOf xs) (tails ys)
isSubsequenceOf [] _ = True
isSubsequenceOf (_ : _) [] = False
isSubsequenceOf (x : xs) (y : ys) =
  if x == y then isSubsequenceOf xs ys else isSubsequenceOf (x : xs) ys
isSuffixOf end whole = ahead end whole
  where
    ahead [] lead = end == behind lead whole
    ahead (_ : xs) lead = not (null lead) && ahead xs (rest lead)
    behind [] ys = ys
    behind (_ : lead) ys = behind lead (rest ys)
    rest [] = []
    rest (_ : ys) = ys

nub :: Eq a => [a] -> [a]
nub = nubBy (==)

nubBy :: (a -> a -> Bool) -> [a] -> [a]
nubBy same = new []
  where
    new _ [] = []
    new seen (x : xs) = if any (`same` x) seen then new seen xs else x : new (x : seen) xs

delete :: Eq a => a -> [a] -> [a]
delete = deleteBy (==)

deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
deleteBy _ _ [] = []
deleteBy same x (y : ys)
  | same x y = ys
  | otherwise = y : deleteBy same x ys

(\\), union, intersect :: Eq a => [a] -> [a] -> [a]
(\\) = deleteFirstsBy (==)
union = unionBy (==)
intersect = intersectBy (==)

deleteFirstsBy, unionBy, intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
deleteFirstsBy same = foldl (flip (deleteBy same))
unionBy same xs ys = xs ++ deleteFirstsBy same (nubBy same ys) xs
intersectBy same xs ys
  | null xs = []
  | null ys = []
  | otherwise = filter (\x -> any (same x) ys) xs

group :: Eq a => [a] -> [[a]]
group = groupBy (==)

groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
groupBy _ [] = []
groupBy same (x : xs) = (x : takeWhile (same x) xs) : groupBy same (dropWhile (same x) xs)

insert :: Ord a => a -> [a] -> [a]
insert = insertBy compare

insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
insertBy _ x [] = [x]
insertBy order x (y : ys) = if order x y == GT then y : insertBy order x ys else x : y : ys

maximumBy, minimumBy :: (a -> a -> Ordering) -> [a] -> a
maximumBy order = foldl1 (\x y -> if order x y == GT then x else y)
minimumBy order = foldl1 (\x y -> if order x y == GT then y else x)

sortOn :: Ord b => (a -> b) -> [a] -> [a]
sortOn key = map snd . sortBy (comparing fst) . map (\x -> let !k = key x in (k, x))

-- | A natural merge sort. It makes the same comparisons as the real one, since one may fail.
sortBy :: (a -> a -> Ordering) -> [a] -> [a]
sortBy order = rounds . runs
  where
    falls x y = order x y == GT
    runs (x : y : rest) = let !falling = falls x y in run falling y [x] rest
    runs short = [short]
    run falling x sofar (y : rest) | falls x y == falling = run falling y (x : sofar) rest
    run falling x sofar rest = (if falling then x : sofar else reverse (x : sofar)) : runs rest
    rounds [sorted] = sorted
    rounds several = rounds (pairwise several)
    pairwise (xs : ys : rest) = let !both = merge xs ys in both : pairwise rest
    pairwise short = short
    merge (x : xs) (y : ys) = if falls x y then y : merge (x : xs) ys else x : merge xs (y : ys)
    merge xs ys = xs ++ ys
