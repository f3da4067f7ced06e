-- expect: YES
-- why: the process writes after each read
data Free = Out Integer Free | Get (Integer -> Free)
echo s = Get (\x -> Out (s + x) (echo (s + x)))
feed (Out o k) is = o : feed k is
feed (Get f) (i : is) = feed (f i) is
subject :: [Integer]
subject = feed (echo 0) [1 ..]
