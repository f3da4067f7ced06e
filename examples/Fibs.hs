-- expect: NO
-- why: the second element of lucas is the first of its tail
module Fibs where

fibs :: [Integer]
fibs = 0 : 1 : zipWith (+) fibs (tail fibs)

lucas :: [Integer]
lucas = 2 : zipWith (+) lucas (tail lucas)
