// A formula without reals as clauses. CaDiCaL keeps what it has learnt when more is required.
#pragma once

#include "encodings/formula.hpp"
#include "encodings/sat.hpp"

namespace artesian {

class Tseitin {
 public:
  Tseitin(const Formula& formula, const Stop& stop);

  const Clauses& clauses() const { return clauses_; }
  void require_any(const std::vector<Bool>& parts);
  /// From the last solution of the clauses. It has a value for each node, not only for unknowns.
  Model model(const Sat& sat) const;

 private:
  Clauses::Literal literal(std::uint32_t code) const {
    return Clauses::is(literals_[code / 2], code % 2 == 0);
  }
  Clauses::Literal define(const Formula::Node& node);

  Clauses clauses_;
  /// For each node.
  std::vector<Clauses::Literal> literals_;
};

}  // namespace artesian
