-- expect: NO
-- expect weak: YES
-- why: the three copies of head(rand) may give 0, 1 and anything.
rand -> 0 : rand
rand -> 1 : rand
head(x : xs) -> x
f(0, 1, x) -> f(x, x, x)
f(0, 0, x) -> 0
f(1, y, x) -> 0
start f(0, 1, head(rand)) : rand
