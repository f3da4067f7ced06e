{-# LANGUAGE BangPatterns, PolyKinds #-}

-- | Show, with what derived instances use.
module Model.Show where

import Control.Applicative (Const (..), ZipList (..))
import Data.Char (isDigit, ord)
import Data.Functor.Identity (Identity (..))
import Data.List.NonEmpty (NonEmpty (..))
import Data.Monoid (All (..), Any (..), Dual (..), First (..), Last (..), Product (..), Sum (..))
import Data.Ord (Down (..))
import Data.Ratio (Ratio, denominator, numerator)
import Data.Semigroup (Max (..), Min (..))
import Prelude hiding (Show (..), showChar, showParen, showString, shows)

import Model.Primitives

class Show a where
  showsPrec :: Int -> a -> ShowS
  showsPrec _ x rest = show x ++ rest
  show :: a -> String
  show x = shows x ""
  showList :: [a] -> ShowS
  showList = showList__ shows
  {-# MINIMAL showsPrec | show #-}

shows :: Show a => a -> ShowS
shows = showsPrec 0

showChar :: Char -> ShowS
showChar = (:)

showString :: String -> ShowS
showString = (++)

showSpace, showCommaSpace :: ShowS
showSpace = showChar ' '
showCommaSpace = showString ", "

showParen :: Bool -> ShowS -> ShowS
showParen needed inner = if needed then showChar '(' . inner . showChar ')' else inner

{- HLINT ignore showList__ "Use camelCase" -}
showList__ :: (a -> ShowS) -> [a] -> ShowS
showList__ _ [] rest = '[' : ']' : rest
showList__ each (x : xs) rest = '[' : each x (foldr (\y more -> ',' : each y more) (']' : rest) xs)

instance Show Integer where
  showsPrec !precedence n rest
    | n < 0 = showParen (precedence > 6) (showChar '-' . digits (negate n)) rest
    | otherwise = digits n rest
    where
      digits m after
        | m < 10 = character (code '0' + m) : after
        | otherwise = digits (divide m 10) (character (code '0' + modulo m 10) : after)

instance Show Int where
  showsPrec precedence n = showsPrec precedence (widen n)

instance Show Double where
  showsPrec precedence !_ rest = if isNegative then precedence `seq` text else text
    where
      isNegative = unspecified "the value of a Double"
      text = unspecified "the value of a Double" : more ++ rest
      more = replicate (unspecified "the value of a Double") (unspecified "the value of a Double")

instance Show Char where
  showsPrec _ '\'' = showString "'\\''"
  showsPrec _ c = showChar '\'' . showLitChar c . showChar '\''
  showList text rest = '"' : foldr quoted ('"' : rest) text
    where quoted c = if c == '"' then showString "\\\"" else showLitChar c

showLitChar :: Char -> ShowS
showLitChar c rest
  | c == '\\' = '\\' : '\\' : rest
  | ' ' <= c && c < '\DEL' = c : rest
  | c == '\DEL' = "\\DEL" ++ rest
  | c > '\DEL' = '\\' : shows (ord c) (apartFrom isDigit)
  | c == '\SO' = "\\SO" ++ apartFrom (== 'H')
  | otherwise = '\\' : words controls !! ord c ++ rest
  where
    apartFrom joins = if any joins (take 1 rest) then "\\&" ++ rest else rest
    controls =
      "NUL SOH STX ETX EOT ENQ ACK a b t n v f r SO SI DLE DC1 DC2 DC3 DC4 \
      \NAK SYN ETB CAN EM SUB ESC FS GS RS US"

instance Show () where showsPrec _ () = showString "()"
instance Show Bool where showsPrec _ b = showString (if b then "True" else "False")

instance Show Ordering where
  showsPrec _ LT = showString "LT"
  showsPrec _ EQ = showString "EQ"
  showsPrec _ GT = showString "GT"

instance Show a => Show [a] where showsPrec _ = showList

applied :: Show a => Int -> String -> a -> ShowS
applied precedence name x =
  showParen (precedence > 10) (showString name . showSpace . showsPrec 11 x)

instance Show a => Show (Maybe a) where
  showsPrec precedence = maybe (showString "Nothing") (applied precedence "Just")

instance (Show a, Show b) => Show (Either a b) where
  showsPrec precedence = either (applied precedence "Left") (applied precedence "Right")

instance Show a => Show (NonEmpty a) where
  showsPrec precedence (x :| xs) =
    showParen (precedence > 5) (showsPrec 6 x . showString " :| " . shows xs)

instance Show a => Show (Ratio a) where
  showsPrec precedence !r =
    showParen (precedence > 7) $
      showsPrec 8 (numerator r) . showString " % " . showsPrec 8 (denominator r)

component :: Show a => a -> ShowS
component x = showChar ',' . shows x

instance (Show a, Show b) => Show (a, b) where
  showsPrec _ (a, b) = showParen True (shows a . component b)

instance (Show a, Show b, Show c) => Show (a, b, c) where
  showsPrec _ (a, b, c) = showParen True (shows a . component b . component c)

instance (Show a, Show b, Show c, Show d) => Show (a, b, c, d) where
  showsPrec _ (a, b, c, d) =
    showParen True (shows a . component b . component c . component d)

instance (Show a, Show b, Show c, Show d, Show e) => Show (a, b, c, d, e) where
  showsPrec _ (a, b, c, d, e) =
    showParen True (shows a . component b . component c . component d . component e)

instance Show a => Show (Identity a) where showsPrec p = applied p "Identity" . runIdentity
instance Show a => Show (Const a b) where showsPrec p = applied p "Const" . getConst
instance Show a => Show (Down a) where showsPrec p = applied p "Down" . getDown

-- | A newtype whose field is named after it.
record :: Show a => Int -> String -> a -> ShowS
record precedence name x =
  showParen (precedence > 10) (showString (name ++ " {get" ++ name ++ " = ") . shows x . ('}' :))

instance Show All where showsPrec p = record p "All" . getAll
instance Show Any where showsPrec p = record p "Any" . getAny
instance Show a => Show (Sum a) where showsPrec p = record p "Sum" . getSum
instance Show a => Show (Product a) where showsPrec p = record p "Product" . getProduct
instance Show a => Show (Dual a) where showsPrec p = record p "Dual" . getDual
instance Show a => Show (First a) where showsPrec p = record p "First" . getFirst
instance Show a => Show (Last a) where showsPrec p = record p "Last" . getLast
instance Show a => Show (Max a) where showsPrec p = record p "Max" . getMax
instance Show a => Show (Min a) where showsPrec p = record p "Min" . getMin
instance Show a => Show (ZipList a) where showsPrec p = record p "ZipList" . getZipList
