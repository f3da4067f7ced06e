-- expect: YES
-- why: the lazy bind lets mapM give results before the final state is known
import Control.Monad (ap, liftM)

newtype State s a = State { runState :: s -> (a, s) }

instance Functor (State s) where fmap = liftM
instance Applicative (State s) where
  pure a = State $ \s -> (a, s)
  (<*>) = ap
instance Monad (State s) where
  m >>= k = State $ \s -> let (a, s') = runState m s in runState (k a) s'

fresh :: State Integer Integer
fresh = State $ \n -> (n, n + 1)

label :: Char -> State Integer (Integer, Char)
label c = do
  n <- fresh
  return (n, c)

subject :: [(Integer, Char)]
subject = fst $ runState (mapM label (cycle "abc")) 0
