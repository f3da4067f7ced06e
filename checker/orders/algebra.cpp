#include "checker/orders/algebra.hpp"

#include "checker/require.hpp"

namespace artesian {
namespace {

Rational constant_part(const Polynomial& polynomial) {
  Rational sum = 0;
  for (const Monomial& monomial : polynomial) {
    if (monomial.factors.empty()) sum += monomial.coefficient;
  }
  return sum;
}

void add_monomial(std::map<Indices, Rational>& sum, const Indices& variables,
                  const Rational& value) {
  if (mpz_size(value.get_num_mpz_t()) + mpz_size(value.get_den_mpz_t()) > budgets::monomial_size ||
      variables.size() > budgets::monomial_size) {
    throw LimitExceeded("a coefficient or a degree is too large");
  }
  const auto entry = sum.try_emplace(variables).first;
  entry->second += value;
  if (entry->second == 0) sum.erase(entry);
}

}  // namespace

Algebra::Algebra(const Signature& signature, const Interpretation& interpretation, const Stop& stop)
    : signature_(signature), interpretation_(interpretation), stop_(stop) {
  require(interpretation.dimension >= 1 && interpretation.dimension <= highest_dimension,
          "the dimension is out of range");
  for (const SymbolMeaning& meaning : interpretation.meanings) {
    require(meaning.symbol < signature.size() && meanings_.emplace(meaning.symbol, &meaning).second,
            "an interpreted symbol does not exist or is listed twice");
    validate(meaning);
  }
}

void Algebra::validate(const SymbolMeaning& meaning) const {
  const std::size_t dimension = interpretation_.dimension;
  const std::size_t factors = signature_[meaning.symbol].arity() * dimension;
  require(meaning.components.size() == dimension, "a vector has the wrong dimension");
  bool bounded_below = !interpretation_.arctic;
  for (std::size_t component = 0; component < dimension; ++component) {
    for (const Polynomial& polynomial : meaning.components[component]) {
      Indices used;
      for (const Monomial& monomial : polynomial) {
        const Rational& value = monomial.coefficient;
        require(value.get_den() > 0 && gcd(value.get_num(), value.get_den()) == 1,
                "a fraction is not in lowest terms");
        if (monomial.factors.empty()) continue;
        require(monomial.coefficient > 0, "a variable has a coefficient that is not positive");
        used.insert(used.end(), monomial.factors.begin(), monomial.factors.end());
        require(!interpretation_.arctic || (monomial.coefficient == 1 && used.size() == 1),
                "an arctic term is not one variable plus a constant");
      }
      for (std::size_t factor : used) require(factor < factors, "an argument does not exist");
      bounded_below = bounded_below || (component == 0 && constant_part(polynomial) >= 0 &&
                                        (used.empty() || used[0] % dimension == 0));
    }
  }
  require(bounded_below, "the first component of an arctic function may be negative");
}

const SymbolMeaning& Algebra::meaning_of(Symbol symbol) const {
  const auto found = meanings_.find(symbol);
  if (found == meanings_.end()) throw Rejection(signature_[symbol].name + " is not interpreted");
  return *found->second;
}

bool Algebra::regards(Symbol symbol, std::size_t argument) const {
  for (const Maximum& maximum : meaning_of(symbol).components) {
    for (const Polynomial& polynomial : maximum) {
      for (const Monomial& monomial : polynomial) {
        for (std::size_t factor : monomial.factors) {
          if (factor / interpretation_.dimension == argument) return true;
        }
      }
    }
  }
  return false;
}

// A symbol that is not listed was never evaluated, so it may be given any monotone meaning.
void Algebra::require_strictly_monotone() const {
  require(!interpretation_.arctic, "an arctic interpretation is not strictly monotone");
  for (const SymbolMeaning& meaning : interpretation_.meanings) {
    const SymbolInfo& info = signature_[meaning.symbol];
    for (std::size_t i = 0; i < info.arity(); ++i) {
      const auto grows = [&](const Polynomial& polynomial) {
        return constant_part(polynomial) >= 0 &&
               std::ranges::any_of(polynomial, [&](const Monomial& monomial) {
                 return monomial.coefficient >= 1 &&
                        monomial.factors == Indices{i * interpretation_.dimension};
               });
      };
      const Maximum& first = meaning.components[0];
      if (info.active[i] && (first.empty() || !std::ranges::all_of(first, grows))) {
        throw Rejection(info.name + " is not strictly monotone in an active argument");
      }
    }
  }
}

bool Algebra::dominates(const Sum& left, const Sum& right, bool strictly) {
  fuel_.burn(1 + left.size() + right.size());
  const auto coefficient = [](const Sum& sum, const Indices& variables) {
    const auto found = sum.find(variables);
    return found == sum.end() ? Rational(0) : found->second;
  };
  for (const auto& [variables, value] : right) {
    if (!variables.empty() && coefficient(left, variables) < value) return false;
  }
  for (const auto& [variables, value] : left) {
    const bool unbounded = interpretation_.arctic && !variables.empty() &&
                           variables[0] % interpretation_.dimension != 0;
    if (unbounded && !right.contains(variables)) return false;
  }
  const int order = cmp(coefficient(left, {}), coefficient(right, {}));
  return strictly ? order > 0 : order >= 0;
}

void Algebra::insert(Largest& largest, Sum sum) {
  if (std::ranges::any_of(largest, [&](const Sum& s) { return dominates(s, sum, false); })) return;
  std::erase_if(largest, [&](const Sum& s) { return dominates(sum, s, false); });
  largest.push_back(std::move(sum));
}

// The operation is monotone in both operands, so it distributes over their maxima.
template <class Operation>
Algebra::Largest Algebra::combine(const Largest& left, const Largest& right, Operation operation) {
  Largest result;
  for (const Sum& a : left) {
    stop_.poll();
    for (const Sum& b : right) insert(result, operation(a, b));
  }
  return result;
}

Algebra::Largest Algebra::evaluate(const Monomial& monomial, const Term& term) {
  Largest product(1);
  add_monomial(product[0], {}, monomial.coefficient);
  for (std::size_t factor : monomial.factors) {
    const Value& argument = value_of(term[factor / interpretation_.dimension]);
    product = combine(product, argument[factor % interpretation_.dimension],
                      [&](const Sum& a, const Sum& b) {
                        fuel_.burn(8 * a.size() * b.size());
                        require(monomial.factors.size() == 1 || !b.contains({}) || b.at({}) > 0,
                                "a negative constant stands inside a product");
                        Sum result;
                        for (const auto& [xs, c] : a) {
                          for (const auto& [ys, d] : b) {
                            Indices variables = concatenate(xs, ys);
                            std::ranges::sort(variables);
                            add_monomial(result, variables, c * d);
                          }
                        }
                        return result;
                      });
  }
  return product;
}

const Algebra::Value& Algebra::value_of(const Term& term) {
  if (const auto known = values_.find(term); known != values_.end()) return known->second;
  Value value(interpretation_.dimension);
  for (std::size_t component = 0; component < value.size(); ++component) {
    if (term.is_variable()) {
      value[component] = {Sum{{{term.var() * value.size() + component}, 1}}};
      continue;
    }
    if (!interpretation_.arctic) value[component].emplace_back();
    for (const Polynomial& polynomial : meaning_of(term.symbol()).components[component]) {
      Largest total(1);
      for (const Monomial& monomial : polynomial) {
        total = combine(total, evaluate(monomial, term), [](Sum a, const Sum& b) {
          for (const auto& [variables, coefficient] : b) add_monomial(a, variables, coefficient);
          return a;
        });
      }
      for (Sum& sum : total) insert(value[component], std::move(sum));
    }
  }
  return values_.emplace(term, std::move(value)).first->second;
}

Comparison Algebra::compare(const Term& left, const Term& right) {
  const Value& above = value_of(left);
  const Value& below = value_of(right);
  const auto holds = [&](std::size_t component, bool strictly) {
    return std::ranges::all_of(below[component], [&](const Sum& b) {
      return std::ranges::any_of(above[component],
                                 [&](const Sum& a) { return dominates(a, b, strictly); });
    });
  };
  for (std::size_t component = 0; component < above.size(); ++component) {
    if (!holds(component, false)) return Comparison::none;
  }
  return holds(0, true) ? Comparison::strict : Comparison::weak;
}

}  // namespace artesian
