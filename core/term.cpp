#include "core/term.hpp"

#include <algorithm>
#include <memory>
#include <numeric>

#include "core/limits.hpp"

namespace artesian {
namespace {

std::uint64_t mix_hash(std::uint64_t hash, std::uint64_t value) {
  hash = (hash ^ value) * 0x9e3779b97f4a7c15U;
  return hash ^ (hash >> 29);
}

}  // namespace

Term Term::variable(Variable variable) {
  if (variable >= limits::term_size) throw LimitExceeded("a term has too many variables");
  return Term(new (::operator new(sizeof(Node))) Node{
      {1}, variable, 1, variable + 1, 0, 0, false, false, mix_hash(0x51ed270b, variable)});
}

Term Term::apply(Symbol symbol, std::span<const Term> arguments) {
  std::size_t size = 1;
  std::uint16_t depth = 0;
  bool has_arithmetic =
      arguments.size() == 2 && arguments[0].is_integer() && arguments[1].is_integer();
  std::uint32_t bound = 0;
  std::uint64_t hash = mix_hash(0x2545f4914f6cdd1d, symbol);
  for (const Term& argument : arguments) {
    ARTESIAN_ASSERT(argument);
    size += argument.size();
    depth = std::max(depth, argument.node_->depth);
    has_arithmetic = has_arithmetic || argument.has_arithmetic();
    bound = std::max(bound, argument.variable_bound());
    hash = mix_hash(hash + 0x632be5ab, argument.hash());
  }
  if (depth >= limits::term_depth) throw LimitExceeded("a term is nested too deeply");
  if (size > limits::term_size) throw LimitExceeded("a term is too large");
  void* memory = ::operator new(sizeof(Node) + arguments.size() * sizeof(Term));
  auto* node = new (memory) Node{{1},
                                 symbol,
                                 static_cast<std::uint32_t>(size),
                                 bound,
                                 static_cast<std::uint32_t>(arguments.size()),
                                 static_cast<std::uint16_t>(depth + 1),
                                 false,
                                 has_arithmetic,
                                 hash};
  std::uninitialized_copy(arguments.begin(), arguments.end(), reinterpret_cast<Term*>(node + 1));
  return Term(node);
}

Term Term::integer(const Integer& value) {
  const auto words = static_cast<std::uint32_t>(mpz_size(value.get_mpz_t()));
  if (words > limits::integer_words) throw LimitExceeded("an integer is too large");
  Integer copy = value;
  const std::uint64_t hash =
      mix_hash(mix_hash(2 * words + (value < 0 ? 1 : 0), 1), mpz_get_ui(value.get_mpz_t()));
  auto* node = new (::operator new(sizeof(Node) + sizeof(Integer)))
      Node{{1}, 0, std::max(words, 1U), 0, 0, 1, true, false, hash};
  new (node + 1) Integer(std::move(copy));
  return Term(node);
}

Term Term::generic(Symbol symbol, std::size_t arity, Variable first) {
  std::vector<Term> arguments;
  arguments.reserve(arity);
  for (Variable i = 0; i < arity; ++i) arguments.push_back(variable(first + i));
  return apply(symbol, arguments);
}

bool Term::same_structure(const Term& other) const {
  if (is_integer() || other.is_integer())
    return is_integer() && other.is_integer() && integer() == other.integer();
  return node_->head == other.node_->head && depth() == other.depth() &&
         std::ranges::equal(args(), other.args());
}

void Term::destroy() {
  if (is_integer()) std::destroy_at(reinterpret_cast<Integer*>(node_ + 1));
  std::destroy_n(reinterpret_cast<Term*>(node_ + 1), node_->arity);
  ::operator delete(node_);
}

bool has_position(const Term& term, Path position) {
  const Term* current = &term;
  for (std::size_t i : position) {
    if (i >= current->arity()) return false;
    current = &(*current)[i];
  }
  return true;
}

const Term& subterm_at(const Term& term, Path position) {
  const Term* current = &term;
  for (std::size_t i : position) current = &(*current)[i];
  return *current;
}

Term replace_at(const Term& term, Path position, const Term& replacement) {
  if (position.empty()) return replacement;
  return map_arguments(term, [&](std::size_t i, const Term& argument) {
    return i == position[0] ? replace_at(argument, position.subspan(1), replacement) : argument;
  });
}

Position concatenate(Path above, Path below) {
  Position result(above.begin(), above.end());
  result.insert(result.end(), below.begin(), below.end());
  return result;
}

bool occurs(Variable variable, const Term& term) {
  if (term.variable_bound() <= variable) return false;
  if (term.is_variable()) return term.var() == variable;
  return std::ranges::any_of(term.args(), [&](const Term& t) { return occurs(variable, t); });
}

std::vector<Variable> variables_of(const Term& term) {
  std::vector<Variable> result;
  std::vector<bool> seen(term.variable_bound());
  for_each_subterm(term, [&](const Term& t) {
    if (!t.is_variable() || seen[t.var()]) return;
    seen[t.var()] = true;
    result.push_back(t.var());
  });
  return result;
}

Indices occurrence_counts(const Term& term) {
  Indices counts(term.variable_bound());
  for_each_subterm(term, [&](const Term& t) {
    if (t.is_variable()) ++counts[t.var()];
  });
  return counts;
}

bool is_linear(const Term& term) {
  return std::ranges::all_of(occurrence_counts(term), [](std::size_t n) { return n <= 1; });
}

Term shift(const Term& term, Variable offset) {
  if (term.is_ground() || offset == 0) return term;
  if (term.is_variable()) return Term::variable(term.var() + offset);
  return map_arguments(term, [&](std::size_t, const Term& t) { return shift(t, offset); });
}

Indices all_indices(std::size_t count) {
  Indices result(count);
  std::iota(result.begin(), result.end(), 0);
  return result;
}

}  // namespace artesian
