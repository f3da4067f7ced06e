{-# LANGUAGE AllowAmbiguousTypes, BangPatterns, EmptyCase, FlexibleInstances, MagicHash, RankNTypes #-}
{-# LANGUAGE ScopedTypeVariables, TypeApplications, TypeFamilies, GADTs #-}
-- Values on which a translation that erases casts and dictionaries easily answers wrongly.
import GHC.Exts (unpackCString#)
import GHC.Stack (HasCallStack)
import Own ()
import Real (s)

-- The family looks like f a, with a = Int.
type family F a where F Int = Maybe Bool
class D a where d :: Int
instance D Int where d = 1
instance D Bool where d = undefined
class C a where c :: Int
instance D a => C (f a) where c = d @a
family = c @(F Int)

-- Real does not see the instance of Own.
orphan = if null s then () else undefined

-- These are functions of a dictionary, so seq does not reach the undefined.
constrained = let { x :: HasCallStack => Int; !x = undefined } in ()
newtype N = N (HasCallStack => Int)
field = N undefined `seq` ()

-- No argument is an A, and none is a V.
data T a = Num a => A | B
impossible :: T Bool -> ()
impossible B = ()
data V
empty :: ((V -> Int) -> Int) -> Int
empty k = k (\v -> case v of {})

-- round uses more of the instances than fromInteger.
newtype Half = Half Integer deriving (Eq, Ord)
instance Num Half where fromInteger = Half
instance Enum Half
instance Prelude.Real Half
instance Integral Half
rounded = round (2.5 :: Double) :: Half

nul = if length (unpackCString# "a\0b"#) == 3 then () else undefined

newtype P = P Q
newtype Q = Q (P -> Q)
knot :: P -> ()
knot _ = ()

newtype Nest a = Nest (Maybe (Nest [a], Nest (Maybe a)))
nested = (Nest Nothing :: Nest Int) `seq` ()
