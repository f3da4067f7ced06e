// The grammar of elements supplies @n, a small number; @step(x) and @join(x, y), which compute
// others; and the functions good, keep, take, drop and nth.
#include "tests/random/grammar.hpp"

namespace naive {

const char* const stream_grammar = R"(
c :: E, CS -> CS
nil :: CS
true :: B
false :: B
both :: CS, CS -> CP

@start = a | a | keep(@source) | @on(@source) | each(@n) | each(@n) | @value(@list(@n)) : a
@start = @side(split(@or(@source, @list(@n)))) | runs(@n) | sums(@n) | sums(@n) | knot | knot
@source = from(@n) | from(@n) | from(@n) | a | map(from(@n))
@on(xs) = xs | map(xs) | map(xs) | tail(xs) | keep(xs) | add(xs, @or(xs, tail(xs), from(@n)))
@on(xs) = mix(xs, @or(xs, map(xs), from(@n))) | even(dup(xs)) | @side(split(xs)) | @on(@on(xs))
@on(xs) = append(@list(@n), xs) | drop(@n, xs) | inc(xs) | append(take(@n, xs), xs)
@list(x) = take(x, @source) | take(x, @source) | take(x, from(x)) | x : @n : nil | @source
@list(x) = map(@list(x)) | append(@list(x), @list(@n)) | reverse(@list(x), nil)
@list(x) = @or(keep(take(x, @source)), tail(@list(x)), add(@list(x), @source))
@prefix(x) = take(x, from(@n)) | take(x, from(x)) | map(@prefix(x)) | @list(x)
@value(xs) = sum(xs) | sum(xs) | length(xs) | length(xs) | head(xs) | last(xs) | nth(@n, xs)
@side(x) = first(x) | second(x)

a :: CS
a -> @n : @or(a, @on(a), @on(a), @n : @on(a))
a :: CS
a -> @n : a
a :: CS
a -> @or(@n, @n, @step(head(@or(a, tail(a)))), @value(take(@n, a))) : @or(a, @n : a, inc(a))

-- Streams, and lists that may end.
from :: E -> CS
from(x) -> x : from(@step(x))
tail :: CS -> CS
tail(x : xs) -> xs
tail(nil) -> nil
? tail(map(xs)) -> map(tail(xs))
? tail(dup(x : xs)) -> x : dup(xs)
map :: CS -> CS
map(x : xs) -> @step(x) : map(xs)
map(nil) -> nil
? map(map(xs)) -> @or(xs, map(xs), tail(xs), map(map(xs)))
inc :: CS -> CS
inc(xs) -> @step(head(xs)) : inc(tail(xs))
add :: CS, CS -> CS
add(x : xs, y : ys) -> @join(x, y) : add(xs, ys)
add(nil, ys) -> nil
add(x : xs, nil) -> nil
? add(xs, xs) -> @or(map(xs), xs, tail(xs), add(xs, xs))
? add(x : xs, x : ys) -> @or(x : add(xs, ys), add(xs, ys))
mix :: CS, CS -> CS
mix(x : xs, ys) -> x : mix(ys, xs)
mix(nil, ys) -> ys
? mix(xs, xs) -> @or(dup(xs), tail(xs))
even :: CS -> CS
even(x : y : xs) -> @or(x, @join(x, y)) : even(xs)
even(nil) -> nil
even(x : nil) -> nil
? even(dup(xs)) -> @or(xs, xs, tail(xs))
dup :: CS -> CS
dup(x : xs) -> x : x : dup(xs)
dup(nil) -> nil
keep :: CS -> CS
keep(x : xs) -> pick(good(x), x : keep(xs), keep(xs))
keep(nil) -> nil
pick :: B, CS, CS -> CS
pick(true, xs, ys) -> xs
pick(false, xs, ys) -> ys
if :: B, E, E -> E
if(true, x, y) -> x
if(false, x, y) -> y
? if(z, x, x) -> x

-- Functions that need the end of a list.
each :: E -> CS
each(x) -> @value(@list(x)) : each(@step(x))
sums :: E -> CS
sums(x) -> @or(sum(@prefix(x)), length(@prefix(x))) : sums(@step(x))
runs :: E -> CS
runs(x) -> @or(append(@list(x), runs(@step(x))), x : append(@list(x), runs(@step(x))))
append :: CS, CS -> CS
append(nil, ys) -> ys
append(x : xs, ys) -> x : append(xs, ys)
? append(append(xs, ys), zs) -> append(xs, append(ys, zs))
reverse :: CS, CS -> CS
reverse(nil, ys) -> ys
reverse(x : xs, ys) -> reverse(xs, x : ys)
sum :: CS -> E
sum(nil) -> @n
sum(x : xs) -> @join(x, sum(@or(xs, xs, xs, xs, map(xs), tail(xs), dup(xs))))
length :: CS -> E
length(nil) -> @n
length(x : xs) -> @step(length(xs))
head :: CS -> E
head(x : xs) -> x
last :: CS -> E
last(x : nil) -> x
last(x : y : xs) -> last(@or(y : xs, y : xs, xs, x : y : xs))

-- Pairs of lists, taken apart by selectors or by a pattern.
knot :: CS
knot -> @n : @or(@side(split(knot)), @n : @side(split(@or(knot, tail(knot), map(knot)))))
split :: CS -> CP
split(x : xs) -> push(@step(x), split(@or(xs, xs, tail(xs), x : xs)))
split(nil) -> both(nil, nil)
split :: CS -> CP
split(x : xs) -> push(x, split(xs))
split(nil) -> both(nil, nil)
split :: CS -> CP
split(xs) -> both(@or(xs, head(xs) : @side(split(tail(xs)))), @or(map(xs), @side(split(xs))))
push :: E, CP -> CP
push(x, y) -> both(x : @side(y), @or(@side(y), @side(y), x : @side(y)))
push :: E, CP -> CP
push(x, y) -> both(x : second(y), first(y))
push :: E, CP -> CP
push(x, both(xs, ys)) -> both(x : ys, xs)
first :: CP -> CS
first(both(xs, ys)) -> xs
second :: CP -> CS
second(both(xs, ys)) -> ys
)";

}  // namespace naive
