{-# LANGUAGE AllowAmbiguousTypes, FlexibleInstances, GeneralizedNewtypeDeriving #-}
{-# LANGUAGE ScopedTypeVariables, TypeApplications #-}

-- | Numbers and enumerations.
module Numbers (table) where

import Data.Functor.Identity (Identity)
import Data.Monoid (Product, Sum)
import Data.Ratio
import GHC.Enum (boundedEnumFrom, boundedEnumFromThen)

import Instances

table :: Table
table = numbers ++ enumerations

-- | A type with samples at its bounds. All its methods are those of the type itself.
newtype Edge a = Edge a deriving (Eq, Ord, Num, Real, Enum, Integral, Observe)

instance Sample (Edge Int) where
  samples = map Edge [1, 0, -1, 2, -7, maxBound, maxBound - 1, minBound, minBound + 1, undefined]

instance Sample (Edge Char) where
  samples = map Edge ['a', 'c', minBound, '\1', '\x10FFFE', maxBound, undefined]

num :: forall a. (Num a, Sample a, Observe a) => Table
num =
  [ "+ - * subtract" =: [(+) @a, (-), (*), subtract]
  , "negate abs signum" =: [negate @a, abs, signum]
  , "fromInteger" =: [fromInteger @a, fromInteger . (* 6148914691236517205)]
  , "^" =: [(^) @a @Int]
  ]

integral :: forall a. (Integral a, Sample a, Observe a) => Table
integral =
  [ "quot rem div mod gcd lcm" =: [quot @a, rem, div, mod, gcd, lcm]
  , "quotRem divMod" =: [quotRem @a, divMod]
  , "even odd" =: [even @a, odd]
  , "toInteger fromIntegral" =: [toInteger @a, fromIntegral]
  , "toRational realToFrac" =: [toRational @a, realToFrac]
  , "%" =: [(%) @a]
  ]

fractional :: forall a. (Fractional a, Sample a, Observe a) => Table
fractional =
  [ "/" =: [(/) @a]
  , "recip" =: [recip @a]
  , "fromRational" =: [fromRational @a]
  , "^^" =: [(^^) @a @Int]
  ]

rounding :: forall a b. (RealFrac a, Sample a, Observe a, Integral b, Observe b) => Table
rounding =
  [ "properFraction properFraction" =: [properFraction @a @b, properFraction . negate]
  , "truncate round ceiling floor" =: [truncate @a @b, round, ceiling, floor]
  , "truncate round ceiling floor" =: map (. negate) [truncate @a @b, round, ceiling, floor]
  , "toRational" =: [toRational @a]
  ]

numbers :: Table
numbers =
  [ "Integer" `at` num @Integer ++ integral @Integer
  , "Int" `at` num @(Edge Int) ++ integral @(Edge Int) ++ integral @Int
  , "Nat" `at` take 2 (num @Nat) ++ integral @Nat
  , "Whole" `at` num @Whole ++ integral @Whole ++ fractional @Whole
  , "Rational" `at` num @Rational ++ fractional @Rational
  , "Rational" `at` rounding @Rational @Integer ++ rounding @Rational @Nat
  , "Ratio Int" `at` num @(Ratio Int) ++ fractional @(Ratio Int) ++ rounding @(Ratio Int) @Int
  , "Ratio Nat" `at` take 2 (num @(Ratio Nat)) ++ rounding @(Ratio Nat) @Integer
  , "Signed" `at` num @Signed ++ fractional @Signed ++ rounding @Signed @Integer
  , "Signed" `at` rounding @Signed @Nat
  , "Sum" `at` num @(Sum E)
  , "Product" `at` num @(Product E)
  , "Identity" `at` num @(Identity E)
  , "^" =: [(^) @E @Integer]
  , "^" =: [(^) @E @Nat]
  , "^" =: [(^) @Nat @Nat . min 1]
  , "^^" =: [(^^) @E @Integer]
  , "numerator denominator" =: [numerator @Integer, denominator]
  , "+ * /" =: [\(Edge n) -> f (n % 3) (1 % n :: Ratio Int) | f <- [(+), (*), (/)]]
  ]

enum :: forall a. (Enum a, Sample a, Observe a) => Table
enum =
  [ "succ pred" =: [succ @a, pred]
  , "toEnum" =: [toEnum @a]
  , "fromEnum" =: [fromEnum @a]
  , "enumFrom" =: [enumFrom @a]
  , "enumFromThen enumFromTo" =: [enumFromThen @a, enumFromTo]
  , "enumFromThenTo" =: [enumFromThenTo @a]
  ]

bounded :: forall a. (Bounded a, Observe a) => Table
bounded = ["minBound maxBound" =: [minBound @a, maxBound]]

enumerations :: Table
enumerations =
  [ "Integer" `at` enum @Integer
  , "Int" `at` enum @(Edge Int) ++ bounded @Int
  , "Char" `at` enum @(Edge Char) ++ bounded @Char
  , "()" `at` enum @() ++ bounded @()
  , "Bool" `at` enum @Bool ++ bounded @Bool
  , "Ordering" `at` enum @Ordering ++ bounded @Ordering
  , "Rational" `at` enum @Rational
  , "Ratio Nat" `at` take 4 (enum @(Ratio Nat))
  , "Colour" `at` enum @Colour ++ bounded @Colour
  , "Whole" `at` enum @Whole
  , "Record" `at` bounded @Record
  , "tuples" `at` bounded @(E, Bool) ++ bounded @(E, Bool, Int)
  , "fromEnum" =: [fromEnum (2 ^ (64 :: Int) + 3 :: Integer)]
  , "enumFrom" =: [\(Edge n) -> enumFrom (n % 1 :: Ratio Int)]
  , "enumFromTo" =: [\(Edge n) (Edge m) -> take 1 (enumFromTo (n % 1) (m % 1 :: Ratio Int))]
  , "boundedEnumFrom" =: [boundedEnumFrom @Colour]
  , "boundedEnumFromThen" =: [boundedEnumFromThen @Colour]
  ]
