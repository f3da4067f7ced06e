#include "semantics/reduction.hpp"

namespace artesian {

Term reduce(const Specification& specification, const Term& term, const RewriteStep& step) {
  if (!specification.signature->integers) return rewrite(specification.rules, term, step);
  const bool chooses = has_position(term, step.position) &&
                       is_a(Builtin::any, subterm_at(term, step.position)) &&
                       step.extras.size() == 1 && step.extras[0].is_integer();
  const Term reduct = chooses ? replace_at(term, step.position, step.extras[0])
                              : rewrite(specification.rules, term, step);
  return reduct ? fold_arithmetic(reduct) : reduct;
}

void add_operands(const Term& term, Position& position, std::vector<Position>& operands) {
  if (term.is_integer()) return;
  if (!is_operation(term)) return operands.push_back(position);
  for (std::size_t i = 0; i < term.arity(); ++i) {
    position.push_back(i);
    add_operands(term[i], position, operands);
    position.pop_back();
  }
}

}  // namespace artesian
