-- | Characters and text. Beyond ASCII the classes and cases are total, but not known.
module Model.Characters where

import Prelude hiding (lines, unlines, unwords, words)

import Model.Primitives

ord :: Char -> Int
ord = narrow . code

chr :: Int -> Char
chr n
  | n < 0 || n > 0x10FFFF = error "chr of a number that is no character"
  | otherwise = character (widen n)

between :: Char -> Char -> Char -> Bool
between low high c = low <= c && c <= high

inAscii :: (Char -> a) -> Char -> a
inAscii f c = if isAscii c then f c else unspecified "the classes of characters beyond ASCII"

isAscii, isLatin1, isAsciiLower, isAsciiUpper, isDigit, isOctDigit, isHexDigit :: Char -> Bool
isAscii c = c < '\128'
isLatin1 c = c < '\256'
isAsciiLower = between 'a' 'z'
isAsciiUpper = between 'A' 'Z'
isDigit = between '0' '9'
isOctDigit = between '0' '7'
isHexDigit c = isDigit c || between 'A' 'F' c || between 'a' 'f' c

isLower, isUpper, isAlpha, isLetter, isAlphaNum, isNumber, isSpace, isSeparator :: Char -> Bool
isLower = inAscii isAsciiLower
isUpper = inAscii isAsciiUpper
isAlpha = inAscii (\c -> isAsciiUpper c || isAsciiLower c)
isLetter = isAlpha
isAlphaNum = inAscii (\c -> isDigit c || isAlpha c)
isNumber = inAscii isDigit
isSpace = inAscii (\c -> c == ' ' || between '\t' '\r' c)
isSeparator = inAscii (== ' ')

isControl, isPrint, isMark, isSymbol, isPunctuation :: Char -> Bool
isControl c = c < ' ' || between '\DEL' '\159' c
isPrint = inAscii (between ' ' '~')
isMark = inAscii (const False)
isSymbol = inAscii (`elem` "$+<=>^`|~")
isPunctuation = inAscii (\c -> between '!' '~' c && not (isAlphaNum c || isSymbol c))

toUpper, toLower, toTitle :: Char -> Char
toUpper = inAscii (\c -> if isAsciiLower c then character (code c - 32) else c)
toLower = inAscii (\c -> if isAsciiUpper c then character (code c + 32) else c)
toTitle = toUpper

digitToInt :: Char -> Int
digitToInt c
  | isDigit c = ord c - ord '0'
  | between 'a' 'f' c = ord c - ord 'a' + 10
  | between 'A' 'F' c = ord c - ord 'A' + 10
  | otherwise = error "digitToInt of a character that is no digit"

intToDigit :: Int -> Char
intToDigit n
  | n < 0 || n > 15 = error "intToDigit of a number that is no digit"
  | otherwise = character (widen n + if n < 10 then code '0' else code 'a' - 10)

lines, words :: String -> [String]
lines text = if null text then [] else takeWhile (/= '\n') text : after text
  where
    after [] = []
    after (c : cs) = if c == '\n' then lines cs else after cs
words [] = []
words (c : cs)
  | isSpace c = words cs
  | otherwise = (c : takeWhile (not . isSpace) cs) : words (dropWhile (not . isSpace) cs)

unlines, unwords :: [String] -> String
unlines = foldr (\line rest -> line ++ '\n' : rest) []
unwords [] = []
unwords (first : others) = first ++ foldr (\word rest -> ' ' : word ++ rest) [] others
