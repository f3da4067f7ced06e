{-# LANGUAGE BangPatterns #-}
{-# OPTIONS_GHC -Wno-orphans #-}

-- | A Double is defined or it is not; its value is not modelled. Every operation is strict and
-- total.
module Model.Floats (Floating (..)) where

import Prelude (Bool, Double, Integer, Ordering)

import Model.Numbers
import Model.Order
import Model.Primitives

unary :: a -> Double
unary !_ = unspecified "the value of a Double"

binary :: Double -> Double -> Double
binary !_ = unary

test :: Double -> Double -> Bool
test !_ !_ = unspecified "the value of a Double"

order :: Double -> Double -> Ordering
order !_ !_ = unspecified "the value of a Double"

whole :: Double -> Integer
whole !_ = unspecified "the value of a Double"

instance Eq Double where (==) = test

instance Ord Double where
  compare = order
  (<) = test
  (<=) = test
  (>) = test
  (>=) = test

instance Num Double where
  (+) = binary
  (-) = binary
  (*) = binary
  abs = unary
  signum = unary
  fromInteger = unary

instance Fractional Double where
  (/) = binary
  fromRational = unary

instance Real Double where
  toRational x = whole x % (abs (whole x) + 1)

instance RealFrac Double where
  properFraction !x = (rounded (whole x), unspecified "the value of a Double")
  round = truncate
  floor = truncate
  ceiling = truncate
  truncate !x = rounded (whole x)

class Floating a where
  pi :: a
  exp, log, sqrt, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh :: a -> a
  (**), logBase :: a -> a -> a

instance Floating Double where
  pi = unspecified "the value of a Double"
  exp = unary
  log = unary
  sqrt = unary
  sin = unary
  cos = unary
  tan = unary
  asin = unary
  acos = unary
  atan = unary
  sinh = unary
  cosh = unary
  tanh = unary
  asinh = unary
  acosh = unary
  atanh = unary
  (**) = binary
  logBase = binary
