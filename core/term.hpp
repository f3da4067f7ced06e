// First-order terms as immutable, shared values. A node caches its hash, size and depth, so that
// unequal terms differ at once and ground subterms are skipped. Nodes are counted, not interned:
// threads need no lock, and a search frees what it has built.
#pragma once

#include <gmpxx.h>

#include <atomic>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#include <vector>

#include "core/assertion.hpp"

namespace artesian {

using Symbol = std::uint32_t;
using Variable = std::uint32_t;
using Integer = mpz_class;
using Indices = std::vector<std::size_t>;
/// A path of argument numbers from the root, counted from 0.
using Position = std::vector<std::size_t>;

class Term {
 public:
  /// The null term, which stands for "none".
  Term() = default;
  static Term variable(Variable variable);
  /// Throws LimitExceeded past limits::term_depth or limits::term_size.
  static Term apply(Symbol symbol, std::span<const Term> arguments = {});
  static Term apply(Symbol symbol, std::initializer_list<Term> arguments) {
    return apply(symbol, std::span(arguments.begin(), arguments.size()));
  }
  /// A literal: a constant with symbol 0 that differs from those of other values. Its size is the
  /// number of its words. Throws LimitExceeded past limits::integer_words.
  static Term integer(const Integer& value);
  /// symbol(x_first, ..., x_{first + arity - 1})
  static Term generic(Symbol symbol, std::size_t arity, Variable first = 0);

  Term(const Term& other) : node_(other.node_) {
    if (node_ != nullptr) node_->references.fetch_add(1, std::memory_order_relaxed);
  }
  Term(Term&& other) noexcept : node_(std::exchange(other.node_, nullptr)) {}
  Term& operator=(Term other) noexcept {
    std::swap(node_, other.node_);
    return *this;
  }
  ~Term() {
    if (node_ != nullptr && node_->references.fetch_sub(1, std::memory_order_acq_rel) == 1) {
      destroy();
    }
  }

  explicit operator bool() const { return node_ != nullptr; }
  bool is_variable() const { return node_->depth == 0; }
  Variable var() const {
    ARTESIAN_ASSERT(is_variable());
    return node_->head;
  }
  Symbol symbol() const {
    ARTESIAN_ASSERT(!is_variable());
    return node_->head;
  }
  bool has_root(Symbol symbol) const { return !is_variable() && node_->head == symbol; }
  /// Neither is a variable, and they have the same symbol or are the same literal.
  bool has_root_of(const Term& other) const {
    return has_root(other.symbol()) && is_integer() == other.is_integer() &&
           (!is_integer() || integer() == other.integer());
  }
  bool is_integer() const { return node_->is_integer; }
  const Integer& integer() const {
    ARTESIAN_ASSERT(is_integer());
    return *reinterpret_cast<const Integer*>(node_ + 1);
  }
  /// Some symbol in it has two literals as its arguments, so there may be something to calculate.
  bool has_arithmetic() const { return node_->has_arithmetic; }
  std::size_t arity() const { return node_->arity; }
  std::span<const Term> args() const {
    return {reinterpret_cast<const Term*>(node_ + 1), node_->arity};
  }
  const Term& operator[](std::size_t i) const {
    ARTESIAN_ASSERT(i < arity());
    return args()[i];
  }

  std::size_t size() const { return node_->size; }
  /// 0 for a variable, 1 for a constant.
  std::size_t depth() const { return node_->depth; }
  /// One more than the largest variable.
  Variable variable_bound() const { return node_->variable_bound; }
  bool is_ground() const { return node_->variable_bound == 0; }
  std::size_t hash() const { return node_->hash; }

  friend bool operator==(const Term& a, const Term& b) {
    return a.node_ == b.node_ || (a && b && a.hash() == b.hash() && a.same_structure(b));
  }

 private:
  struct Node {
    std::atomic<std::uint32_t> references;
    std::uint32_t head;
    std::uint32_t size;
    std::uint32_t variable_bound;
    std::uint32_t arity;
    std::uint16_t depth;
    bool is_integer;
    bool has_arithmetic;
    std::uint64_t hash;
  };  // The arguments, or the value, follow the node in the same allocation.

  explicit Term(Node* node) : node_(node) {}
  bool same_structure(const Term& other) const;
  void destroy();

  Node* node_ = nullptr;
};

struct TermHash {
  std::size_t operator()(const Term& term) const { return term.hash(); }
};
using TermSet = std::unordered_set<Term, TermHash>;
template <class Value>
using TermMap = std::unordered_map<Term, Value, TermHash>;

/// The term with the same root and `change(i, argument)` for each argument.
template <class Change>
Term map_arguments(const Term& term, Change&& change) {
  if (term.arity() == 0) return term;
  if (term.arity() == 1) return Term::apply(term.symbol(), {change(std::size_t{0}, term[0])});
  std::vector<Term> arguments;
  arguments.reserve(term.arity());
  for (std::size_t i = 0; i < term.arity(); ++i) arguments.push_back(change(i, term[i]));
  return Term::apply(term.symbol(), arguments);
}

/// Calls `visit(subterm)` in preorder.
template <class Visit>
void for_each_subterm(const Term& term, Visit&& visit) {
  visit(term);
  for (const Term& argument : term.args()) for_each_subterm(argument, visit);
}

template <class Test>
bool any_subterm(const Term& term, Test&& test) {
  if (test(term)) return true;
  for (const Term& argument : term.args()) {
    if (any_subterm(argument, test)) return true;
  }
  return false;
}

/// Calls `visit(subterm, position)` in preorder, with positions that extend `position`.
template <class Visit>
void for_each_position(const Term& term, Visit&& visit, Position& position) {
  visit(term, std::as_const(position));
  for (std::size_t i = 0; i < term.arity(); ++i) {
    position.push_back(i);
    for_each_position(term[i], visit, position);
    position.pop_back();
  }
}
template <class Visit>
void for_each_position(const Term& term, Visit&& visit) {
  Position root;
  for_each_position(term, visit, root);
}

using Path = std::span<const std::size_t>;
bool has_position(const Term& term, Path position);
const Term& subterm_at(const Term& term, Path position);
Term replace_at(const Term& term, Path position, const Term& replacement);
Position concatenate(Path above, Path below);

bool occurs(Variable variable, const Term& term);
/// In order of first occurrence.
std::vector<Variable> variables_of(const Term& term);
/// How often each variable below the term's bound occurs.
Indices occurrence_counts(const Term& term);
bool is_linear(const Term& term);
/// Adds `offset` to each variable.
Term shift(const Term& term, Variable offset);

/// 0, 1, ..., count - 1
Indices all_indices(std::size_t count);
/// Calls `visit(choice)` for each tuple with choice[i] < sizes[i].
template <class Visit>
void for_each_tuple(const Indices& sizes, Visit&& visit) {
  for (std::size_t size : sizes) {
    if (size == 0) return;
  }
  Indices choice(sizes.size(), 0);
  for (;;) {
    visit(std::as_const(choice));
    std::size_t i = 0;
    while (i < choice.size() && ++choice[i] == sizes[i]) choice[i++] = 0;
    if (i == choice.size()) return;
  }
}

}  // namespace artesian
