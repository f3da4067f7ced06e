{-# LANGUAGE BangPatterns, ExplicitForAll #-}

-- | Making, folding and cutting lists. A function that gives a pair of lists is written as a pair
-- of separate recursions, behind the tests that the real one makes before it gives its pair.
module Model.Lists where

import Prelude
  ( Bool (..), Eq (..), Int, Integral, Maybe (..), Num (..), Ord (..), const, error, flip, fst, id
  , not, otherwise, seq, snd, (&&), (.), (||)
  )

import Model.Primitives

infixr 5 ++
infixl 9 !!

head, last :: [a] -> a
head [] = error "head of an empty list"
head (x : _) = x
last [] = error "last of an empty list"
last (x : xs) = foldl (\_ y -> y) x xs

tail, init :: [a] -> [a]
tail [] = error "tail of an empty list"
tail (_ : xs) = xs
init [] = error "init of an empty list"
init (x : xs) = zipWith (const id) xs (x : xs)

uncons :: [a] -> Maybe (a, [a])
uncons [] = Nothing
uncons (x : xs) = Just (x, xs)

singleton :: a -> [a]
singleton x = [x]

null :: [a] -> Bool
null [] = True
null (_ : _) = False

length :: [a] -> Int
length = wrap . genericLength

genericLength :: Num i => [a] -> i
genericLength = foldr (const (1 +)) 0

(++) :: [a] -> [a] -> [a]
[] ++ ys = ys
(x : xs) ++ ys = x : xs ++ ys

map :: (a -> b) -> [a] -> [b]
map _ [] = []
map f (x : xs) = f x : map f xs

filter :: (a -> Bool) -> [a] -> [a]
filter _ [] = []
filter keep (x : xs) = if keep x then x : filter keep xs else filter keep xs

reverse :: [a] -> [a]
reverse = foldl (flip (:)) []

concat :: [[a]] -> [a]
concat [] = []
concat (xs : xss) = xs ++ concat xss

concatMap :: (a -> [b]) -> [a] -> [b]
concatMap _ [] = []
concatMap f (x : xs) = f x ++ concatMap f xs

intersperse :: a -> [a] -> [a]
intersperse _ [] = []
intersperse gap (x : xs) = x : foldr (\y rest -> gap : y : rest) [] xs

intercalate :: [a] -> [[a]] -> [a]
intercalate gap = concat . intersperse gap

foldr :: (a -> b -> b) -> b -> [a] -> b
foldr _ end [] = end
foldr f end (x : xs) = f x (foldr f end xs)

foldl, foldl' :: forall a b. (b -> a -> b) -> b -> [a] -> b
foldl _ sofar [] = sofar
foldl f sofar (x : xs) = foldl f (f sofar x) xs
foldl' _ !sofar [] = sofar
foldl' f !sofar (x : xs) = foldl' f (f sofar x) xs

foldl1, foldl1', foldr1 :: (a -> a -> a) -> [a] -> a
foldl1 f xs = if null xs then error "a fold of an empty list" else foldl f (head xs) (tail xs)
foldl1' f xs = if null xs then error "a fold of an empty list" else foldl' f (head xs) (tail xs)
foldr1 _ [] = error "a fold of an empty list"
foldr1 f (first : rest) = from first rest
  where
    from x [] = x
    from x (y : ys) = f x (from y ys)

sum, product :: Num a => [a] -> a
sum = foldl (+) 0
product = foldl (*) 1

maximum, minimum :: Ord a => [a] -> a
maximum = foldl1 max
minimum = foldl1 min

and, or :: [Bool] -> Bool
and = foldr (&&) True
or = foldr (||) False

any, all :: (a -> Bool) -> [a] -> Bool
any test = foldr ((||) . test) False
all test = foldr ((&&) . test) True

scanl, scanl' :: (b -> a -> b) -> b -> [a] -> [b]
scanl f seed list = seed : after seed list
  where
    after _ [] = []
    after sofar (x : xs) = f sofar x : after (f sofar x) xs
scanl' f !seed list = seed : after seed list
  where
    after _ [] = []
    after sofar (x : xs) = let !next = f sofar x in next : after next xs

scanl1, scanr1 :: (a -> a -> a) -> [a] -> [a]
scanl1 _ [] = []
scanl1 f (x : xs) = scanl f x xs
scanr1 _ [] = []
scanr1 _ [x] = [x]
scanr1 f (x : xs) = foldr1 f (x : xs) : scanr1 f xs

scanr :: (a -> b -> b) -> b -> [a] -> [b]
scanr _ end [] = [end]
scanr f end (x : xs) = foldr f end (x : xs) : scanr f end xs

iterate, iterate' :: (a -> a) -> a -> [a]
iterate f x = x : iterate f (f x)
iterate' f x = f x `seq` x : iterate' f (f x)

repeat :: a -> [a]
repeat x = x : repeat x

cycle :: [a] -> [a]
cycle [] = error "cycle of an empty list"
cycle (x : xs) = rounds where rounds = x : xs ++ rounds

unfoldr :: (b -> Maybe (a, b)) -> b -> [a]
unfoldr step seed = case step seed of
  Nothing -> []
  Just (x, next) -> x : unfoldr step next

replicate :: Int -> a -> [a]
replicate = genericReplicate . widen

genericReplicate :: Integral i => i -> a -> [a]
genericReplicate n x = if n <= 0 then [] else x : genericReplicate (n - 1) x

take, drop :: Int -> [a] -> [a]
take n list = if n <= 0 then [] else case list of
  [] -> []
  x : xs -> x : take (n - 1) xs
drop n list = if n <= 0 then list else case list of
  [] -> []
  _ : xs -> drop (n - 1) xs

genericTake, genericDrop :: Integral i => i -> [a] -> [a]
genericTake n list = if n <= 0 then [] else case list of
  [] -> []
  x : xs -> x : genericTake (n - 1) xs
genericDrop n list = if n <= 0 then list else case list of
  [] -> []
  _ : xs -> genericDrop (n - 1) xs

splitAt :: Int -> [a] -> ([a], [a])
splitAt n xs = if n <= 0 then ([], xs) else xs `seq` (take n xs, drop n xs)

genericSplitAt :: Integral i => i -> [a] -> ([a], [a])
genericSplitAt n xs = if n <= 0 then ([], xs) else xs `seq` (genericTake n xs, genericDrop n xs)

(!!) :: [a] -> Int -> a
list !! index = if index < 0 then error "a negative index" else at list index
  where
    at [] _ = error "an index past the end of a list"
    at (x : xs) n = if n <= 0 then x else at xs (n - 1)

genericIndex :: Integral i => [a] -> i -> a
genericIndex [] _ = error "an index past the end of a list"
genericIndex (x : xs) n
  | n == 0 = x
  | n > 0 = genericIndex xs (n - 1)
  | otherwise = error "a negative index"

takeWhile, dropWhile, dropWhileEnd :: (a -> Bool) -> [a] -> [a]
takeWhile _ [] = []
takeWhile test (x : xs) = if test x then x : takeWhile test xs else []
dropWhile _ [] = []
dropWhile test (x : xs) = if test x then dropWhile test xs else x : xs
dropWhileEnd _ [] = []
dropWhileEnd test (x : xs) = if test x && null rest then [] else x : rest
  where rest = dropWhileEnd test xs

span, break, partition :: (a -> Bool) -> [a] -> ([a], [a])
span _ [] = ([], [])
span test (x : xs) = if test x then (x : takeWhile test xs, dropWhile test xs) else ([], x : xs)
break test = span (not . test)
partition _ [] = ([], [])
partition test xs@(x : _) = test x `seq` (filter test xs, filter (not . test) xs)

inits, tails :: [a] -> [[a]]
inits = map reverse . scanl (flip (:)) []
tails list = list : after list
  where
    after [] = []
    after (_ : xs) = xs : after xs

transpose :: [[a]] -> [[a]]
transpose [] = []
transpose ([] : rows) = transpose rows
transpose ((x : xs) : rows) = (x : [y | y : _ <- rows]) : transpose (xs : [ys | _ : ys <- rows])

subsequences :: [a] -> [[a]]
subsequences list = [] : others list
  where
    others [] = []
    others (x : xs) = [x] : concatMap (\ys -> [ys, x : ys]) (others xs)

-- | Each element in turn is put at each earlier place, in each order of those before it.
permutations :: [a] -> [[a]]
permutations list = list : moving [] list
  where
    moving _ [] = []
    moving before (x : after) =
      concatMap (places x after) (permutations before) ++ moving (x : before) after
    places _ _ [] = []
    places x after (y : ys) = (x : y : ys ++ after) : map (y :) (places x after ys)

mapAccumL, mapAccumR :: (s -> x -> (s, y)) -> s -> [x] -> (s, [y])
mapAccumL f seed list = list `seq` (foldl (\s -> fst . f s) seed list, outputs seed list)
  where
    outputs _ [] = []
    outputs s (x : xs) = snd (f s x) : outputs (fst (f s x)) xs
mapAccumR f seed list = list `seq` (state list, outputs list)
  where
    state = foldr (\x s -> fst (f s x)) seed
    outputs [] = []
    outputs (x : xs) = snd (f (state xs) x) : outputs xs

zip :: [a] -> [b] -> [(a, b)]
zip = zipWith (,)

zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
zip3 = zipWith3 (,,)

zip4 :: [a] -> [b] -> [c] -> [d] -> [(a, b, c, d)]
zip4 = zipWith4 (,,,)

zip5 :: [a] -> [b] -> [c] -> [d] -> [e] -> [(a, b, c, d, e)]
zip5 = zipWith5 (,,,,)

zip6 :: [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [(a, b, c, d, e, f)]
zip6 = zipWith6 (,,,,,)

zip7 :: [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [(a, b, c, d, e, f, g)]
zip7 = zipWith7 (,,,,,,)

zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWith join (a : as) (b : bs) = join a b : zipWith join as bs
zipWith _ _ _ = []

zipWith3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
zipWith3 join (a : as) (b : bs) (c : cs) = join a b c : zipWith3 join as bs cs
zipWith3 _ _ _ _ = []

zipWith4 :: (a -> b -> c -> d -> e) -> [a] -> [b] -> [c] -> [d] -> [e]
zipWith4 join (a : as) (b : bs) (c : cs) (d : ds) =
  join a b c d : zipWith4 join as bs cs ds
zipWith4 _ _ _ _ _ = []

zipWith5 :: (a -> b -> c -> d -> e -> f) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f]
zipWith5 join (a : as) (b : bs) (c : cs) (d : ds) (e : es) =
  join a b c d e : zipWith5 join as bs cs ds es
zipWith5 _ _ _ _ _ _ = []

zipWith6 :: (a -> b -> c -> d -> e -> f -> g) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g]
zipWith6 join (a : as) (b : bs) (c : cs) (d : ds) (e : es) (f : fs) =
  join a b c d e f : zipWith6 join as bs cs ds es fs
zipWith6 _ _ _ _ _ _ _ = []

zipWith7 ::
  (a -> b -> c -> d -> e -> f -> g -> h) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [h]
zipWith7 join (a : as) (b : bs) (c : cs) (d : ds) (e : es) (f : fs) (g : gs) =
  join a b c d e f g : zipWith7 join as bs cs ds es fs gs
zipWith7 _ _ _ _ _ _ _ _ = []

unzip :: [(a, b)] -> ([a], [b])
unzip [] = ([], [])
unzip list@(!_ : _) = (column list fst, column list snd)

unzip3 :: [(a, b, c)] -> ([a], [b], [c])
unzip3 [] = ([], [], [])
unzip3 list@(!_ : _) =
  (column list (\(a, _, _) -> a), column list (\(_, b, _) -> b), column list (\(_, _, c) -> c))

unzip4 :: [(a, b, c, d)] -> ([a], [b], [c], [d])
unzip4 [] = ([], [], [], [])
unzip4 list@(!_ : _) =
  ( column list (\(a, _, _, _) -> a)
  , column list (\(_, b, _, _) -> b)
  , column list (\(_, _, c, _) -> c)
  , column list (\(_, _, _, d) -> d)
  )

unzip5 :: [(a, b, c, d, e)] -> ([a], [b], [c], [d], [e])
unzip5 [] = ([], [], [], [], [])
unzip5 list@(!_ : _) =
  ( column list (\(a, _, _, _, _) -> a)
  , column list (\(_, b, _, _, _) -> b)
  , column list (\(_, _, c, _, _) -> c)
  , column list (\(_, _, _, d, _) -> d)
  , column list (\(_, _, _, _, e) -> e)
  )

unzip6 :: [(a, b, c, d, e, f)] -> ([a], [b], [c], [d], [e], [f])
unzip6 [] = ([], [], [], [], [], [])
unzip6 list@(!_ : _) =
  ( column list (\(a, _, _, _, _, _) -> a)
  , column list (\(_, b, _, _, _, _) -> b)
  , column list (\(_, _, c, _, _, _) -> c)
  , column list (\(_, _, _, d, _, _) -> d)
  , column list (\(_, _, _, _, e, _) -> e)
  , column list (\(_, _, _, _, _, f) -> f)
  )

unzip7 :: [(a, b, c, d, e, f, g)] -> ([a], [b], [c], [d], [e], [f], [g])
unzip7 [] = ([], [], [], [], [], [], [])
unzip7 list@(!_ : _) =
  ( column list (\(a, _, _, _, _, _, _) -> a)
  , column list (\(_, b, _, _, _, _, _) -> b)
  , column list (\(_, _, c, _, _, _, _) -> c)
  , column list (\(_, _, _, d, _, _, _) -> d)
  , column list (\(_, _, _, _, e, _, _) -> e)
  , column list (\(_, _, _, _, _, f, _) -> f)
  , column list (\(_, _, _, _, _, _, g) -> g)
  )

-- | A cell comes only after its tuple has.
column :: [t] -> (t -> a) -> [a]
column [] _ = []
column (!t : ts) part = part t : column ts part
