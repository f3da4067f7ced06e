#include "frontend/haskell/changes.hpp"

namespace artesian::haskell {

bool Changes::offer(const Legend::Change& change) const {
  if (!wanted) possible.push_back(change);
  return wanted && wanted->kind == change.kind && is_same_place(wanted->place, change.place);
}

Expression lazy_match(Program& program, const Expression& scrutinee, const Expression& value,
                      const Expression& pattern, const Expression& body) {
  Expressions parts{body, value, scrutinee};
  for (std::size_t i = 0; i < pattern->parts.size(); ++i) {
    const Expression copy = program.pattern(pattern->type, pattern->id);
    const Expression otherwise(
        {Form::failure, copy[i]->type, 0, {}, "the lazy pattern does not match"});
    parts.push_back(pattern[i]);
    parts.push_back(
        match(value, {copy, copy[i], program.new_variable(value->type), otherwise}, copy[i]->type));
  }
  return Expression({Form::let, body->type, 0, parts});
}

Expression with_seed(const Program& program, const Expression& call, const Changes& changes) {
  const std::vector<Constructor>& constructors = program.types[call->type].constructors;
  if (!call.is(Form::call) || call->parts.empty() || constructors.empty()) return call;
  const auto& [name, fields, strict] = constructors.back();
  const bool is_cell =
      fields.size() == 2 && fields[0] != call->type && fields[1] == call->type && !strict[1];
  if (!is_cell || !changes.offer({Legend::Change::seed, call->place})) return call;
  const Expression seed({Form::unspecified, fields[0], 0, {}, "a seed"});
  return construct(call->type, constructors.size() - 1, {seed, call}).at(call->place);
}

}  // namespace artesian::haskell
