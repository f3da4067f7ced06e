{-# LANGUAGE PolyKinds #-}

-- | The category of functions, which (>>>) needs.
module Model.Categories (Category (..)) where

import qualified Prelude

class Category cat where
  id :: cat a a
  (.) :: cat b c -> cat a b -> cat a c

instance Category (->) where
  id = Prelude.id
  (.) = (Prelude..)
