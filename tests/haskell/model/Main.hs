-- | The real side. It prints a line for each case: module, function, samples and result.
module Main (main) where

import Control.Exception (SomeException, evaluate, try)
import Control.Monad (forM_)
import Data.List (intercalate)
import System.Mem (disableAllocationLimit, enableAllocationLimit, setAllocationCounter)

import qualified Classes
import qualified Effects
import qualified Folds
import qualified Lists
import qualified Numbers
import Shapes
import qualified Texts

tables :: [(String, Table)]
tables =
  [ ("Lists", Lists.table), ("Numbers", Numbers.table), ("Classes", Classes.table)
  , ("Effects", Effects.table), ("Folds", Folds.table), ("Texts", Texts.table)
  ]

main :: IO ()
main = forM_ tables $ \(table, rows) -> forM_ (concat rows) $ \(Case name arguments result) -> do
  text <- written result
  putStrLn (intercalate "\t" [table, name, show arguments, text])

-- | A limit on allocation stops a loop at the same point on every run, as a clock would not.
whenDefined :: a -> (a -> IO String) -> IO String
whenDefined value continue = do
  setAllocationCounter 200000
  outcome <- try (enableAllocationLimit >> evaluate value <* disableAllocationLimit)
  disableAllocationLimit
  either missing continue outcome
  where
    missing :: SomeException -> IO String
    missing _ = pure "?"

written :: Shape -> IO String
written whole = whenDefined whole parts
  where
    parts (Number n) = node "Number" [atom n]
    parts (Letter n rest) = node "Letter" [atom n, written rest]
    parts (Con name fields) = node "Con" [atom name, written fields]
    parts (Cons first rest) = node "Cons" [written first, written rest]
    parts Nil = pure "Nil"
    parts Cut = pure "Cut"
    node name fields = (\texts -> "(" ++ unwords (name : texts) ++ ")") <$> sequence fields

atom :: Show a => a -> IO String
atom value = whenDefined value (pure . show)
