module Fibs where

fibs :: [Integer]
fibs = 0 : 1 : zipWith (+) fibs (tail fibs)

-- One seed is missing.
lucas :: [Integer]
lucas = 2 : zipWith (+) lucas (tail lucas)
