# The model defines the very functions that these hints would have it call.
- ignore:
    name:
      - Use fold
      - Use elem
      - Use and
      - Use or
      - Use concat
      - Use concatMap
      - Use traverse
      - Use sequenceA
      - Use foldl1
      - Use splitAt
      - Use sort
      - Use sortOn
      - Use fmap
      - Use -
      - Use ==
      - Use /=
      - Use <
      - Use <=
      - Use >
      - Use >=
    within: Model.**

# These would call another method of a user's instance than base does, and it may be stricter.
- ignore: {name: [Use void, Use <&>], within: Model.**}

# A plain recursion or match is what the prover sees through best.
- ignore: {name: [Use foldr, Use insert, Use =<<, Use <|>], within: Model.**}

# A literal would take the real class Num, where the model's own is meant.
- ignore: {name: Redundant fromInteger, within: Model.Numbers}
