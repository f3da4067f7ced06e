-- expect: YES
-- why: halving takes a positive number to 0, and a negative one to -1
codata Stream = Int : Stream
halve(n) -> halve(div(n, 2)) when n != 0 && n != -1
halve(n) -> n : halve(any) when n == 0 || n == -1
start halve(any)
