{-# LANGUAGE DeriveTraversable #-}

-- | Types as a user would write them. They define as little as they may, and derive what they can.
module Instances (module Terms, module Instances) where

import Control.Applicative
import Control.Monad

import Terms

-- | Lazy, and without negative numbers.
data Nat = Z | S Nat deriving (Eq, Show)

instance Sample Nat where samples = [1, 0, 2, 3, 6, S (S undefined), S undefined, undefined]

instance Observe Nat where
  shape = cells (const (Con "S")) 12 . units
    where
      units Z = []
      units (S n) = () : units n

instance Ord Nat where
  Z <= _ = True
  S _ <= Z = False
  S m <= S n = m <= n

instance Num Nat where
  Z + n = n
  S m + n = S (m + n)
  m - Z = m
  Z - _ = error "negative"
  S m - S n = m - n
  Z * _ = Z
  S m * n = n + m * n
  abs = id
  signum n = if n == Z then Z else S Z
  fromInteger 0 = Z
  fromInteger n = if n < 0 then error "negative" else S (fromInteger (n - 1))

instance Real Nat where toRational = fromIntegral

instance Enum Nat where
  toEnum = fromIntegral
  fromEnum = fromIntegral

instance Integral Nat where
  toInteger Z = 0
  toInteger (S n) = 1 + toInteger n
  quotRem _ Z = error "zero"
  quotRem n d = if d <= n then let (q, r) = quotRem (n - d) d in (S q, r) else (Z, n)

-- | A signed number, with the other halves of the minimal definitions.
newtype Signed = Signed Rational deriving (Show)

instance Sample Signed where samples = map Signed [0.5, 0, 1.5, -2.5, -0.75, 2.25, undefined]
instance Observe Signed where shape (Signed x) = shape x
instance Eq Signed where Signed x /= Signed y = x /= y
instance Ord Signed where compare (Signed x) (Signed y) = compare x y
instance Real Signed where toRational (Signed x) = x

instance Num Signed where
  Signed x + Signed y = Signed (x + y)
  Signed x * Signed y = Signed (x * y)
  negate (Signed x) = Signed (negate x)
  abs (Signed x) = Signed (abs x)
  signum (Signed x) = Signed (signum x)
  fromInteger = Signed . fromInteger

instance Fractional Signed where
  recip (Signed x) = Signed (recip x)
  fromRational = Signed

instance RealFrac Signed where properFraction (Signed x) = Signed <$> properFraction x

-- | An integer that can be divided.
newtype Whole = Whole Integer deriving (Eq, Ord)

instance Sample Whole where samples = map Whole samples
instance Observe Whole where shape (Whole x) = shape x
instance Show Whole where show (Whole x) = show x
instance Real Whole where toRational (Whole x) = toRational x

instance Num Whole where
  Whole x + Whole y = Whole (x + y)
  Whole x - Whole y = Whole (x - y)
  Whole x * Whole y = Whole (x * y)
  abs (Whole x) = Whole (abs x)
  signum (Whole x) = Whole (signum x)
  fromInteger = Whole

instance Enum Whole where
  toEnum = fromIntegral
  fromEnum = fromIntegral

instance Integral Whole where
  toInteger (Whole x) = x
  quotRem (Whole x) (Whole y) = (Whole (quot x y), Whole (rem x y))

instance Fractional Whole where
  (/) = quot
  fromRational = truncate

data Colour = Red | Green | Blue deriving (Eq, Ord, Enum, Bounded, Show)

instance Sample Colour where samples = [Red, Green, Blue, undefined]
instance Observe Colour where shape = shape . fromEnum

-- | With this many constructors, derived instances compare tags.
data Digit = D0 | D1 | D2 | D3 | D4 | D5 | D6 | D7 | D8 | D9 | D10 | Other E
  deriving (Eq, Ord, Show)

instance Sample Digit where samples = [D0, D3, D10, Other A, Other undefined, undefined]
instance Observe Digit where shape = shape . show

data Record = Record {colour :: Colour, flag :: !Bool} deriving (Eq, Ord, Bounded, Show)

instance Sample Record where samples = map (uncurry Record) samples
instance Observe Record where shape (Record c b) = shape (c, b)

infixr 5 :^:

data Tree a = Tip | Leaf a | Tree a :^: Tree a
  deriving (Eq, Ord, Show, Functor, Foldable, Traversable)

instance Sample a => Sample (Tree a) where
  samples =
    [ x, Tip, (z :^: x) :^: y, z :^: Leaf (nth 3), Leaf undefined :^: y, x :^: undefined
    , undefined :^: y, right (), left (), undefined ]
    where
      (x, y, z) = (Leaf (nth 0), Leaf (nth 1), Leaf (nth 2))
      right () = y :^: right ()
      left () = left () :^: y

instance Observe a => Observe (Tree a) where
  shape = within (4 :: Int)
    where
      within 0 _ = Cut
      within _ Tip = Nil
      within _ (Leaf x) = con "Leaf" [shape x]
      within room (l :^: r) = con ":^:" [within (room - 1) l, within (room - 1) r]

-- | A tree with only foldMap and sequenceA.
newtype Mapped a = Mapped (Tree a) deriving (Functor)

instance Sample a => Sample (Mapped a) where samples = map Mapped samples
instance Observe a => Observe (Mapped a) where shape (Mapped t) = shape t
instance Foldable Mapped where foldMap f (Mapped t) = foldMap f t
instance Traversable Mapped where sequenceA (Mapped t) = Mapped <$> sequenceA t

-- | A list with only foldr, traverse, (<>) and mempty.
newtype Folded a = Folded [a]

instance Sample a => Sample (Folded a) where samples = map Folded samples
instance Observe a => Observe (Folded a) where shape (Folded xs) = shape xs
instance Functor Folded where fmap f (Folded xs) = Folded (map f xs)
instance Foldable Folded where foldr f end (Folded xs) = foldr f end xs
instance Traversable Folded where traverse f (Folded xs) = Folded <$> traverse f xs
instance Semigroup (Folded a) where Folded xs <> Folded ys = Folded (xs ++ ys)
instance Monoid (Folded a) where mempty = Folded []

newtype Lazy a = Lazy {runLazy :: E -> (a, E)}

instance Sample a => Sample (Lazy a) where samples = map Lazy actions
instance Observe a => Observe (Lazy a) where shape m = shape (runLazy m A, runLazy m undefined)
instance Sample a => Outcome (Lazy a)
instance Functor Lazy where fmap = liftM

instance Applicative Lazy where
  pure = Lazy . (,)
  (<*>) = ap

instance Monad Lazy where m >>= f = Lazy (\s -> let (x, t) = runLazy m s in runLazy (f x) t)

newtype Strict a = Strict {runStrict :: E -> (a, E)}

instance Sample a => Sample (Strict a) where samples = map Strict actions
instance Observe a => Observe (Strict a) where shape (Strict run) = shape (Lazy run)
instance Sample a => Outcome (Strict a)
instance Functor Strict where fmap = liftM

instance Applicative Strict where
  pure = Strict . (,)
  liftA2 = liftM2

instance Monad Strict where
  m >>= f = Strict (\s -> case runStrict m s of (x, t) -> runStrict (f x) t)

actions :: Sample a => [E -> (a, E)]
actions = [(,) (nth 0) . W, const (nth 1, B), \s -> (nth (rank s), s), undefined]

-- | A parser, for which some and many end.
newtype Parser a = Parser {parse :: [E] -> Maybe (a, [E])} deriving (Functor)

instance Sample a => Sample (Parser a) where
  samples = [item (const True), item (/= B), empty, undefined]
    where
      item test = Parser (next test)
      next test (x : xs) | test x = Just (nth (rank x), xs)
      next _ _ = Nothing

instance Observe a => Observe (Parser a) where
  shape p = shape (map (parse p) [[], [A, W A, B], A : undefined])

instance Applicative Parser where
  pure x = Parser (Just . (,) x)
  (<*>) = ap

instance Monad Parser where p >>= f = Parser (parse p >=> uncurry (parse . f))

instance Alternative Parser where
  empty = Parser (const Nothing)
  p <|> q = Parser (\text -> parse p text <|> parse q text)

instance MonadPlus Parser
