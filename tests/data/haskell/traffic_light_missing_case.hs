-- expect: NO
-- stalls at: 4
-- why: there is no case for Amber, so the fifth light is a pattern-match failure
module Traffic (Light (..), subject) where

data Light = Red | RedAmber | Green | Amber
  deriving (Eq, Show)

next :: Light -> Light
next light = case light of
  Red      -> RedAmber
  RedAmber -> Green
  Green    -> Amber

subject :: [Light]
subject = iterate next Red
