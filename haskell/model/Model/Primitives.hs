-- | What the rest of the model is made of. The translation knows these by name, and never reads
-- their definitions.
--
-- An export of any other module stands for its namesake in base. A class is declared only to hold
-- instances and default methods; elsewhere the model uses the real names, which lead back to it.
module Model.Primitives where

import Data.Char (chr, ord)

infixl 6 +., -.
infixl 7 *.
infix 4 ==., <.

(+.), (-.), (*.) :: Integer -> Integer -> Integer
(+.) = (+)
(-.) = (-)
(*.) = (*)

-- | They round down. The divisor must not be zero.
divide, modulo :: Integer -> Integer -> Integer
divide = div
modulo = mod

(==.), (<.) :: Integer -> Integer -> Bool
(==.) = (==)
(<.) = (<)

widen :: Int -> Integer
widen = toInteger

-- | Modulo 2^64.
wrap :: Integer -> Int
wrap = fromInteger

-- | For a number that is known to fit.
narrow :: Integer -> Int
narrow = fromInteger

code :: Char -> Integer
code = toInteger . ord

-- | For a number that is known to be a code point.
character :: Integer -> Char
character = chr . fromInteger

-- | Some fully defined value. The text says what the model leaves out.
unspecified :: String -> a
unspecified = error
