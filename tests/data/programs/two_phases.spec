-- expect: YES
-- why: the step falls below zero, and from then on the height falls
codata Stream = Int : Stream
throw(height, step) -> throw(height + step, step - 1) when height > 0
throw(height, step) -> height : throw(height + 5, 0 - height) when height <= 0
