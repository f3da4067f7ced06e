-- expect: YES
-- why: each step of the automaton gives an output and the next automaton
newtype Auto a b = Auto (a -> (b, Auto a b))
run (Auto f) (x : xs) = let (y, k) = f x in y : run k xs
run _ [] = []
total s = Auto (\x -> (s + x, total (s + x)))
subject :: [Integer]
subject = run (total 0) [1 ..]
