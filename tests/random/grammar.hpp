// Specifications that look like programs, drawn from a grammar. Its lines are:
//
//   @step(x) = x + 1 | x + @n    a macro with alternatives, to which further lines add;
//                                @or(...) is one of its arguments, and @start the start term
//   from :: E -> CS              a definition, which is a constructor if no rule follows; E is the
//                                sort of elements, and of several for one name one is drawn
//   f(x) -> x when x > @n        a rule, in which `:` stands for the constructor c
//   f(x) -> 0 otherwise          a rule whose guard is more or less the opposite of the one before
//   ? f(f(x)) -> x               a rule that is mostly left out
//
// A specification has the definitions that its start term leads to, and the stream `a`.
#pragma once

#include "tests/random/naive.hpp"

namespace naive {

/// Streams, lists and pairs of any elements; it goes with one of the two others.
extern const char* const stream_grammar;
extern const char* const numeral_grammar;
extern const char* const integer_grammar;

Problem random_program(Random& random, bool with_integers);

/// A condition on two integer terms.
Tree random_guard(Random& random, const Tree& first, const Tree& second);
/// Mostly the negation; else a guard that overlaps this one or leaves a gap, or none.
std::optional<Tree> rough_opposite(const Tree& guard, Random& random);

}  // namespace naive
