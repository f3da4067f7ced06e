-- | How a table of functions becomes a list of finite shapes, which both sides can print.
module Shapes where

import Control.Applicative (Const (..), ZipList (..))
import Data.Char (ord)
import Data.Functor.Identity (Identity (..))
import Data.List.NonEmpty (NonEmpty (..))
import Data.Monoid
import Data.Ord (Down (..))
import Data.Ratio (Ratio, denominator, numerator, (%))
import Data.Semigroup (Max (..), Min (..))

-- | A value cut to a finite size. It is undefined exactly where the value is.
data Shape = Number Integer | Letter Integer Shape | Con String Shape | Cons Shape Shape | Nil | Cut

-- | The name of a function, which sample each argument is, and the result.
data Case = Case String [Int] Shape

type Table = [[Case]]

infix 1 =:, `at`

-- | A row: functions, with a name for each or one for all. Each is applied to all combinations of
-- samples.
(=:) :: Observe a => String -> [a] -> [Case]
names =: functions =
  [ Case (cycle (words names) !! i ++ " #" ++ show i) arguments result
  | (i, f) <- zip [0 ..] functions, (arguments, result) <- applied f ]

-- | The rows of a class, for one instance.
at :: String -> Table -> [Case]
instance_ `at` rows =
  [Case (name ++ " at " ++ instance_) path result | Case name path result <- concat rows]

shapes :: Table -> [Shape]
shapes rows = [result | row <- rows, Case _ _ result <- row]

class Sample a where
  -- | The first three are fully defined, and the last is the least defined.
  samples :: [a]

nth :: Sample a => Int -> a
nth i = from i samples
  where
    from n [] = from n samples
    from n (x : xs) = if n == 0 then x else from (n - 1) xs

class Observe a where
  shape :: a -> Shape
  listShape :: [a] -> Shape
  listShape = cells (Cons . shape) 7
  applied :: a -> [([Int], Shape)]
  applied x = [([], shape x)]

cells :: (a -> Shape -> Shape) -> Int -> [a] -> Shape
cells _ 0 _ = Cut
cells _ _ [] = Nil
cells cell room (x : xs) = cell x (cells cell (room - 1) xs)

con :: String -> [Shape] -> Shape
con name = Con name . foldr Cons Nil

instance (Sample a, Observe b) => Observe (a -> b) where
  shape f = con "function" (map (shape . f) samples)
  applied f = [(i : path, result) | (i, x) <- zip [0 ..] samples, (path, result) <- applied (f x)]

instance Observe Integer where shape = Number
instance Observe Int where shape = Number . toInteger
instance Observe () where shape () = Nil
instance Observe Bool where shape b = con (if b then "True" else "False") []
instance Observe a => Observe [a] where shape = listShape

instance Observe Char where
  shape = shape . ord
  listShape = cells (Letter . toInteger . ord) 60

instance Observe Ordering where
  shape LT = con "LT" []
  shape EQ = con "EQ" []
  shape GT = con "GT" []

instance Observe a => Observe (Maybe a) where
  shape Nothing = con "Nothing" []
  shape (Just x) = con "Just" [shape x]

instance (Observe a, Observe b) => Observe (Either a b) where
  shape (Left x) = con "Left" [shape x]
  shape (Right x) = con "Right" [shape x]

instance Observe a => Observe (NonEmpty a) where shape (x :| xs) = con ":|" [shape x, shape xs]

instance Observe a => Observe (Ratio a) where
  shape r = r `seq` con "%" [shape (numerator r), shape (denominator r)]

instance (Observe a, Observe b) => Observe (a, b) where
  shape (a, b) = con "pair" [shape a, shape b]

instance (Observe a, Observe b, Observe c) => Observe (a, b, c) where
  shape (a, b, c) = shape (a, (b, c))

instance (Observe a, Observe b, Observe c, Observe d) => Observe (a, b, c, d) where
  shape (a, b, c, d) = shape (a, b, (c, d))

instance (Observe a, Observe b, Observe c, Observe d, Observe e) => Observe (a, b, c, d, e) where
  shape (a, b, c, d, e) = shape (a, b, (c, d, e))

