{-# LANGUAGE AllowAmbiguousTypes, ScopedTypeVariables, TypeApplications #-}

-- | The instances of Eq, Ord, Semigroup and Monoid.
module Classes (table) where

import Control.Applicative (Const (..), ZipList (..))
import Data.Functor.Identity (Identity (..))
import Data.List (sort)
import Data.List.NonEmpty (NonEmpty)
import Data.Monoid
import Data.Ord (Down (..), comparing)
import Data.Ratio (Ratio)
import Data.Semigroup hiding (First (..), Last (..))

import Instances

table :: Table
table = orders ++ monoids

ord :: forall a. (Ord a, Sample a, Observe a) => Table
ord =
  [ "== /= < <= > >=" =: [(==) @a, (/=), (<), (<=), (>), (>=)]
  , "compare" =: [compare @a]
  , "max min" =: [max @a, min]
  ]

-- | For large tuples, which are built by position.
wide :: Ord a => ((Int -> E) -> a) -> Table
wide tuple =
  [ "== /= < <= > >=" =: map against [(==), (/=), (<), (<=), (>), (>=)]
  , "compare" =: [against compare]
  ]
  where
    against f parts = (f (tuple parts) (tuple (const (W A))), f (tuple parts) (tuple lopsided))
    lopsided _ = W undefined

orders :: Table
orders =
  [ "Integer" `at` ord @Integer
  , "Int" `at` ord @Int
  , "Char" `at` ord @Char
  , "Bool" `at` ord @Bool
  , "Ordering" `at` ord @Ordering
  , "()" `at` ord @()
  , "[]" `at` ord @[E]
  , "Maybe" `at` ord @(Maybe E)
  , "Either" `at` ord @(Either E E)
  , "NonEmpty" `at` ord @(NonEmpty E)
  , "(,)" `at` ord @(E, E)
  , "(,,)" `at` ord @(E, E, E)
  , "(,,,)" `at` wide quadruple
  , "(,,,,)" `at` wide quintuple
  , "Ratio" `at` ord @(Ratio Integer) ++ ord @(Ratio Nat)
  , "Down" `at` ord @(Down E)
  , "Identity" `at` ord @(Identity E)
  , "Const" `at` ord @(Const E ())
  , "ZipList" `at` ord @(ZipList Bool)
  , "Sum" `at` ord @(Sum E)
  , "Product" `at` ord @(Product E)
  , "Dual" `at` ord @(Dual E)
  , "Max" `at` ord @(Max E)
  , "Min" `at` ord @(Min E)
  , "First" `at` ord @(First E)
  , "Last" `at` ord @(Last E)
  , "All" `at` ord @All
  , "Any" `at` ord @Any
  , "Nat" `at` ord @Nat
  , "Signed" `at` ord @Signed
  , "Colour" `at` ord @Colour
  , "Digit" `at` ord @Digit
  , "Record" `at` ord @Record
  , "Tree" `at` ord @(Tree E)
  , "comparing" =: [comparing @Bool @E]
  , "sort" =: [sort @(Down Int)]
  , "sort" =: [sort @(Sum Int)]
  ]

semigroup :: forall a. (Semigroup a, Sample a, Observe a) => Table
semigroup = ["<>" =: [(<>) @a], "sconcat" =: [sconcat @a], "stimes" =: [stimes @a @Int]]

monoid :: forall a. (Monoid a, Sample a, Observe a) => Table
monoid =
  semigroup @a ++ ["mempty" =: [mempty @a], "mappend" =: [mappend @a], "mconcat" =: [mconcat @a]]

monoids :: Table
monoids =
  [ "[]" `at` monoid @[E]
  , "NonEmpty" `at` semigroup @(NonEmpty E)
  , "()" `at` monoid @()
  , "Ordering" `at` monoid @Ordering
  , "Maybe" `at` monoid @(Maybe E)
  , "Either" `at` semigroup @(Either E E)
  , "->" `at` monoid @(E -> E)
  , "(,)" `at` monoid @(E, E)
  , "(,,)" `at` monoid @(E, E, E)
  , "Sum" `at` monoid @(Sum E)
  , "Product" `at` monoid @(Product E)
  , "All" `at` monoid @All
  , "Any" `at` monoid @Any
  , "First" `at` monoid @(First E)
  , "Last" `at` monoid @(Last E)
  , "Endo" `at` monoid @(Endo E)
  , "Dual" `at` monoid @(Dual E)
  , "Identity" `at` monoid @(Identity E)
  , "Const" `at` monoid @(Const E ())
  , "Max" `at` monoid @(Max E)
  , "Min" `at` monoid @(Min E)
  , "Folded" `at` monoid @(Folded E)
  , "stimes" =: [stimes @[E] @Nat]
  , "stimes" =: [stimes @(Folded E) @Nat]
  , "stimesMonoid stimesIdempotent stimesIdempotentMonoid"
      =: [stimesMonoid @Integer @E, stimesIdempotent, stimesIdempotentMonoid]
  , "getSum getProduct getDual getMax"
      =: [getSum . Sum @E, getProduct . Product, getDual . Dual, getMax . Max]
  , "getMin getDown runIdentity getConst"
      =: [getMin . Min @E, getDown . Down, runIdentity . Identity, getConst . Const]
  , "getAll getAny" =: [getAll . All, getAny . Any]
  , "getFirst getLast" =: [getFirst . First @E, getLast . Last]
  , "appEndo" =: [appEndo @E]
  , "getZipList" =: [getZipList @E]
  ]
