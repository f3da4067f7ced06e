{-# LANGUAGE BangPatterns #-}

-- | Enum and Bounded.
module Model.Enumerations (Bounded (..), Enum (..), boundedEnumFrom, boundedEnumFromThen) where

import Data.Char (chr)
import Data.Ratio (Ratio)
import Prelude hiding (Bounded (..), Enum (..))

import Model.Primitives

class Bounded a where
  minBound, maxBound :: a

class Enum a where
  toEnum :: Int -> a
  fromEnum :: a -> Int
  succ, pred :: a -> a
  succ x = toEnum (fromEnum x + 1)
  pred x = toEnum (fromEnum x - 1)
  enumFrom :: a -> [a]
  enumFrom x = map toEnum (enumFrom (fromEnum x))
  enumFromThen, enumFromTo :: a -> a -> [a]
  enumFromThen x y = map toEnum (enumFromThen (fromEnum x) (fromEnum y))
  enumFromTo x z = map toEnum (enumFromTo (fromEnum x) (fromEnum z))
  enumFromThenTo :: a -> a -> a -> [a]
  enumFromThenTo x y z = map toEnum (enumFromThenTo (fromEnum x) (fromEnum y) (fromEnum z))

boundedEnumFrom :: (Enum a, Bounded a) => a -> [a]
boundedEnumFrom x = map toEnum (enumFromTo (fromEnum x) (fromEnum (maxBound `asTypeOf` x)))

boundedEnumFromThen :: (Enum a, Bounded a) => a -> a -> [a]
boundedEnumFromThen x y = map toEnum (enumFromThenTo (fromEnum x) (fromEnum y) (fromEnum end))
  where end = (if fromEnum y >= fromEnum x then maxBound else minBound) `asTypeOf` x

-- The counter is an Integer, so it passes any end without wrapping.
range :: (Integer -> a) -> Integer -> Integer -> [a]
range cast n end = if n > end then [] else cast n : range cast (n + 1) end

steppedRange :: (Integer -> a) -> Integer -> Integer -> Integer -> [a]
steppedRange cast first second end = if second >= first then up first else down first
  where
    up n = if n > end then [] else cast n : up (n + (second - first))
    down n = if n < end then [] else cast n : down (n + (second - first))

instance Enum Integer where
  toEnum = widen
  fromEnum = wrap
  succ n = n + 1
  pred n = n - 1
  enumFrom !n = n : enumFrom (n + 1)
  enumFromThen first second = from first where from !n = n : from (n + (second - first))
  enumFromTo = range id
  enumFromThenTo = steppedRange id

instance Bounded Int where
  minBound = narrow (-9223372036854775808)
  maxBound = narrow 9223372036854775807

instance Enum Int where
  toEnum = id
  fromEnum = id
  succ n = if n == maxBound then error "succ of the last value" else n + 1
  pred n = if n == minBound then error "pred of the first value" else n - 1
  enumFrom n = enumFromTo n maxBound
  enumFromThen x y = enumFromThenTo x y (if y >= x then maxBound else minBound)
  enumFromTo x z = range narrow (widen x) (widen z)
  enumFromThenTo x y z = steppedRange narrow (widen x) (widen y) (widen z)

instance Bounded Char where
  minBound = '\0'
  maxBound = '\x10FFFF'

instance Enum Char where
  toEnum = chr
  fromEnum = narrow . code
  enumFrom c = enumFromTo c maxBound
  enumFromThen x y = enumFromThenTo x y (if y >= x then maxBound else minBound)
  enumFromTo x z = range character (code x) (code z)
  enumFromThenTo x y z = steppedRange character (code x) (code y) (code z)

noSuchValue :: a
noSuchValue = error "an enumeration has no such value"

instance Bounded () where
  minBound = ()
  maxBound = ()

instance Enum () where
  toEnum n = if n == 0 then () else noSuchValue
  fromEnum () = 0
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen

instance Bounded Bool where
  minBound = False
  maxBound = True

instance Enum Bool where
  toEnum 0 = False
  toEnum 1 = True
  toEnum _ = noSuchValue
  fromEnum b = if b then 1 else 0
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen

instance Bounded Ordering where
  minBound = LT
  maxBound = GT

instance Enum Ordering where
  toEnum 0 = LT
  toEnum 1 = EQ
  toEnum 2 = GT
  toEnum _ = noSuchValue
  fromEnum LT = 0
  fromEnum EQ = 1
  fromEnum GT = 2
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen

instance (Bounded a, Bounded b) => Bounded (a, b) where
  minBound = (minBound, minBound)
  maxBound = (maxBound, maxBound)

instance (Bounded a, Bounded b, Bounded c) => Bounded (a, b, c) where
  minBound = (minBound, minBound, minBound)
  maxBound = (maxBound, maxBound, maxBound)

-- | Fractions go half a step past the end.
fractionalRange :: (Enum a, Fractional a, Ord a) => a -> a -> a -> [a]
fractionalRange x y z = takeWhile (\n -> if y >= x then n <= end else n >= end) (enumFromThen x y)
  where end = z + (y - x) / 2

instance Integral a => Enum (Ratio a) where
  toEnum = fromIntegral
  fromEnum = fromInteger . truncate
  succ x = x + 1
  pred x = x - 1
  enumFrom x = from 0 where from k = let !n = x + k in n : from (k + 1)
  enumFromThen x y = from 0 where from k = let !n = x + k * (y - x) in n : from (k + 1)
  enumFromTo x z = takeWhile (<= z + 1 / 2) (enumFrom x)
  enumFromThenTo = fractionalRange

instance Enum Double where
  toEnum = fromIntegral
  fromEnum = truncate
  succ x = x + 1
  pred x = x - 1
  enumFrom x = enumFromThen x (x + 1)
  enumFromThen x y = from 0 where from k = let !n = x + k * (y - x) in n : from (k + 1)
  enumFromTo x = fractionalRange x (x + 1)
  enumFromThenTo = fractionalRange
