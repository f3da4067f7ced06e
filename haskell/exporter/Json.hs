-- | Just enough JSON to write a program.
module Json (Json (..), tagged, render) where

import Data.ByteString.Builder (Builder, char7, charUtf8, intDec, string7, word16HexFixed)
import Data.Char (ord)
import Data.List (intersperse)

data Json
  = Null
  | Flag Bool
  | Number Int
  | Text String
  | List [Json]
  | Object [(String, Json)]
  deriving (Eq)

-- | A list that starts with a word for its kind.
tagged :: String -> [Json] -> Json
tagged word = List . (Text word :)

render :: Json -> Builder
render Null = string7 "null"
render (Flag flag) = string7 (if flag then "true" else "false")
render (Number number) = intDec number
render (Text text) = char7 '"' <> foldMap escaped text <> char7 '"'
render (List items) = between '[' ']' (map render items)
render (Object fields) = between '{' '}' (map field fields)
  where
    field (key, value) = render (Text key) <> char7 ':' <> render value

between :: Char -> Char -> [Builder] -> Builder
between open close items = char7 open <> mconcat (intersperse (char7 ',') items) <> char7 close

escaped :: Char -> Builder
escaped c
  | c < ' ' || c == '"' || c == '\\' = string7 "\\u" <> word16HexFixed (fromIntegral (ord c))
  | c >= '\xD800' && c <= '\xDFFF' = charUtf8 '\xFFFD'
  | otherwise = charUtf8 c
