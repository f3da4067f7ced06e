{-# LANGUAGE AllowAmbiguousTypes, FlexibleContexts, ScopedTypeVariables, TypeApplications #-}

-- | The instances from Functor to MonadFix, and the functions that work for any of them.
module Effects (table) where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix (MonadFix (..))
import Data.Foldable
import Data.Functor
import Data.Functor.Identity (Identity)
import Data.List.NonEmpty (NonEmpty)
import Data.Traversable

import Instances

-- Each of the synonyms is to be tried.
{- HLINT ignore "Use traverse" -}
{- HLINT ignore "Use traverse_" -}
{- HLINT ignore "Use mapM" -}
{- HLINT ignore "Use mapM_" -}
{- HLINT ignore "Use fmap" -}

table :: Table
table = instances ++ functions

functor :: forall f. (Functor f, Sample (f E), Observe (f E)) => Table
functor = ["fmap <$ <$" =: [fmap @f W, (<$) B, (<$) undefined]]

applicative :: forall f. (Applicative f, Sample (f E), Sample (f (E -> E)), Observe (f E)) => Table
applicative =
  functor @f
    ++ [ "pure" =: [pure @f @E]
       , "<*>" =: [(<*>) @f @E @E]
       , "liftA2 *> <*" =: [liftA2 @f @E (<>), (*>), (<*)]
       ]

monad :: forall m. (Monad m, Sample (m E), Sample (m (E -> E)), Observe (m E), Outcome (m E))
  => Table
monad =
  applicative @m
    ++ ["return" =: [return @m @E], ">>=" =: [(>>=) @m @E @E], ">>" =: [(>>) @m @E @E]]

alternative :: forall f. (Alternative f, Sample (f E), Observe (f E)) => Table
alternative = ["empty" =: [empty @f @E], "<|>" =: [(<|>) @f @E]]

plus :: forall m. (MonadPlus m, Sample (m E), Observe (m E)) => Table
plus = alternative @m ++ ["mzero" =: [mzero @m @E], "mplus" =: [mplus @m @E]]

fixed :: forall m. (MonadFix m, Sample (m E), Observe (m E), Outcome (m E)) => Table
fixed = ["mfix" =: [mfix @m @E], "mfix" =: [\m -> mfix (\x -> (x <>) <$> (m :: m E))]]

instances :: Table
instances =
  [ "[]" `at` monad @[] ++ plus @[] ++ fixed @[]
  , "Maybe" `at` monad @Maybe ++ plus @Maybe ++ fixed @Maybe
  , "Either" `at` monad @(Either E) ++ fixed @(Either E)
  , "NonEmpty" `at` monad @NonEmpty
  , "->" `at` monad @((->) E) ++ fixed @((->) E)
  , "(,)" `at` monad @((,) E)
  , "(,,)" `at` functor @((,,) E E)
  , "Identity" `at` monad @Identity ++ fixed @Identity
  , "Const" `at` applicative @(Const E)
  , "ZipList" `at` applicative @ZipList ++ alternative @ZipList
  , "Lazy" `at` monad @Lazy
  , "Strict" `at` monad @Strict
  , "Parser" `at` applicative @Parser ++ plus @Parser
  , "Tree" `at` functor @Tree
  , "Folded" `at` functor @Folded
  , "fail" =: [fail @[] @E]
  , "fail" =: [fail @Maybe @E]
  , "some many" =: [some @Parser @E, many]
  , "some many" =: [some @Maybe @E, many]
  , "some many" =: [some @[] @E, many]
  ]

loops :: forall m.
  ( Monad m, Sample (m E), Outcome (m E), Outcome (m Bool), Observe (m E), Observe (m [E])
  , Observe (m ()) ) => Table
loops =
  [ "forever" =: [forever @m @E @E]
  , "replicateM" =: [replicateM @m @E]
  , "replicateM_" =: [replicateM_ @m @E]
  , "filterM" =: [filterM @m @E]
  , "traverse mapM for forM" =: [traverse @[] @m @E @E, mapM, flip for, flip forM]
  , "traverse_ mapM_ for_ forM_" =: [traverse_ @[] @m @E @E, mapM_, flip for_, flip forM_]
  , "sequenceA sequence" =: [sequenceA @[] @m @E, sequence]
  , "sequenceA_ sequence_" =: [sequenceA_ @[] @m @E, sequence_]
  , "foldM foldlM foldrM" =: map (`flip` A) [foldM @[] @m @E @E, foldlM, foldrM]
  , "foldM_" =: [flip (foldM_ @[] @m @E @E) A]
  ]

functions :: Table
functions =
  [ "Trace" `at` loops @Trace
  , "Lazy" `at` loops @Lazy
  , "Strict" `at` loops @Strict
  , "<$> <&> liftA liftM <$!>" =: [(<$>) @Trace @E @E, flip (<&>), liftA, liftM, (<$!>)]
  , "$>" =: [($>) @Trace @E @E]
  , "void" =: [void @Trace @E]
  , "<**> ap" =: [(<**>) @Trace @E @E, flip ap]
  , "liftM2" =: [liftM2 @Trace @E @E @E]
  , "liftA3 liftM3" =: [liftA3 @Trace @E @E @E (,,), liftM3 (,,)]
  , "liftM4" =: [\x y -> liftM4 @Trace @E @E (,,,) x y y x]
  , "liftM5" =: [\x y -> liftM5 @Trace @E @E (,,,,) x y y x y]
  , "optional" =: [optional @Trace @E]
  , "guard" =: [guard @Trace]
  , "when unless" =: [when @Trace, unless]
  , "=<<" =: [(=<<) @Trace @E @E]
  , ">=> <=<" =: [(>=>) @Trace @E @E @E, (<=<)]
  , "join" =: [join @Trace @E]
  , "mfilter" =: [mfilter @Trace @E]
  , "asum msum" =: [asum @[] @Trace @E, msum]
  , "zipWithM" =: [zipWithM @Trace @E @E @E]
  , "zipWithM_" =: [zipWithM_ @Trace @E @E @E]
  , "mapAndUnzipM" =: [mapAndUnzipM @Trace @E @E @E]
  ]
