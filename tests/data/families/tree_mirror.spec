-- expect: YES
-- why: mirror keeps the depth.
data Nat = 0 | s(Nat)
codata Tree = node(Nat, Tree, Tree)
mirror(node(x, l, r)) -> node(s(x), mirror(r), mirror(l))
left(node(x, l, r)) -> l
t -> node(0, node(0, t, mirror(t)), mirror(left(t)))
