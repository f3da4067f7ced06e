// Tries to match s with t. At the first mismatch, any solution must make two subterms equal or give
// a variable of t some shape; that is done to both terms, and the matching starts again.
#include "prover/termination/semi_unification.hpp"

namespace artesian {
namespace {

/// Whether s matches t. If not, `repair` is what any solution must do about the first mismatch,
/// or none if nothing helps.
bool match_or_repair(const Term& s, const Term& t, Substitution& matcher, Variable& next,
                     std::optional<Substitution>& repair) {
  if (s.is_variable()) {
    const Term* image = matcher.find(s.var());
    if (image == nullptr) matcher.bind(s.var(), t);
    if (image == nullptr || *image == t) return true;
    repair = unify(*image, t);
    return false;
  }
  if (t.is_variable()) {
    if (occurs(t.var(), s)) return false;
    repair.emplace().bind(t.var(), shift(s, next));
    next += s.variable_bound();
    return false;
  }
  if (s.symbol() != t.symbol()) return false;
  for (std::size_t i = 0; i < s.arity(); ++i) {
    if (!match_or_repair(s[i], t[i], matcher, next, repair)) return false;
  }
  return true;
}

}  // namespace

std::optional<Substitution> semi_unify(const Term& s, const Term& t, Variable next) {
  if (!compatible(s, t)) return std::nullopt;
  if (is_instance(t, s)) return Substitution();
  if (auto unifier = unify(s, t)) return unifier;
  Term images = Term::generic(0, next);
  Term from = s;
  Term to = t;
  for (int round = 0; round < 6 && from.size() < 400; ++round) {
    Substitution matcher;
    std::optional<Substitution> repair;
    if (match_or_repair(from, to, matcher, next, repair)) {
      return Substitution({images.args().begin(), images.args().end()});
    }
    if (!repair) break;
    images = (*repair)(images);
    from = (*repair)(from);
    to = (*repair)(to);
  }
  return std::nullopt;
}

}  // namespace artesian
