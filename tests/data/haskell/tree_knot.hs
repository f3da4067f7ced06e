-- expect: YES
-- why: the tree is mapped two levels below its root
data Tree = Node Tree Integer Tree

bump :: Tree -> Tree
bump (Node l x r) = Node (bump l) (x + 1) (bump r)

subject :: Tree
subject = Node (Node (bump subject) 1 subject) 0 subject
