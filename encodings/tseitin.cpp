#include "encodings/tseitin.hpp"

namespace artesian {

Tseitin::Tseitin(const Formula& formula, const Stop& stop) : clauses_(stop) {
  for (const Formula::Node& node : formula.nodes()) literals_.push_back(define(node));
  for (const Bool fact : formula.requirements()) require_any({fact});
  if (formula.is_false()) require_any({});
}

void Tseitin::require_any(const std::vector<Bool>& parts) {
  std::vector<Clauses::Literal> clause;
  clause.reserve(parts.size());
  for (const Bool part : parts) clause.push_back(literal(part.code));
  clauses_.require(clause);
}

Clauses::Literal Tseitin::define(const Formula::Node& node) {
  std::vector<Clauses::Literal> in;
  in.reserve(node.operands.size());
  for (const std::uint32_t code : node.operands) in.push_back(literal(code));
  switch (node.op) {
    using enum Formula::Op;
    case truth:
      return Clauses::constant(true);
    case boolean:
      return clauses_.fresh();
    case parity:
      return clauses_.differ(in[0], in[1]);
    case choice:
      return clauses_.choose(in[0], in[1], in[2]);
    case conjunction: {
      const Clauses::Literal all = clauses_.fresh();
      std::vector<Clauses::Literal> converse{all};
      for (const Clauses::Literal part : in) {
        clauses_.require({-all, part});
        converse.push_back(-part);
      }
      clauses_.require(converse);
      return all;
    }
    case at_least:
    case real:
    case numeral:
    case sum:
    case scaled:
    case real_choice:
      break;
  }
  ARTESIAN_UNREACHABLE();
}

Model Tseitin::model(const Sat& sat) const {
  Model model;
  for (const Clauses::Literal node : literals_) model.booleans.push_back(sat[node]);
  return model;
}

}  // namespace artesian
