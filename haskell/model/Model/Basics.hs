{-# LANGUAGE BangPatterns #-}

-- | Functions, truth values, pairs, Maybe and Either.
module Model.Basics where

import Prelude (Bool (..), Either (..), Maybe (..), error)

id :: a -> a
id x = x

const :: a -> b -> a
const x _ = x

asTypeOf :: a -> a -> a
asTypeOf = const

(.) :: (b -> c) -> (a -> b) -> a -> c
(.) f g x = f (g x)

flip :: (a -> b -> c) -> b -> a -> c
flip f y x = f x y

($), ($!) :: (a -> b) -> a -> b
f $ x = f x
f $! (!x) = f x

(&) :: a -> (a -> b) -> b
x & f = f x

seq :: a -> b -> b
seq !_ y = y

on :: (b -> b -> c) -> (a -> b) -> a -> a -> c
on combine key x y = combine (key x) (key y)

fix :: (a -> a) -> a
fix f = knot where knot = f knot

until :: (a -> Bool) -> (a -> a) -> a -> a
until done next x = if done x then x else until done next (next x)

otherwise :: Bool
otherwise = True

not :: Bool -> Bool
not b = if b then False else True

(&&), (||) :: Bool -> Bool -> Bool
a && b = if a then b else False
a || b = if a then True else b

bool :: a -> a -> Bool -> a
bool no yes b = if b then yes else no

fst :: (a, b) -> a
fst (x, _) = x

snd :: (a, b) -> b
snd (_, y) = y

swap :: (a, b) -> (b, a)
swap (x, y) = (y, x)

curry :: ((a, b) -> c) -> a -> b -> c
curry f x y = f (x, y)

uncurry :: (a -> b -> c) -> (a, b) -> c
uncurry f ~(x, y) = f x y

maybe :: b -> (a -> b) -> Maybe a -> b
maybe none some m = case m of
  Nothing -> none
  Just x -> some x

isJust, isNothing :: Maybe a -> Bool
isJust = maybe False (const True)
isNothing = maybe True (const False)

fromJust :: Maybe a -> a
fromJust = fromMaybe (error "fromJust of Nothing")

fromMaybe :: a -> Maybe a -> a
fromMaybe none = maybe none id

maybeToList :: Maybe a -> [a]
maybeToList = maybe [] (: [])

listToMaybe :: [a] -> Maybe a
listToMaybe [] = Nothing
listToMaybe (x : _) = Just x

catMaybes :: [Maybe a] -> [a]
catMaybes = mapMaybe id

mapMaybe :: (a -> Maybe b) -> [a] -> [b]
mapMaybe _ [] = []
mapMaybe f (x : xs) = maybe id (:) (f x) (mapMaybe f xs)

either :: (a -> c) -> (b -> c) -> Either a b -> c
either left right e = case e of
  Left x -> left x
  Right y -> right y

isLeft, isRight :: Either a b -> Bool
isLeft = either (const True) (const False)
isRight = either (const False) (const True)

fromLeft :: a -> Either a b -> a
fromLeft other = either id (const other)

fromRight :: b -> Either a b -> b
fromRight other = either (const other) id

lefts :: [Either a b] -> [a]
lefts = mapMaybe (either Just (const Nothing))

rights :: [Either a b] -> [b]
rights = mapMaybe (either (const Nothing) Just)

partitionEithers :: [Either a b] -> ([a], [b])
partitionEithers [] = ([], [])
partitionEithers es@(!_ : _) = (lefts es, rights es)
