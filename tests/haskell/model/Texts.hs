{-# LANGUAGE AllowAmbiguousTypes, ScopedTypeVariables, TypeApplications #-}

-- | Show, read and characters.
module Texts (table) where

import Control.Applicative (Const, ZipList)
import Data.Char
import Data.Functor.Identity (Identity)
import Data.List.NonEmpty (NonEmpty)
import Data.Monoid
import Data.Ord (Down)
import Data.Semigroup (Max, Min)
import GHC.Show (showCommaSpace, showList__, showSpace)

import Instances

table :: Table
table = texts ++ characters

shown :: forall a. (Show a, Sample a) => Table
shown =
  [ "show" =: [show @a]
  , "showsPrec" =: [\x -> showsPrec p (x :: a) undefined | p <- [5, 6, 7, 8, 10, 11, undefined]]
  , "showList" =: [\xs -> showList (xs :: [a]) "."]
  ]

texts :: Table
texts =
  [ "Integer" `at` shown @Integer
  , "Int" `at` shown @Int
  , "Char" `at` shown @Char
  , "Bool" `at` shown @Bool
  , "Ordering" `at` shown @Ordering
  , "()" `at` shown @()
  , "[]" `at` shown @[E] ++ shown @String
  , "Maybe" `at` shown @(Maybe E)
  , "Either" `at` shown @(Either E Int)
  , "NonEmpty" `at` shown @(NonEmpty Int)
  , "(,)" `at` shown @(E, Int)
  , "(,,)" `at` shown @(E, E, Int)
  , "Ratio" `at` shown @Rational
  , "Down" `at` shown @(Down E)
  , "Identity" `at` shown @(Identity E)
  , "Const" `at` shown @(Const E ())
  , "ZipList" `at` shown @(ZipList E)
  , "Sum" `at` shown @(Sum Int)
  , "Product" `at` shown @(Product E)
  , "Dual" `at` shown @(Dual E)
  , "Max" `at` shown @(Max E)
  , "Min" `at` shown @(Min E)
  , "First" `at` shown @(First E)
  , "Last" `at` shown @(Last E)
  , "All" `at` shown @All
  , "Any" `at` shown @Any
  , "Nat" `at` shown @Nat
  , "Whole" `at` shown @Whole
  , "Signed" `at` shown @Signed
  , "Colour" `at` shown @Colour
  , "Record" `at` shown @Record
  , "Tree" `at` shown @(Tree Int)
  , "show" =: [show . quadruple, show . quintuple]
  , "show" =: [show (minBound :: Int), show (maxBound :: Int), show (-10 ^ (30 :: Int) :: Integer)]
  , "show" =: [show (Just (10 ^ (40 :: Int) :: Integer)), show (undefined :: (E, E, E, E))]
  , "read" =: map (read @Integer) numerals
  , "read" =: map (read @Int) numerals
  , "shows" =: [shows @Int]
  , "showChar" =: [showChar]
  , "showString" =: [showString]
  , "showSpace showCommaSpace" =: [showSpace, showCommaSpace]
  , "showParen" =: [(`showParen` showChar 'a'), (`showParen` undefined)]
  , "showList__" =: [showList__ (shows @E)]
  ]

numerals :: [String]
numerals =
  [ "0", "42", "007", "-5", "- 5", " \t12\n", "(3)", " ( ( -3 ) ) ", "-(3)", "(3", "3)", "()", ""
  , "-", "--3", "+3", "1 2", "1.0", "1e2", "1.", "1_0", "0x1F", "0XaB", "-0x10", "0x", "0xg"
  , "0o17", "0O7", "0o8", "0b11", "12a", "18446744073709551617", '1' : undefined, ['1', undefined]
  ]

newtype Ascii = Ascii Char
newtype Wide = Wide Char

instance Sample Ascii where samples = map Ascii (['\0' .. '\DEL'] ++ [undefined])
instance Sample Wide where samples = map Wide "\128\159\160\255\256\1633\x10FFFF"

characters :: Table
characters =
  [ "isAscii isLatin1 isAsciiLower isAsciiUpper isDigit isOctDigit isHexDigit isControl"
      =: map ascii known
  , "isAscii isLatin1 isAsciiLower isAsciiUpper isDigit isOctDigit isHexDigit isControl"
      =: map wide known
  , "isLower isUpper isAlpha isLetter isAlphaNum isNumber"
      =: map ascii [isLower, isUpper, isAlpha, isLetter, isAlphaNum, isNumber]
  , "isSpace isSeparator isPrint isMark isSymbol isPunctuation"
      =: map ascii [isSpace, isSeparator, isPrint, isMark, isSymbol, isPunctuation]
  , "toUpper toLower toTitle" =: map ascii [toUpper, toLower, toTitle]
  , "ord digitToInt" =: map ascii [ord, digitToInt]
  , "show" =: [ascii show]
  , "show" =: [wide show]
  , "showLitChar" =: [\rest -> map (`showLitChar` rest) "a\SO\200\n\DEL\\\1"]
  , "show" =: [show "\SOH\SO\&H\200\&1\200a\"'", show ('\SO' : undefined), show ['\200', undefined]]
  , "chr chr intToDigit intToDigit" =: [chr, chr . (+ 0x10FFFE), intToDigit, intToDigit . (+ 14)]
  , "lines words" =: [lines, words]
  , "lines words" =: map (. ("a\n" ++)) [lines, words]
  , "unlines unwords" =: [unlines, unwords]
  ]
  where
    known =
      [isAscii, isLatin1, isAsciiLower, isAsciiUpper, isDigit, isOctDigit, isHexDigit, isControl]
    ascii f (Ascii c) = f c
    wide f (Wide c) = f c
