#include "encodings/polynomials.hpp"

#include <algorithm>

namespace artesian {
namespace {

constexpr std::size_t most_alternatives = 64;
constexpr std::size_t highest_degree = 4;

}  // namespace

UnknownPolynomials::UnknownPolynomials(Formula& formula, const Signature& signature,
                                       PolynomialShape shape)
    : formula_(formula),
      numbers_(formula, shape.width),
      signature_(signature),
      shape_(std::move(shape)) {}

Number UnknownPolynomials::new_constant(bool may_be_negative) {
  return shape_.constant_bits == 0 ? numbers_.new_real(may_be_negative)
                                   : numbers_.new_bits(shape_.constant_bits);
}

UnknownPolynomials::Largest UnknownPolynomials::new_component(Symbol symbol, bool first) {
  const std::size_t arity = signature_[symbol].arity();
  const bool maximum = shape_.maxima.contains(symbol);
  Largest largest{{{{}, new_constant(shape_.negative_constants && arity > 0)}}};
  for (std::size_t factor = 0; factor < arity * shape_.dimension; ++factor) {
    Number coefficient = numbers_.new_bits(shape_.coefficient_bits, shape_.halvings);
    if (shape_.monotone && first && factor % shape_.dimension == 0 &&
        signature_.is_active(symbol, factor / shape_.dimension)) {
      if (shape_.coefficient_bits == 1) coefficient = Numbers::constant(1);
      formula_.require(numbers_.at_least(coefficient, Numbers::constant(1)));
    }
    if (maximum) largest.push_back({{{}, new_constant(false)}});
    largest.back()[{factor}] = coefficient;
  }
  for (std::size_t i = 0; shape_.products && arity <= shape_.widest_product && i < arity; ++i) {
    for (std::size_t j = arity == 1 ? i : i + 1; j < arity; ++j)
      largest[0][{i, j}] = numbers_.new_bits(1);
  }
  return largest;
}

const UnknownPolynomials::Vector& UnknownPolynomials::meaning_of(Symbol symbol) {
  const auto [entry, added] = meanings_.try_emplace(symbol);
  for (std::size_t component = 0; added && component < shape_.dimension; ++component) {
    const bool unused = component > 0 && shape_.roots.contains(symbol);
    entry->second.push_back(unused ? Largest(1) : new_component(symbol, component == 0));
  }
  return entry->second;
}

void UnknownPolynomials::define_choice(Symbol symbol, Bool condition, Symbol then,
                                       Symbol otherwise) {
  ARTESIAN_ASSERT(symbol >= signature_.size());
  Vector chosen = meaning_of(then);
  const Vector& other = meaning_of(otherwise);
  for (std::size_t component = 0; component < chosen.size(); ++component) {
    for (std::size_t i = 0; i < chosen[component].size(); ++i) {
      for (auto& [factors, number] : chosen[component][i])
        number = numbers_.choose(condition, number, other[component][i].at(factors));
    }
  }
  meanings_[symbol] = std::move(chosen);
}

UnknownPolynomials::Largest UnknownPolynomials::evaluate(const Sum& function, const Term& term,
                                                         bool upper) {
  const auto accumulate = [&](Sum& sum, const Indices& variables, const Number& value) {
    if (value.is_zero()) return;
    if (variables.size() > highest_degree) return formula_.require(!numbers_.is_positive(value));
    sum[variables] = numbers_.add(sum[variables], value);
  };
  Largest total(1);
  for (const auto& [factors, coefficient] : function) {
    Largest product{{{{}, coefficient}}};
    for (std::size_t factor : factors) {
      const Largest& argument =
          value_of(term[factor / shape_.dimension], upper)[factor % shape_.dimension];
      Largest next;
      for (const Sum& a : product) {
        for (const Sum& b : argument) {
          Sum& sum = next.emplace_back();
          for (const auto& [xs, c] : a) {
            for (const auto& [ys, d] : b) {
              Indices variables = concatenate(xs, ys);
              std::ranges::sort(variables);
              accumulate(sum, variables, numbers_.multiply(c, d));
            }
          }
        }
      }
      product = std::move(next);
    }
    if (total.size() * product.size() > most_alternatives) throw LimitExceeded("too many maxima");
    Largest next;
    for (const Sum& a : total) {
      for (const Sum& b : product) {
        Sum& sum = next.emplace_back(a);
        for (const auto& [variables, value] : b) accumulate(sum, variables, value);
      }
    }
    total = std::move(next);
  }
  return total;
}

// Bounds max(0, sum). From below, a negative constant may go only where no variable is left.
void UnknownPolynomials::clamp(Sum& sum, bool upper) {
  Number& constant = sum[{}];
  if (upper) {
    const Number bound = numbers_.new_real(false);
    formula_.require(numbers_.at_least(bound, constant));
    constant = bound;
    return;
  }
  std::vector<Bool> keep{numbers_.at_least(constant, {})};
  for (const auto& [variables, value] : sum) {
    if (!variables.empty()) keep.push_back(numbers_.is_positive(value));
  }
  constant = numbers_.choose(formula_.any(keep), constant, {});
}

const UnknownPolynomials::Vector& UnknownPolynomials::value_of(const Term& term, bool upper) {
  TermMap<Vector>& known = upper && shape_.negative_constants ? upper_ : lower_;
  if (const auto found = known.find(term); found != known.end()) return found->second;
  Vector value(shape_.dimension);
  for (std::size_t component = 0; component < value.size(); ++component) {
    Largest& largest = value[component];
    if (term.is_variable()) {
      largest = {{{{term.var() * value.size() + component}, Numbers::constant(1)}}};
      continue;
    }
    const Largest& functions = meaning_of(term.symbol())[component];
    for (const Sum& function : functions) {
      for (Sum& sum : evaluate(function, term, upper)) {
        if (shape_.negative_constants && functions.size() == 1 && term.arity() > 0)
          clamp(sum, upper);
        const auto is_constant = [](const Sum& s) { return s.size() == 1 && s.contains({}); };
        if (is_constant(sum) && !largest.empty() && is_constant(largest[0])) {
          largest[0][{}] = numbers_.max(largest[0][{}], sum[{}]);
        } else {
          largest.push_back(std::move(sum));
        }
      }
    }
  }
  return known.emplace(term, std::move(value)).first->second;
}

Relation UnknownPolynomials::compare_sums(const Sum& left, const Sum& right) {
  const auto coefficient = [](const Sum& sum, const Indices& variables) {
    const auto found = sum.find(variables);
    return found == sum.end() ? Number() : found->second;
  };
  std::vector<Bool> conditions;
  for (const auto& [variables, value] : right) {
    if (!variables.empty())
      conditions.push_back(numbers_.at_least(coefficient(left, variables), value));
  }
  const Number above = coefficient(left, {});
  const Number below = coefficient(right, {});
  conditions.push_back(numbers_.at_least(above, below));
  const Bool weak = formula_.all(std::move(conditions));
  return {weak, formula_.both(weak, numbers_.greater(above, below))};
}

Relation UnknownPolynomials::compare(const Term& left, const Term& right) {
  const Vector& above = value_of(left, false);
  const Vector& below = value_of(right, true);
  std::vector<Bool> weak;
  std::vector<Bool> strict;
  for (std::size_t component = 0; component < above.size(); ++component) {
    for (const Sum& b : below[component]) {
      std::vector<Bool> some_weak;
      std::vector<Bool> some_strict;
      for (const Sum& a : above[component]) {
        const Relation relation = compare_sums(a, b);
        some_weak.push_back(relation.weak);
        some_strict.push_back(relation.strict);
      }
      weak.push_back(formula_.any(some_weak));
      if (component == 0) strict.push_back(formula_.any(some_strict));
    }
  }
  strict.push_back(formula_.all(weak));
  return {strict.back(), formula_.all(strict)};
}

Bool UnknownPolynomials::regards(Symbol symbol, std::size_t argument) {
  std::vector<Bool> uses;
  for (const Largest& largest : meaning_of(symbol)) {
    for (const Sum& sum : largest) {
      for (const auto& [factors, coefficient] : sum) {
        if (std::ranges::any_of(factors,
                                [&](std::size_t f) { return f / shape_.dimension == argument; })) {
          uses.push_back(numbers_.is_positive(coefficient));
        }
      }
    }
  }
  return formula_.any(uses);
}

Interpretation UnknownPolynomials::decode(const Model& model) const {
  // With real constants the functions are linear, so all constants may be scaled to integers.
  const mpz_class scale = model.common_denominator();
  Interpretation result{shape_.dimension};
  for (const auto& [symbol, vector] : meanings_) {
    if (symbol >= signature_.size()) break;
    SymbolMeaning& meaning = result.meanings.emplace_back(SymbolMeaning{symbol});
    for (const Largest& largest : vector) {
      Maximum& maximum = meaning.components.emplace_back();
      for (const Sum& sum : largest) {
        Polynomial& polynomial = maximum.emplace_back();
        for (const auto& [factors, coefficient] : sum) {
          const Rational value =
              Numbers::value(coefficient, model) * (factors.empty() ? scale : mpz_class(1));
          if (value != 0) polynomial.push_back({value, factors});
        }
      }
    }
  }
  return result;
}

}  // namespace artesian
