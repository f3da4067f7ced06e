-- | Forces one value, element by element, and says how far it came.
module Driver (Elements, drive, list, stream, whole) where

import Control.Exception
import Control.Monad (forM_)
import Kit
import System.Environment (getArgs)
import System.IO (BufferMode (NoBuffering), hSetBuffering, stdout)
import System.Mem (disableAllocationLimit, enableAllocationLimit, setAllocationCounter)

-- | Forcing a shape forces the outermost constructor of the value that it stands for.
data Shape = Atom | Parts [Shape]

type Elements = [Shape]

class Shaped a where
  shape :: a -> Shape

instance Shaped Integer where
  shape n = n `seq` Atom

instance Shaped Int where
  shape n = n `seq` Atom

instance Shaped Bool where
  shape b = b `seq` Atom

instance Shaped a => Shaped [a] where
  shape [] = Atom
  shape (x : xs) = Parts [shape x, shape xs]

instance Shaped a => Shaped (Maybe a) where
  shape = maybe Atom shape

instance (Shaped a, Shaped b) => Shaped (a, b) where
  shape (x, y) = Parts [shape x, shape y]

instance Shaped a => Shaped (Stream a) where
  shape (x :> xs) = Parts [shape x, shape xs]

instance Shaped a => Shaped (Tree a) where
  shape Leaf = Atom
  shape (Node l x r) = Parts [shape l, shape x, shape r]

instance Shaped a => Shaped (Wrap a) where
  shape = shape . unwrap

instance (Shaped a, Shaped b) => Shaped (Strict a b) where
  shape (Strict x y) = Parts [shape x, shape y]

list :: Shaped a => [a] -> Elements
list = map shape

stream :: Shaped a => Stream a -> Elements
stream = list . items

whole :: Shaped a => a -> Elements
whole x = [shape x]

-- | Goes breadth first, so that an endless part does not hide a gap beside it.
forceParts :: Int -> Shape -> ()
forceParts count root = foldr seq () (take count (concat levels))
  where
    levels = takeWhile (not . null) (iterate (concatMap parts) [root])
    parts Atom = []
    parts (Parts shapes) = shapes

ending :: Either SomeException () -> String
ending (Right ()) = "done"
ending (Left problem)
  | Just AllocationLimitExceeded <- fromException problem = "limit"
  | Just StackOverflow <- fromException problem = "limit"
  | otherwise = "error"

-- | Writes a dot for each element at once, since a loop that does not allocate has to be killed.
drive :: [Elements] -> IO ()
drive values = do
  [index, elements, parts, bytes] <- map read <$> getArgs
  hSetBuffering stdout NoBuffering
  setAllocationCounter (fromIntegral bytes)
  outcome <- try $ do
    enableAllocationLimit
    forM_ (take elements (values !! index)) $ \element ->
      evaluate (forceParts parts element) >> putStr "."
  disableAllocationLimit
  putStr (ending outcome)
