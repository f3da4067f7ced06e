#include "core/substitution.hpp"

#include <algorithm>

#include "core/limits.hpp"

namespace artesian {
namespace {

/// Keeps bindings in triangular form until the end, so that a failure builds no term.
class Unifier {
 public:
  explicit Unifier(Variable bound) : bindings_(bound) {}

  bool unify(const Term& left, const Term& right, std::size_t depth = 0) {
    spend(depth);
    const Term& a = follow(left);
    const Term& b = follow(right);
    if (a == b) return true;
    if (b.is_variable()) return bind(b.var(), a, depth);
    if (a.is_variable()) return bind(a.var(), b, depth);
    if (!a.has_root_of(b)) return false;
    ARTESIAN_ASSERT(a.arity() == b.arity());
    for (std::size_t i = 0; i < a.arity(); ++i) {
      if (!unify(a[i], b[i], depth + 1)) return false;
    }
    return true;
  }

  Substitution result() {
    solved_.resize(bindings_.size());
    for (Variable x = 0; x < bindings_.size(); ++x) {
      if (bindings_[x] != nullptr && !solved_[x]) solved_[x] = resolve(*bindings_[x], 0);
    }
    return Substitution(std::move(solved_));
  }

 private:
  void spend(std::size_t depth) {
    fuel_.burn();
    if (depth > limits::term_depth) throw LimitExceeded("a unifier is nested too deeply");
  }

  const Term& follow(const Term& term) const {
    const Term* current = &term;
    while (current->is_variable() && bindings_[current->var()] != nullptr) {
      current = bindings_[current->var()];
    }
    return *current;
  }

  bool bind(Variable variable, const Term& term, std::size_t depth) {
    ARTESIAN_ASSERT(bindings_[variable] == nullptr);
    if (reaches(term, variable, depth)) return false;
    bindings_[variable] = &term;
    return true;
  }

  bool reaches(const Term& from, Variable variable, std::size_t depth) {
    spend(depth);
    const Term& term = follow(from);
    if (term.is_ground()) return false;
    if (term.is_variable()) return term.var() == variable;
    return std::ranges::any_of(term.args(),
                               [&](const Term& t) { return reaches(t, variable, depth + 1); });
  }

  Term resolve(const Term& from, std::size_t depth) {
    spend(depth);
    if (from.is_variable() && solved_[from.var()]) return solved_[from.var()];
    const Term& term = follow(from);
    if (term.is_ground() || term.is_variable()) return term;
    return map_arguments(term, [&](std::size_t, const Term& t) { return resolve(t, depth + 1); });
  }

  std::vector<const Term*> bindings_;
  std::vector<Term> solved_;
  Fuel fuel_{limits::term_size, "a unifier is too large"};
};

}  // namespace

void Substitution::bind(Variable variable, Term image) {
  ARTESIAN_ASSERT(image);
  if (variable >= images_.size()) images_.resize(std::max<std::size_t>(variable + 1, 4));
  images_[variable] = std::move(image);
}

Term Substitution::operator()(const Term& term) const {
  if (term.is_ground()) return term;
  if (term.is_variable()) {
    const Term* image = find(term.var());
    return image != nullptr ? *image : term;
  }
  return map_arguments(term, [&](std::size_t, const Term& t) { return (*this)(t); });
}

bool match(const Term& pattern, const Term& term, Substitution& matcher) {
  if (pattern.is_variable()) {
    if (const Term* image = matcher.find(pattern.var())) return *image == term;
    matcher.bind(pattern.var(), term);
    return true;
  }
  if (!term.has_root_of(pattern) || term.size() < pattern.size()) return false;
  ARTESIAN_ASSERT(term.arity() == pattern.arity());
  for (std::size_t i = 0; i < pattern.arity(); ++i) {
    if (!match(pattern[i], term[i], matcher)) return false;
  }
  return true;
}

std::optional<Substitution> match(const Term& pattern, const Term& term) {
  Substitution matcher;
  if (!match(pattern, term, matcher)) return std::nullopt;
  return matcher;
}

bool compatible(const Term& a, const Term& b) {
  if (a.is_variable() || b.is_variable()) return true;
  if (!a.has_root_of(b)) return false;
  for (std::size_t i = 0; i < a.arity(); ++i) {
    if (!compatible(a[i], b[i])) return false;
  }
  return true;
}

std::optional<Substitution> unify(const Term& a, const Term& b) {
  if (!compatible(a, b)) return std::nullopt;
  Unifier unifier(std::max(a.variable_bound(), b.variable_bound()));
  if (!unifier.unify(a, b)) return std::nullopt;
  return unifier.result();
}

bool unifiable_apart(const Term& a, const Term& b) {
  if (!compatible(a, b)) return false;
  const Term apart = shift(b, a.variable_bound());
  return Unifier(a.variable_bound() + b.variable_bound()).unify(a, apart);
}

Term Renumbering::operator()(const Term& term) {
  if (term.is_ground()) return term;
  if (!term.is_variable()) {
    return map_arguments(term, [&](std::size_t, const Term& t) { return (*this)(t); });
  }
  if (renamed_.find(term.var()) == nullptr) {
    renamed_.bind(term.var(), Term::variable(static_cast<Variable>(originals_.size())));
    originals_.push_back(term.var());
  }
  return *renamed_.find(term.var());
}

}  // namespace artesian
