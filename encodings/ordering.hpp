// An order on terms with unknown parameters: comparisons become formulas.
#pragma once

#include "core/signature.hpp"
#include "encodings/numbers.hpp"

namespace artesian {

struct Relation {
  Bool weak = never;
  /// Implies `weak`.
  Bool strict = never;
};

class Ordering {
 public:
  virtual ~Ordering() = default;
  virtual Relation compare(const Term& left, const Term& right) = 0;
  /// Must hold if the order depends on the argument.
  virtual Bool regards(Symbol symbol, std::size_t argument) = 0;
};

class UnknownInterpretation : public Ordering {
 public:
  /// Covers the symbols that were compared.
  virtual Interpretation decode(const Model& model) const = 0;
};

}  // namespace artesian
