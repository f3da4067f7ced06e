-- expect: NO
-- expect weak: NO
-- why: the right subtree has no rule, in every node of the endless left spine
codata Tree = node(Tree, Tree)
gap :: Tree
t -> node(t, gap)
start t
