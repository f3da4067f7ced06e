-- | What a module may ask of the compiler. Nothing that runs a program or writes a file is let in.
module Refusals (refusalOfFlag) where

import Data.Char (isAlphaNum)
import Data.List (isPrefixOf)

-- | For a flag from a pragma; a @LANGUAGE@ pragma comes as @-X@. The flags that pass matter to the
-- preprocessor or name an extension, or else they are dropped before the module is parsed.
refusalOfFlag :: String -> Maybe String
refusalOfFlag flag
  | flag `elem` ["-XTemplateHaskell", "-fth"] = runsCode "Template Haskell"
  | startsWith ["-XQuasiQuotes"] = runsCode "a quasi-quote"
  | startsWith ["-fplugin", "-plugin"] = runsCode "a compiler plugin"
  | startsWith ["-F", "-pgm", "-opt"] = runsCode "a custom preprocessor"
  | isHarmless && all isPlain flag = Nothing
  | otherwise = Just ("the compiler option " ++ show flag ++ " is not accepted")
  where
    startsWith = any (`isPrefixOf` flag)
    runsCode what = Just (what ++ " would run code while compiling, so " ++ flag ++ " is refused")
    isPlain c = isAlphaNum c || c `elem` "-_=.:,"
    isHarmless =
      startsWith ["-X", "-W", "-w", "-f", "-O", "-D", "-U", "-rtsopts"]
        || flag `elem` ["-cpp", "-haddock", "-threaded", "-dcore-lint"]
