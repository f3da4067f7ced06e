-- expect: YES
-- why: matching on a newtype constructor forces nothing
newtype Wave = Wave [Integer]

delay :: Integer -> Wave -> Wave
delay x (Wave xs) = Wave (x : xs)

gain :: Integer -> Wave -> Wave
gain k (Wave xs) = Wave (map (* k) xs)

subject :: [Integer]
subject = samples
  where echo@(Wave samples) = delay 1 (gain 2 echo)
