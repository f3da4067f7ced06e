// The built-in integers of specifications, on machine words.
#pragma once

#include <stdexcept>

#include "tests/random/naive.hpp"

namespace naive {

/// A number does not fit in a word, so the naive rewriter has no opinion.
struct TooLarge : std::overflow_error {
  TooLarge() : std::overflow_error("an integer is too large") {}
};

Tree literal(std::int64_t value);
bool is_literal(const Tree& term);
/// One of +, -, *, div and mod.
bool is_operation(const Tree& term);
bool is_builtin(const Tree& term);

/// The reduct of an operation on two literals; none for other terms, and for a division by zero.
std::optional<Tree> calculate(const Tree& term);
/// The term with all its arithmetic on literals done.
Tree folded(Tree term);
/// Whether a condition on literals is true, which it is not if its value is unknown.
bool is_true(const Tree& condition);

}  // namespace naive
