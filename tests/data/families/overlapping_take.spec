-- expect: YES
-- why: the first rule of take matches at once, and the second never will.
data Nat = 0 | s(Nat)
codata List = nil | Nat : List
take(0, _) -> nil
take(_, nil) -> nil
take(s(n), x : xs) -> x : take(n, xs)
bottom -> bottom
start take(0, bottom)
