#include "tests/random/integers.hpp"

#include <charconv>

namespace naive {
namespace {

/// Products of two such numbers fit in a word.
constexpr std::int64_t largest = 3'000'000'000;

std::int64_t value_of(const Tree& term) {
  std::int64_t value = 0;
  const char* first = term.name.data();
  if (std::from_chars(first, first + term.name.size(), value).ec != std::errc() ||
      value > largest || value < -largest)
    throw TooLarge();
  return value;
}

/// Kleene's truth values: "and" is the minimum, "or" the maximum, and "not" changes the sign.
int truth(const Tree& condition) {
  const std::string& name = condition.name;
  if (name == "!") return -truth(condition.children[0]);
  if (name == "&&") return std::min(truth(condition.children[0]), truth(condition.children[1]));
  if (name == "||") return std::max(truth(condition.children[0]), truth(condition.children[1]));
  const Tree left = folded(condition.children[0]);
  const Tree right = folded(condition.children[1]);
  if (!is_literal(left) || !is_literal(right)) return 0;
  const std::int64_t difference = value_of(left) - value_of(right);
  if (difference == 0) return name == "==" || name == "<=" || name == ">=" ? 1 : -1;
  return name == "!=" || name[0] == (difference < 0 ? '<' : '>') ? 1 : -1;
}

}  // namespace

Tree literal(std::int64_t value) { return {std::to_string(value)}; }

bool is_literal(const Tree& term) {
  const char first = term.name[term.name[0] == '-' ? 1 : 0];
  return first >= '0' && first <= '9';
}

bool is_operation(const Tree& term) {
  const std::string_view name = term.name;
  return name == "+" || name == "-" || name == "*" || name == "div" || name == "mod";
}

bool is_builtin(const Tree& term) {
  return is_literal(term) || is_operation(term) || term.name == "any";
}

std::optional<Tree> calculate(const Tree& term) {
  if (!is_operation(term) || !is_literal(term.children[0]) || !is_literal(term.children[1]))
    return std::nullopt;
  const std::int64_t a = value_of(term.children[0]);
  const std::int64_t b = value_of(term.children[1]);
  if (term.name == "+") return literal(a + b);
  if (term.name == "-") return literal(a - b);
  if (term.name == "*") return literal(a * b);
  if (b == 0) return std::nullopt;
  const std::int64_t quotient = a / b - (a % b != 0 && (a < 0) != (b < 0) ? 1 : 0);
  return literal(term.name == "div" ? quotient : a - quotient * b);
}

Tree folded(Tree term) {
  for (Tree& child : term.children) child = folded(std::move(child));
  if (std::optional<Tree> value = calculate(term)) return *value;
  return term;
}

bool is_true(const Tree& condition) { return truth(condition) > 0; }

}  // namespace naive
