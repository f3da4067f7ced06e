{-# LANGUAGE TypeApplications #-}

-- | Plain functions: on pairs, Maybe and Either, on lists, and on lists that are not empty.
module Lists (table) where

import Control.Arrow
import qualified Control.Category as Category
import Data.Bool (bool)
import Data.Either
import Data.Function (fix, on, (&))
import Data.List (isSubsequenceOf)
import Data.List.NonEmpty (NonEmpty)
import qualified Data.List.NonEmpty as N
import Data.Maybe
import Data.Tuple (swap)
import GHC.Base (eqString)
import GHC.OldList
import Prelude hiding
  ( all, and, any, concat, concatMap, elem, foldl, foldl1, foldr, foldr1, length, maximum, minimum
  , notElem, null, or, product, sum )

import Instances

-- Each of the two is to be tried.
{- HLINT ignore "Use zip3" -}

table :: Table
table = basics ++ lists ++ searches ++ nonEmpties

basics :: Table
basics =
  [ "id Category.id" =: [id @E, Category.id]
  , "const asTypeOf seq" =: [const @E @E, asTypeOf, seq]
  , ". Category.. <<< >>>" =: [(.) @E @E @E, (Category..), (<<<), (>>>)]
  , "flip" =: [flip @E @E @E]
  , "$ $! & arr" =: [($) :: (E -> E) -> E -> E, ($!), flip (&), arr]
  , "on" =: [on @E @E @E]
  , "fix" =: [fix @E]
  , "until" =: [until @E]
  , "otherwise" =: [otherwise]
  , "not" =: [not]
  , "&& ||" =: [(&&), (||)]
  , "bool" =: [bool @E]
  , "fst snd" =: [fst @E @E, snd]
  , "swap" =: [swap @E @E]
  , "curry" =: [curry (id @(E, E))]
  , "uncurry" =: [uncurry @E @E @E]
  , "first second" =: [first @(->) @E @E @E, second]
  , "***" =: [(***) @(->) @E @E @E @E]
  , "&&&" =: [(&&&) @(->) @E @E @E]
  , "maybe" =: [maybe @E @E]
  , "isJust isNothing" =: [isJust @E, isNothing]
  , "fromJust" =: [fromJust @E]
  , "fromMaybe" =: [fromMaybe @E]
  , "maybeToList" =: [maybeToList @E]
  , "listToMaybe" =: [listToMaybe @E]
  , "catMaybes" =: [catMaybes @E]
  , "mapMaybe" =: [mapMaybe @E @E]
  , "either" =: [either @E @E @E]
  , "isLeft isRight" =: [isLeft @E @E, isRight]
  , "fromLeft fromRight" =: [fromLeft @E @E, fromRight]
  , "lefts rights" =: [lefts @E @E, rights]
  , "partitionEithers" =: [partitionEithers @E @E]
  ]

lists :: Table
lists =
  [ "head last sum product maximum minimum" =: [head @E, last, sum, product, maximum, minimum]
  , "tail init reverse cycle" =: [tail @E, init, reverse, cycle]
  , "uncons" =: [uncons @E]
  , "singleton repeat" =: [singleton @E, repeat]
  , "null" =: [null @E]
  , "length" =: [length @E]
  , "genericLength" =: [genericLength @Nat @E]
  , "genericLength" =: [genericLength @E @E]
  , "++" =: [(++) @E]
  , "map" =: [map @E @E]
  , "concat" =: [concat @E]
  , "concatMap" =: [concatMap @E @E]
  , "intersperse" =: [intersperse @E]
  , "intercalate" =: [intercalate @E]
  , "foldr foldl foldl'" =: [foldr @E @E, foldl, foldl']
  , "foldr1 foldl1 foldl1'" =: [foldr1 @E, foldl1, foldl1']
  , "and or" =: [and, or]
  , "any all" =: [any @E, all]
  , "scanl scanl' scanr" =: [scanl @E @E, scanl', scanr]
  , "scanl1 scanr1" =: [scanl1 @E, scanr1]
  , "iterate iterate'" =: [iterate @E, iterate']
  , "unfoldr" =: [unfoldr @E @E]
  , "replicate" =: [replicate @E]
  , "genericReplicate" =: [genericReplicate @Nat @E]
  , "take drop" =: [take @E, drop]
  , "take drop take" =: [take @E minBound, drop minBound, take maxBound]
  , "genericTake genericDrop" =: [genericTake @Nat @E, genericDrop]
  , "splitAt" =: [splitAt @E]
  , "genericSplitAt" =: [genericSplitAt @Nat @E]
  , "!!" =: [(!!) @E]
  , "genericIndex" =: [genericIndex @Nat @E]
  , "genericIndex" =: [genericIndex @Integer @E]
  , "filter takeWhile dropWhile dropWhileEnd" =: [filter @E, takeWhile, dropWhile, dropWhileEnd]
  , "span break partition" =: [span @E, break, partition]
  , "inits tails subsequences permutations" =: [inits @E, tails, subsequences, permutations]
  , "subsequences permutations" =: [drop 7 . subsequences @E, drop 7 . permutations]
  , "permutations" =: [map (take 4) . drop 17 . permutations @Integer]
  , "transpose transpose" =: [transpose @E, transpose . (: [[A], undefined : undefined]) . concat]
  , "mapAccumL mapAccumR" =: [mapAccumL @E @E @E, mapAccumR]
  , "zip" =: [zip @E @E]
  , "zipWith" =: [zipWith (<>) :: [E] -> [E] -> [E]]
  , "zip3" =: [three zip3]
  , "zip4" =: [four zip4]
  , "zip5" =: [five zip5]
  , "zip6" =: [six zip6]
  , "zip7" =: [seven zip7]
  , "zipWith3" =: [three (zipWith3 (,,))]
  , "zipWith4" =: [four (zipWith4 (,,,))]
  , "zipWith5" =: [five (zipWith5 (,,,,))]
  , "zipWith6" =: [six (zipWith6 (,,,,,))]
  , "zipWith7" =: [seven (zipWith7 (,,,,,,))]
  , "unzip" =: [unzip @E @E]
  , "unzip3" =: [unzip3 @E @E @E]
  , "unzip4" =: [unzip4 . map (\x -> x `seq` (x, A, B, W x))]
  , "unzip5" =: [unzip5 . map (\x -> x `seq` (x, A, B, W x, W B))]
  , "unzip6" =: [unzip6 . map (\x -> x `seq` (x, A, B, W x, W B, 'f'))]
  , "unzip7" =: [unzip7 . map (\x -> x `seq` (x, A, B, W x, W B, 'f', 'g'))]
  ]
  where
    three f list = f (list (1 :: Int) :: [E]) (list 2) (list 3)
    four f list = three f list (list 4)
    five f list = four f list (list 5)
    six f list = five f list (list 6)
    seven f list = six f list (list 7)

searches :: Table
searches =
  [ "elem notElem" =: [elem @E, notElem]
  , "lookup" =: [lookup @E @E]
  , "find" =: [find @E]
  , "findIndex" =: [findIndex @E]
  , "findIndices" =: [findIndices @E]
  , "elemIndex" =: [elemIndex @E]
  , "elemIndices" =: [elemIndices @E]
  , "stripPrefix" =: [stripPrefix @E]
  , "isPrefixOf isSuffixOf isInfixOf isSubsequenceOf"
      =: [isPrefixOf @E, isSuffixOf, isInfixOf, isSubsequenceOf]
  , "eqString" =: [eqString]
  , "nub sort" =: [nub @E, sort]
  , "sort" =: [sort @Integer]
  , "sort" =: [sort @Int]
  , "sort" =: [sort @Char]
  , "sort" =: [\x y z -> sort [W A, x, B, W B, y, A, z]]
  , "nubBy" =: [nubBy @E]
  , "delete insert" =: [delete @E, insert]
  , "deleteBy" =: [deleteBy @E]
  , "\\\\ union intersect" =: [(\\) @E, union, intersect]
  , "deleteFirstsBy unionBy intersectBy" =: map ($ (<=)) [deleteFirstsBy @E, unionBy, intersectBy]
  , "group" =: [group @E]
  , "groupBy" =: [groupBy @E]
  , "insertBy" =: [insertBy @E]
  , "maximumBy minimumBy" =: [maximumBy @E, minimumBy]
  , "sortOn" =: [sortOn @Bool @E]
  , "sortBy" =: [sortBy @E]
  ]

nonEmpties :: Table
nonEmpties =
  [ "toList tail init" =: [N.toList @E, N.tail, N.init]
  , "head last" =: [N.head @E, N.last]
  , "fromList" =: [N.fromList @E]
  , "nonEmpty" =: [N.nonEmpty @E]
  , "uncons" =: [N.uncons @E]
  , "singleton repeat" =: [N.singleton @E, N.repeat]
  , "<| cons intersperse" =: [(N.<|) @E, N.cons, N.intersperse]
  , "length" =: [N.length @E]
  , "!!" =: [(N.!!) @E]
  , "xor" =: [N.xor]
  , "map" =: [N.map @E @E]
  , "iterate" =: [N.iterate @E]
  , "unfoldr" =: [N.unfoldr @E @E]
  , "unfoldr" =: [N.unfoldr (\xs -> xs `seq` (head xs :: E, snd <$> uncons xs))]
  , "cycle reverse nub sort" =: [N.cycle @E, N.reverse, N.nub, N.sort]
  , "inits tails" =: [N.inits @[] @E, N.tails]
  , "insert" =: [N.insert @[] @E]
  , "scanl scanr" =: [N.scanl @[] @E @E, N.scanr]
  , "scanl1 scanr1" =: [N.scanl1 @E, N.scanr1]
  , "take drop" =: [N.take @E, N.drop]
  , "splitAt" =: [N.splitAt @E]
  , "takeWhile dropWhile filter" =: [N.takeWhile @E, N.dropWhile, N.filter]
  , "span break partition" =: [N.span @E, N.break, N.partition]
  , "group" =: [N.group @[] @E]
  , "groupBy" =: [N.groupBy @[] @E]
  , "groupWith groupAllWith" =: [N.groupWith @[] @Bool @E, N.groupAllWith]
  , "group1" =: [N.group1 @E]
  , "groupBy1" =: [N.groupBy1 @E]
  , "groupWith1 groupAllWith1" =: [N.groupWith1 @Bool @E, N.groupAllWith1]
  , "isPrefixOf" =: [N.isPrefixOf @E]
  , "zip zipWith" =: [N.zip @E @E, N.zipWith (,)]
  , "unzip" =: [N.unzip @NonEmpty @E @E]
  , "nubBy" =: [N.nubBy @E]
  , "transpose" =: [N.transpose @E]
  , "sortBy" =: [N.sortBy @E]
  , "sortWith" =: [N.sortWith @Bool @E]
  , "some1" =: [N.some1 @Trace @E]
  ]