instance (Observe a, Observe b, Observe c, Observe d, Observe e, Observe f)
  => Observe (a, b, c, d, e, f) where
  shape (a, b, c, d, e, f) = shape ((a, b, c), (d, e, f))

instance (Observe a, Observe b, Observe c, Observe d, Observe e, Observe f, Observe g)
  => Observe (a, b, c, d, e, f, g) where
  shape (a, b, c, d, e, f, g) = shape (a, (b, c, d), (e, f, g))

instance Observe All where shape (All x) = shape x
instance Observe Any where shape (Any x) = shape x
instance Observe a => Observe (Const a b) where shape (Const x) = shape x
instance Observe a => Observe (Down a) where shape (Down x) = shape x
instance Observe a => Observe (Dual a) where shape (Dual x) = shape x
instance Observe a => Observe (First a) where shape (First x) = shape x
instance Observe a => Observe (Identity a) where shape (Identity x) = shape x
instance Observe a => Observe (Last a) where shape (Last x) = shape x
instance Observe a => Observe (Max a) where shape (Max x) = shape x
instance Observe a => Observe (Min a) where shape (Min x) = shape x
instance Observe a => Observe (Product a) where shape (Product x) = shape x
instance Observe a => Observe (Sum a) where shape (Sum x) = shape x
instance Observe a => Observe (ZipList a) where shape (ZipList x) = shape x
instance (Sample a, Observe a) => Observe (Endo a) where shape (Endo f) = shape (f (nth 0))

instance Sample () where samples = [(), undefined]
instance Sample Bool where samples = [False, True, undefined]
instance Sample Ordering where samples = [LT, EQ, GT, undefined]
instance Sample Char where samples = ['a', ' ', '\n', 'c', undefined]
instance Sample Int where samples = [1, 0, 2, 5, -1, undefined]
instance Sample Integer where samples = [1, 0, 2, 3, 7, -2, undefined]
instance Integral a => Sample (Ratio a) where samples = [1 % 2, 0, 3 % 2, 5 % 2, 2 % 3, undefined]

instance Sample a => Sample [a] where
  samples =
    [ [x], [], [y, x], [z, x, y, x], endless (), [z, nth 3, z], [undefined], [x, undefined, y]
    , x : undefined, y : x : undefined, undefined ]
    where
      x = nth 0
      y = nth 1
      z = nth 2
      -- A cyclic list would let a loop in base run without allocating, which nothing can stop.
      endless () = x : y : z : endless ()

instance Sample a => Sample (NonEmpty a) where
  samples = [x :| xs | x : xs <- init samples] ++ [undefined]

instance Sample a => Sample (Maybe a) where
  samples = [Just (nth 0), Nothing, Just (nth 2), Just (nth 3), Just undefined, undefined]

instance (Sample a, Sample b) => Sample (Either a b) where
  samples =
    [ Right (nth 0), Left (nth 0), Right (nth 2), Right (nth 3), Left (nth 2), Left (nth 3)
    , Left undefined, Right undefined, undefined ]

instance (Sample a, Sample b) => Sample (a, b) where
  samples =
    [(nth i, nth j) | (i, j) <- [(0, 0), (1, 0), (2, 2), (2, 3), (3, 2)]]
      ++ [(undefined, nth 0), (nth 0, undefined), undefined]

instance (Sample a, Sample b, Sample c) => Sample (a, b, c) where
  samples = (nth 1, nth 0, nth 2) : [(nth 2, b, c) | (b, c) <- init samples] ++ [undefined]

instance Sample All where samples = map All samples
instance Sample Any where samples = map Any samples
instance Sample a => Sample (Const a b) where samples = map Const samples
instance Sample a => Sample (Down a) where samples = map Down samples
instance Sample a => Sample (Dual a) where samples = map Dual samples
instance Sample a => Sample (First a) where samples = map First samples
instance Sample a => Sample (Identity a) where samples = map Identity samples
instance Sample a => Sample (Last a) where samples = map Last samples
instance Sample a => Sample (Max a) where samples = map Max samples
instance Sample a => Sample (Min a) where samples = map Min samples
instance Sample a => Sample (Product a) where samples = map Product samples
instance Sample a => Sample (Sum a) where samples = map Sum samples
instance Sample a => Sample (ZipList a) where samples = map ZipList samples
