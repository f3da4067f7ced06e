-- | Writes Haskell modules as JSON (docs/haskell.md, "From a module to a specification").
--
-- > artesian-ghc module FILE [-i FOLDER | -e EXPRESSION]...
-- > artesian-ghc model FOLDER OUTPUT
module Main (main) where

import Data.ByteString.Builder (hPutBuilder)
import GHC.IO.Encoding (mkTextEncoding, setFileSystemEncoding, setLocaleEncoding)
import System.Environment (getArgs)
import System.Exit (die)
import System.IO (IOMode (WriteMode), stdout, withBinaryFile)

import Compiler (exportModel, exportModule)
import Json (render)

-- | Each module of the model, and the real ones in which its exports have their namesakes.
modelled :: [(String, [String])]
modelled =
  [ ("Model.Basics", "Prelude" : inData ["Function", "Tuple", "Maybe", "Either", "Bool"])
  , ("Model.Order", ["Prelude", "Data.Ord", "Data.List", "GHC.Base"])
  , ("Model.Numbers", ["Prelude", "Data.Ratio"])
  , ("Model.Enumerations", ["GHC.Enum"])
  , ("Model.Floats", ["Prelude"])
  , ("Model.Lists", ["GHC.OldList"])
  , ("Model.Searches", ["GHC.OldList", "Data.List"])
  , ("Model.Characters", ["Data.Char", "Prelude"])
  , ("Model.Show", ["GHC.Show"])
  , ("Model.Read", ["Prelude"])
  , ("Model.Monoids", inData ["Monoid", "Semigroup", "Functor.Identity", "Ord"] ++ [applicative])
  , ("Model.Monads", ["Control.Monad", applicative, "Data.Functor", "Control.Monad.Fix"])
  , ("Model.Categories", ["Control.Category"])
  , ("Model.Arrows", ["Control.Arrow"])
  , ("Model.Foldable", ["Data.Foldable", "Data.Traversable", "Control.Monad"])
  , ("Model.NonEmpty", ["Data.List.NonEmpty"])
  , ("Model.Derived", [])
  ]
  where
    inData = map ("Data." ++)
    applicative = "Control.Applicative"

main :: IO ()
main = do
  encoding <- mkTextEncoding "UTF-8//ROUNDTRIP"
  setFileSystemEncoding encoding
  setLocaleEncoding encoding
  arguments <- getArgs
  case arguments of
    "module" : file : options -> do
      answer <- exportModule file (valuesOf "-i" options) (valuesOf "-e" options)
      hPutBuilder stdout (render answer)
    ["model", folder, output] -> do
      model <- exportModel folder modelled
      withBinaryFile output WriteMode (`hPutBuilder` render model)
    _ -> die "artesian-ghc is started by artesian"

valuesOf :: String -> [String] -> [String]
valuesOf wanted (option : value : rest) = [value | option == wanted] ++ valuesOf wanted rest
valuesOf _ _ = []
