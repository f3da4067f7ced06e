{-# LANGUAGE AllowAmbiguousTypes, FlexibleContexts, ScopedTypeVariables, TypeApplications #-}

-- | The instances of Foldable and Traversable.
module Folds (table) where

import Control.Applicative (Const, ZipList)
import Data.Foldable
import Data.Functor.Identity (Identity)
import Data.List.NonEmpty (NonEmpty)
import Data.Traversable

import Instances

table :: Table
table = library ++ own

folds :: forall t.
  ( Traversable t, Sample (t E), Sample (t Bool), Sample (t [E]), Sample (t (Trace E))
  , Observe (t E) ) => Table
folds =
  [ "fold sum product maximum minimum" =: [fold @t @E, sum, product, maximum, minimum]
  , "sum" =: [sum @t . fmap (fromIntegral @Int @Nat . rank)]
  , "maximum minimum" =: [maximum @t . fmap ((+ 1) . rank), minimum . fmap ((+ 1) . rank)]
  , "foldMap foldMap' foldMapDefault" =: [foldMap @t W, foldMap' W, foldMapDefault W]
  , "foldMap foldMap'" =: [foldMap @t (: [A]), foldMap' (: [A])]
  , "foldr foldr' foldl foldl'" =: map (`flip` B) [foldr @t @E @E, foldr', foldl, foldl']
  , "foldr foldr' foldl foldl'"
      =: [f (<>) undefined | f <- [foldr @t @E @E, foldr', foldl, foldl']]
  , "foldr1 foldl1" =: [foldr1 @t @E, foldl1]
  , "toList" =: [toList @t @E]
  , "null" =: [null @t @E]
  , "length" =: [length @t @E]
  , "elem notElem" =: [elem @t @E, notElem]
  , "and or" =: [and @t, or]
  , "any all" =: [any @t @E, all]
  , "find" =: [find @t @E]
  , "concat" =: [concat @t @E]
  , "concatMap" =: [concatMap @t @E @E]
  , "maximumBy minimumBy" =: [maximumBy @t @E, minimumBy]
  , "traverse mapM" =: [traverse @t @Trace @E @E, mapM]
  , "traverse_" =: [traverse_ @t @Trace @E @E]
  , "sequenceA sequence" =: [sequenceA @t @Trace @E, sequence]
  , "mapAccumL mapAccumR" =: map (`flip` B) [mapAccumL @t @E @E @E, mapAccumR]
  , "fmapDefault" =: [fmapDefault @t W]
  ]

library :: Table
library =
  [ "[]" `at` folds @[]
  , "Maybe" `at` folds @Maybe
  , "Either" `at` folds @(Either E)
  , "(,)" `at` folds @((,) E)
  , "NonEmpty" `at` folds @NonEmpty
  , "ZipList" `at` folds @ZipList
  , "Identity" `at` folds @Identity
  , "Const" `at` folds @(Const E)
  ]

own :: Table
own = ["Tree" `at` folds @Tree, "Mapped" `at` folds @Mapped, "Folded" `at` folds @Folded]
