data Light = Red | Green deriving (Eq, Enum, Bounded)

lights :: [Light]
lights = cycle [minBound ..]
