-- expect: NO
-- why: 6 known elements give 8, and 8 give no more.
pack(x : y : z : xs) -> x : z : pack(xs)
w -> 0 : 1 : 1 : 0 : pack(w)
