-- expect: YES
-- why: left has no rule for a leaf, but the tree has none
data Nat = 0 | s(Nat)
codata Tree = leaf | node(Nat, Tree, Tree)
left(node(x, l, r)) -> l
inc(node(x, l, r)) -> node(s(x), inc(l), inc(r))
t -> node(0, node(0, inc(t), t), inc(left(t)))
start t
