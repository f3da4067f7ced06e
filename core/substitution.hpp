// Substitutions, matching and syntactic unification.
#pragma once

#include <optional>

#include "core/term.hpp"

namespace artesian {

class Substitution {
 public:
  Substitution() = default;
  /// Maps variable i to images[i].
  explicit Substitution(std::vector<Term> images) : images_(std::move(images)) {}

  /// The image of a variable, or null.
  const Term* find(Variable variable) const {
    return variable < images_.size() && images_[variable] ? &images_[variable] : nullptr;
  }
  void bind(Variable variable, Term image);
  /// Replaces all bound variables at once.
  Term operator()(const Term& term) const;

 private:
  std::vector<Term> images_;
};

/// Extends `matcher` so that it maps `pattern` to `term`. The two may share variables.
bool match(const Term& pattern, const Term& term, Substitution& matcher);
std::optional<Substitution> match(const Term& pattern, const Term& term);
inline bool is_instance(const Term& term, const Term& pattern) {
  return match(pattern, term).has_value();
}

/// The most general unifier. The caller renames the terms apart where that is meant.
std::optional<Substitution> unify(const Term& a, const Term& b);
/// Whether the terms unify once they are renamed apart.
bool unifiable_apart(const Term& a, const Term& b);
/// Whether no position holds two different symbols. Unifiable terms are compatible.
bool compatible(const Term& a, const Term& b);

/// Numbers variables 0, 1, ... in the order in which it meets them.
class Renumbering {
 public:
  Term operator()(const Term& term);
  /// The old variable of each new one.
  const std::vector<Variable>& originals() const { return originals_; }

 private:
  Substitution renamed_;
  std::vector<Variable> originals_;
};

}  // namespace artesian
