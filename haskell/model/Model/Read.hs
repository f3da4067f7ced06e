-- | The function read, for whole numbers. It needs all of its text and has one way to fail, so a
-- plain scanner has the same meaning as the real parser. That would not hold for reads.
module Model.Read (Read (..)) where

import Data.Char (digitToInt, isDigit, isHexDigit, isOctDigit, isSpace)
import Prelude hiding (Read (..), read)

import Model.Primitives

class Read a where
  read :: String -> a

instance Read Integer where read = opening 0
instance Read Int where read = wrap . opening 0

noParse :: a
noParse = error "read of a text that is no number"

-- | The first argument of each state counts the open parentheses.
opening, unsigned :: Integer -> String -> Integer
opening _ [] = noParse
opening depth (c : cs)
  | isSpace c = opening depth cs
  | c == '(' = opening (depth + 1) cs
  | c == '-' = negate (unsigned depth cs)
  | otherwise = unsigned depth (c : cs)
unsigned _ [] = noParse
unsigned depth (c : cs)
  | isSpace c = unsigned depth cs
  | '0' <- c, x : d : ds <- cs, x `elem` "xX", isHexDigit d = digits depth isHexDigit 16 0 (d : ds)
  | '0' <- c, o : d : ds <- cs, o `elem` "oO", isOctDigit d = digits depth isOctDigit 8 0 (d : ds)
  | isDigit c = digits depth isDigit 10 0 (c : cs)
  | otherwise = noParse

digits :: Integer -> (Char -> Bool) -> Integer -> Integer -> String -> Integer
digits depth belongs base sofar (c : cs)
  | belongs c = digits depth belongs base (sofar * base + widen (digitToInt c)) cs
digits depth _ _ sofar rest = if closes depth rest then sofar else noParse

closes :: Integer -> String -> Bool
closes depth [] = depth == 0
closes depth (c : cs) = if isSpace c then closes depth cs else c == ')' && closes (depth - 1) cs
