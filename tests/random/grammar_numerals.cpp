// Elements that are Peano numerals.
#include "tests/random/grammar.hpp"

namespace naive {

const char* const numeral_grammar = R"(
o :: D
s :: D -> D

@start = count(@n, @n) | count(@n, @n) | values(@n) | values(@n)
@n = o | o | s(o) | s(o) | s(s(o)) | s(s(s(o)))
@step(x) = s(x) | s(x) | s(x) | s(x) | s(x) | s(s(x)) | x | @or(pred(x), plus(x, @n), some(x))
@join(x, y) = plus(x, y) | plus(x, y) | plus(y, x) | @or(x, s(y), minus(x, y), same(x, y))
@less(x) = pred(x) | pred(x) | pred(x) | minus(x, @n) | pred(pred(x)) | x
@below(x, y) = lt(x, y) | lt(x, y) | lt(x, y) | lt(x, s(y)) | lt(y, x) | null(minus(s(x), y))

plus :: D, D -> D
plus(o, y) -> y
plus(s(x), y) -> @or(s(plus(x, y)), plus(x, s(y)))
? plus(plus(x, y), z) -> plus(x, plus(y, z))
minus :: D, D -> D
minus(x, o) -> x
minus(o, s(y)) -> o
minus(s(x), s(y)) -> minus(x, y)
? minus(x, x) -> @or(o, o, s(o))
pred :: D -> D
pred(o) -> o
pred(s(x)) -> x
same :: D, D -> D
same(x, x) -> x
same(o, s(y)) -> y
same(s(x), o) -> x
same(s(x), s(y)) -> same(x, y)
some :: D -> D
some(x) -> x
some(x) -> @or(s(x), o, s(some(x)), some(s(x)))
null :: D -> B
null(o) -> true
null(s(x)) -> false
lt :: D, D -> B
lt(x, o) -> false
lt(o, s(y)) -> true
lt(s(x), s(y)) -> lt(x, y)
? lt(x, x) -> @or(false, true)
good :: D -> B
good(x) -> @or(null(x), lt(x, @n), lt(@n, x))
good :: D -> B
good(o) -> @or(true, false)
good(s(o)) -> @or(true, false)
good(s(s(x))) -> good(x)

keep :: CS -> CS
keep(o : xs) -> @or(o : keep(xs), keep(xs))
keep(s(x) : xs) -> @or(x : keep(xs), keep(xs), keep(x : xs))
keep(nil) -> nil
take :: D, CS -> CS
take(o, xs) -> nil
take(s(y), x : xs) -> x : take(@or(y, y, y, y, y, pred(y), s(y)), xs)
take(s(y), nil) -> nil
drop :: D, CS -> CS
drop(o, xs) -> xs
drop(s(y), x : xs) -> drop(y, xs)
drop(s(y), nil) -> nil
nth :: D, CS -> D
nth(o, x : xs) -> x
nth(s(y), x : xs) -> nth(y, xs)

-- Counters that climb to a bound, or fall by subtraction.
count :: D, D -> CS
count(x, y) -> turn(@below(x, y), x, y)
count :: D, D -> CS
count(x, y) -> pick(@below(x, y), count(@step(x), @or(y, y, y, s(y))), y : count(@n, @step(y)))
count :: D, D -> CS
count(x, y) -> pick(lt(x, y), x : count(s(y), @step(y)), count(minus(x, @or(y, s(y))), y))
turn :: B, D, D -> CS
turn(true, x, y) -> @or(count(@step(x), y), count(s(x), y), count(x, @less(y)), count(s(x), s(y)))
turn(false, x, y) -> y : count(@n, @step(y))

-- Recursion in data, through a lazy `if`.
values :: D -> CS
values(x) -> @or(down(x), down(x), up(@n, x)) : values(@step(x))
down :: D -> D
down(x) -> if(null(x), @n, s(down(@less(x))))
down :: D -> D
down(x) -> if(@or(null(x), null(x), lt(x, @n)), @n, @step(down(@less(x))))
up :: D, D -> D
up(x, y) -> if(@below(x, y), @or(up(@step(x), y), s(up(x, @less(y)))), x)
)";

}  // namespace naive
