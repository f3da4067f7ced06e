{-# LANGUAGE BangPatterns, DerivingStrategies, GeneralizedNewtypeDeriving, StandaloneDeriving #-}
{-# OPTIONS_GHC -Wno-orphans #-}

-- | The numeric classes, for Integer, Int and Ratio.
module Model.Numbers
  ( Num (..), Real (..), Integral (..), Fractional (..), RealFrac (..)
  , subtract, odd, lcm, (^), (^^), fromIntegral, realToFrac
  , (%), numerator, denominator, power
  ) where

import Data.Functor.Identity (Identity (..))
import Data.Monoid (Product (..), Sum (..))
import GHC.Real (Ratio (..))
import Prelude
  ( Bool (..), Eq (..), Int, Integer, Ord (..), Ordering (..), Rational, error, fst, minBound, not
  , otherwise, snd, (&&), (.)
  )
import qualified Prelude as Base

import qualified Model.Order as Model
import Model.Primitives

infixl 6 +, -
infixl 7 *, /, %, `quot`, `rem`, `div`, `mod`
infixr 8 ^, ^^

class Num a where
  (+), (-), (*) :: a -> a -> a
  x - y = x + negate y
  negate, abs, signum :: a -> a
  negate x = zero - x
  fromInteger :: Integer -> a
  {-# MINIMAL (+), (*), abs, signum, fromInteger, (negate | (-)) #-}

class (Num a, Ord a) => Real a where
  toRational :: a -> Rational

class (Real a, Base.Integral a) => Integral a where
  toInteger :: a -> Integer
  quotRem, divMod :: a -> a -> (a, a)
  divMod n d = if signum r == negate (signum d) then (q - one, r + d) else (q, r)
    where (q, r) = quotRem n d
  quot, rem, div, mod :: a -> a -> a
  quot n d = fst (quotRem n d)
  rem n d = snd (quotRem n d)
  div n d = fst (divMod n d)
  mod n d = snd (divMod n d)

  -- The rest are functions in base. As methods, a type may say them more simply.
  even :: a -> Bool
  even n = n `rem` two == zero

  gcd :: a -> a -> a
  gcd x y = euclid (abs x) (abs y)
    where euclid a b = if b == zero then a else euclid b (a `rem` b)

  -- | For a number that is positive.
  half :: a -> a
  half n = n `quot` two

  -- | For a denominator that is positive unless it has overflowed.
  lowestTerms :: a -> a -> Ratio a
  lowestTerms n d
    | d == zero = error "a ratio has a zero denominator"
    | otherwise = (n `quot` gcd n d) :% (d `quot` gcd n d)

  -- | What rounding a Double makes of its result. It has no default, since base calls other methods
  -- of a user's type on the way, depending on the value.
  rounded :: Integer -> a

class Num a => Fractional a where
  (/) :: a -> a -> a
  x / y = x * recip y
  recip :: a -> a
  recip x = one / x
  fromRational :: Rational -> a
  {-# MINIMAL fromRational, (recip | (/)) #-}

class (Real a, Fractional a) => RealFrac a where
  properFraction :: Integral b => a -> (b, a)
  truncate, round, ceiling, floor :: Integral b => a -> b
  truncate = fst . properFraction
  ceiling x = let (n, r) = properFraction x in if r > zero then n + one else n
  floor x = let (n, r) = properFraction x in if r < zero then n - one else n
  round x
    | side == negate one = n
    | side == zero = if even n then n else away
    | side == one = away
    | otherwise = error "round of a number without a sign"
    where
      (n, r) = properFraction x
      side = signum (abs r - fromRational (1 :% 2))
      away = if r < zero then n - one else n + one

zero, one, two :: Num a => a
zero = fromInteger 0
one = fromInteger 1
two = fromInteger 2

subtract :: Num a => a -> a -> a
subtract x y = y - x

odd :: Integral a => a -> Bool
odd = not . even

lcm :: Integral a => a -> a -> a
lcm x y
  | y == zero = zero
  | x == zero = zero
  | otherwise = abs (x `quot` gcd x y * y)

-- | By repeated squaring. Small exponents are spelt out, so that a square is plain arithmetic.
(^) :: (Num a, Integral b) => a -> b -> a
x ^ n
  | n < zero = error "a negative exponent"
  | n == zero = one
  | n == two = x * x
  | n == fromInteger 3 = x * x * x
  | otherwise = power (*) x n

-- | For an exponent that is positive.
power :: Integral b => (a -> a -> a) -> a -> b -> a
power (#) = alone
  where
    alone b e
      | e <= one = b
      | even e = alone (b # b) (half e)
      | otherwise = times b (b # b) (half e)
    times z b e
      | e <= one = b # z
      | even e = times z (b # b) (half e)
      | otherwise = times (b # z) (b # b) (half e)

(^^) :: (Fractional a, Integral b) => a -> b -> a
x ^^ n = if n >= zero then x ^ n else recip (x ^ negate n)

fromIntegral :: (Integral a, Num b) => a -> b
fromIntegral = fromInteger . toInteger

realToFrac :: (Real a, Fractional b) => a -> b
realToFrac = fromRational . toRational

instance Num Integer where
  (+) = (+.)
  (-) = (-.)
  (*) = (*.)
  abs x = if x < 0 then negate x else x
  signum x = case compare x 0 of
    LT -> negate 1
    EQ -> 0
    GT -> 1
  fromInteger x = x

instance Real Integer where toRational x = x :% 1

dividing :: Integer -> a -> a
dividing d result = if d == 0 then error "division by zero" else result

-- | Rounding towards zero is rounding down, unless the signs differ.
truncated :: Integer -> Integer -> Integer
truncated n d
  | (n < 0) == (d < 0) = divide n d
  | otherwise = negate (divide (negate n) d)

remainder :: Integer -> Integer -> Integer
remainder n d
  | (n < 0) == (d < 0) = modulo n d
  | otherwise = negate (modulo (negate n) d)

instance Integral Integer where
  toInteger n = n
  rounded n = n
  div n d = dividing d (divide n d)
  mod n d = dividing d (modulo n d)
  quot n d = dividing d (truncated n d)
  rem n d = dividing d (remainder n d)
  divMod !n d = dividing d (divide n d, modulo n d)
  quotRem !n d = dividing d (truncated n d, remainder n d)
  even n = modulo n 2 == 0
  half n = divide n 2
  gcd x y = euclid (abs x) (abs y)
    where euclid a b = if b <= 0 then a else euclid b (modulo a b)
  lowestTerms n d = let g = gcd n d in if g > 1 then divide n g :% divide d g else n :% d

instance Num Int where
  x + y = wrap (widen x + widen y)
  x - y = wrap (widen x - widen y)
  x * y = wrap (widen x * widen y)
  abs = wrap . abs . widen
  signum = narrow . signum . widen
  fromInteger = wrap

instance Real Int where toRational x = widen x :% 1

-- | The one quotient that does not fit is an error.
fitting :: (Integer -> Integer -> Integer) -> Int -> Int -> Int
fitting quotient n d
  | d == negate 1 && n == minBound = error "arithmetic overflow"
  | otherwise = narrow (quotient (widen n) (widen d))

instance Integral Int where
  toInteger = widen
  rounded = wrap
  div n d = dividing (widen d) (fitting divide n d)
  quot n d = dividing (widen d) (fitting truncated n d)
  mod n d = narrow (widen n `mod` widen d)
  rem n d = narrow (widen n `rem` widen d)
  divMod !n d = dividing (widen d) (fitting divide n d, narrow (modulo (widen n) (widen d)))
  quotRem !n d = dividing (widen d) (fitting truncated n d, narrow (remainder (widen n) (widen d)))
  even = even . widen
  half = narrow . half . widen

deriving newtype instance Num a => Num (Identity a)
deriving newtype instance Num a => Num (Sum a)
deriving newtype instance Num a => Num (Product a)

(%) :: Integral a => a -> a -> Ratio a
n % d
  | d == zero = error "a ratio has a zero denominator"
  | otherwise = lowestTerms (n * signum d) (abs d)

numerator, denominator :: Ratio a -> a
numerator (n :% _) = n
denominator (_ :% d) = d

instance Eq a => Model.Eq (Ratio a) where
  (n :% d) == (n' :% d') = n == n' && d == d'

instance Integral a => Model.Ord (Ratio a) where
  (n :% d) <= (n' :% d') = n * d' <= n' * d
  (n :% d) < (n' :% d') = n * d' < n' * d

instance Integral a => Num (Ratio a) where
  (n :% d) + (n' :% d') = lowestTerms (n * d' + n' * d) (d * d')
  (n :% d) - (n' :% d') = lowestTerms (n * d' - n' * d) (d * d')
  (n :% d) * (n' :% d') = lowestTerms (n * n') (d * d')
  negate (n :% d) = negate n :% d
  abs (n :% d) = abs n :% d
  signum (n :% _) = signum n :% one
  fromInteger n = fromInteger n :% one

instance Integral a => Fractional (Ratio a) where
  (n :% d) / (n' :% d') = (n * d') % (d * n')
  recip (n :% d)
    | n == zero = error "a ratio has a zero denominator"
    | n < zero = negate d :% negate n
    | otherwise = d :% n
  fromRational (n :% d) = fromInteger n % fromInteger d

instance Integral a => Real (Ratio a) where
  toRational (n :% d) = toInteger n :% toInteger d

instance Integral a => RealFrac (Ratio a) where
  properFraction (n :% d) = let (q, r) = quotRem n d in (fromIntegral q, r :% d)
  round x = case compare (abs r) (fromRational (1 :% 2)) of
    LT -> n
    EQ -> if even n then n else away
    GT -> away
    where
      (n, r) = properFraction x
      away = n + if x < zero then negate one else one
