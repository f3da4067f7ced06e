-- | What derived instances and failed matches use in place of GHC's unboxed operations.
module Model.Derived where

void :: ()
void = ()

isTrue :: Int -> Bool
isTrue = (== 1)

equalTags, unequalTags, lessTag, atMostTag, greaterTag, atLeastTag :: Int -> Int -> Int
equalTags x y = fromEnum (x == y)
unequalTags x y = fromEnum (x /= y)
lessTag x y = fromEnum (x < y)
atMostTag x y = fromEnum (x <= y)
greaterTag x y = fromEnum (x > y)
atLeastTag x y = fromEnum (x >= y)

subtractTags :: Int -> Int -> Int
subtractTags = (-)
