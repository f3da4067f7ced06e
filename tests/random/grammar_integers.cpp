// Elements that are integers. Constants are small, so that a fault comes early in a stream.
#include "tests/random/grammar.hpp"

namespace naive {

const char* const integer_grammar = R"(
pair :: Int, Int -> R

@start = ticks(@k) | ticks(@k) | ticks(@k) | count(@k, @k) | count(@k, @k) | count(@k, @k)
@start = keep(from(@k)) | keep(from(@k)) | keep(keep(from(@k))) | grade(@source) | values(@k)
@start = values(@k) | walk(pair(@k, @k)) | merge(@source, @source) | orbit(@k) | orbit(@k) | fed
@n = 0 | 1 | 1 | 2 | 2 | 3 | 4 | -1
@k = @n | @n | @n | @n | @or(5, 7, 10, 12) | @or(-2, -3, -5)
@m = 2 | 2 | 2 | 3 | 3 | 4 | @or(5, 6) | @or(1, -2, -3, 0)
@up(x) = x + 1 | x + 1 | x + 1 | x + 2 | x + @n | @odd(x)
@down(x) = x - 1 | x - 1 | x - 1 | x - 2 | x - @n | div(x, @m) | @odd(x)
@odd(x) = x * @n | 2 * x + @n | @n - x | x * x | mod(x + @n, @m) | div(x + @n, @m) | x + any
@odd(x) = any | x + mod(any, @m) | x - mod(x, @m) | div(@k, x) | mod(@k, x) | 1 + x * x
@step(x) = @up(x) | @up(x) | @up(x) | @up(x) | @down(x)
@join(x, y) = x + y | x + y | x + y | x - y | @or(x * y, div(x, y), mod(x, y))
@time(x) = x | x | x | @k | any | @odd(x) | @or(twice(any), twice(x), size(x))

@compare(x, y) = x < y | x <= y | x > y | x >= y | x == y | x != y
@positive(x) = x > 0 | x > 0 | x > @k | x >= @n | 0 < x | x != @n | @test(x)
@residue(x) = mod(x, @m) == @or(0, 0, 1, 2) | mod(x, @m) != @or(0, 1) | @compare(mod(x, @m), @n)
@simple(x) = @compare(x, @k) | @compare(x, @k) | @residue(x) | @residue(x) | @residue(x)
@simple(x) = @or(@compare(x * x, @k), @compare(div(@k, x), @n), @residue(@or(x * x, div(x, @m))))
@test(x) = @simple(x) | @simple(x) | @simple(x)
@test(x) = @simple(x) && @simple(x) | @simple(x) || @simple(x)
@relate(x, y) = x < y | x < y | x <= y | x < y | @compare(x, y) | @compare(@join(x, y), @k)
@relate(x, y) = @or(x * x < y, x < y && @simple(x), x < y || @simple(y), mod(x, y) != 0)

twice :: Int -> Int
twice(x) -> @or(x - x, x * x, x + x)
size :: Int -> Int
size(x) -> x when x >= 0
size(x) -> 0 - x otherwise
good :: Int -> B
good(x) -> true when @test(x)
good(x) -> false otherwise
less :: Int, Int -> B
less(x, y) -> true when @relate(x, y)
less(x, y) -> false otherwise
? less(x, x) -> @or(true, false)

-- Filters and merges.
keep :: CS -> CS
keep(x : xs) -> x : keep(xs) when @test(x)
keep(x : xs) -> keep(xs) otherwise
keep(nil) -> nil
keep :: CS -> CS
keep(x : xs) -> keep(@or(xs, xs, xs, @up(x) : xs, map(xs))) when @test(x)
keep(x : xs) -> x : keep(xs) otherwise
keep(nil) -> nil
? keep(keep(xs)) -> keep(xs)
grade :: CS -> CS
grade(x : xs) -> 0 : grade(xs) when @simple(x)
grade(x : xs) -> @or(1 : grade(xs), grade(xs)) when @simple(x)
grade(@or(@n, x) : xs) -> 2 : grade(xs)
merge :: CS, CS -> CS
merge(x : xs, y : ys) -> x : merge(xs, y : ys) when @relate(x, y)
merge(x : xs, y : ys) -> @or(y : merge(x : xs, ys), merge(x : xs, ys)) otherwise
? merge(x : xs, x : ys) -> merge(xs, x : ys)
fed :: CS
fed -> @n : @or(merge(map(fed), map(fed)), keep(map(fed)), wait(head(fed), map(fed)), grade(fed))
take :: Int, CS -> CS
take(y, x : xs) -> x : take(@down(y), xs) when @positive(y)
take(y, xs) -> nil otherwise
take(y, nil) -> nil
drop :: Int, CS -> CS
drop(y, x : xs) -> drop(@down(y), xs) when @positive(y)
drop(y, xs) -> xs otherwise
drop(y, nil) -> nil
nth :: Int, CS -> Int
nth(y, x : xs) -> nth(y - 1, xs) when @positive(y)
nth(y, x : xs) -> x otherwise

-- Waits and counters.
ticks :: Int -> CS
ticks(x) -> x : wait(@time(x), ticks(@step(x)))
wait :: Int, CS -> CS
wait(x, xs) -> wait(@down(x), xs) when @positive(x)
wait(x, xs) -> xs otherwise
? wait(x, xs) -> wait(@up(x), xs) when x < @n
wait :: Int, CS -> CS
wait(x, xs) -> wait(@down(x), @or(xs, xs, xs, tail(xs))) when @positive(x)
wait(x, xs) -> xs otherwise
wait :: Int, CS -> CS
wait(0, xs) -> xs
wait(x, xs) -> wait(@down(x), xs) when x > 0
wait(x, xs) -> wait(@or(@up(x), 0 - x), xs) when x < 0
count :: Int, Int -> CS
count(x, y) -> count(@or(@up(x), @up(x), x + y), @or(y, y, y, @down(y), @up(y))) when @relate(x, y)
count(x, y) -> x : count(@or(@k, x, any), @step(y)) otherwise
count :: Int, Int -> CS
count(x, y) -> pick(less(x, y), count(@up(x), @or(y, y, @step(y))), x : count(@k, @step(y)))
count :: Int, Int -> CS
count(x, y) -> count(@or(x + y, x - y, x - 1), @or(y - 1, y - 1, y, y + 1)) when @positive(x)
count(x, y) -> y : count(@time(y), @or(@k, any, @step(y))) otherwise
count :: Int, Int -> CS
count(x, y) -> count(x, @down(y)) when y > 0
count(x, y) -> count(@down(x), @time(x)) when y <= 0 && @positive(x)
count(x, y) -> x : count(@time(y), @k) when y <= 0 && x <= @or(0, 0, @n)
orbit :: Int -> CS
orbit(x) -> orbit(x + @or(1, 1, 2, 3, -1)) when @residue(x)
orbit(x) -> x : orbit(@or(@step(x), any)) otherwise
orbit :: Int -> CS
orbit(x) -> orbit(@or(@n - x, @k - 2 * x, div(x, -2), div(x, 2))) when @compare(x, @n)
orbit(x) -> x : orbit(@or(@step(x), any)) otherwise
orbit :: Int -> CS
orbit(x) -> orbit(@step(x)) when @test(x)
orbit(x) -> x : orbit(@step(x)) otherwise

-- Recursion in data.
values :: Int -> CS
values(x) -> @or(down(x), down(@time(x)), gcd(@k, x), gcd(x, @time(x))) : values(@step(x))
values :: Int -> CS
values(x) -> x : wait(@or(down(x), gcd(@k, x)), values(@step(x)))
down :: Int -> Int
down(x) -> @or(@up(down(@down(x))), down(@down(x)), down(down(x - 1))) when @positive(x)
down(x) -> @or(@n, x) otherwise
down :: Int -> Int
down(x) -> if(less(@n, x), @up(down(@down(x))), @n)
gcd :: Int, Int -> Int
gcd(x, y) -> gcd(y, mod(x, y)) when @positive(y)
gcd(x, y) -> x otherwise
gcd :: Int, Int -> Int
gcd(x, y) -> gcd(x - y, y) when x > y && y > @or(0, 0, -1)
gcd(x, y) -> gcd(x, y - x) when x < y && x > @or(0, 0, -1)
gcd(x, y) -> x when x == y || x <= 0 || y <= 0

-- Records.
walk :: R -> CS
walk(pair(x, y)) -> walk(@or(pair(@up(x), y), pair(y, x), move(pair(x, y)))) when @relate(x, y)
walk(pair(x, y)) -> x : walk(pair(@k, @step(y))) otherwise
walk :: R -> CS
walk(z) -> pick(less(left(z), @k), walk(move(z)), left(z) : walk(@or(move(z), pair(@k, @k))))
move :: R -> R
move(pair(x, y)) -> pair(@or(@up(x), x + y, y), @or(y, y, x, @step(y)))
left :: R -> Int
left(pair(x, y)) -> x
)";

}  // namespace naive
