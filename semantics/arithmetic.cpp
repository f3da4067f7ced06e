// A quotient, a remainder and a product of unknowns each get a new variable, with linear facts that
// hold of it. A condition is then a Boolean combination of linear comparisons, whose cases are gone
// through depth first. Division by a constant is described exactly; the rest is not.
#include "semantics/arithmetic.hpp"

#include <functional>

#include "core/budgets.hpp"

namespace artesian {
namespace {

using enum Builtin;

/// The quotient by such a divisor, as of a number that wraps, seldom has more than one value.
constexpr unsigned large_divisor = 1U << 30;

Term all_of(std::initializer_list<Term> conditions) {
  Term all;
  for (const Term& condition : conditions) all = conjunction(all, condition);
  return all;
}

class Cases {
 public:
  /// It tells whether to stop.
  using Visit = std::function<bool(const Polyhedron&)>;

  Cases(const Term& condition, std::span<const Term> terms, const Stop& stop) : stop_(stop) {
    for (const Term& term : terms) next_ = std::max(next_, term.variable_bound());
    if (condition) {
      next_ = std::max(next_, condition.variable_bound());
      assume(condition);
    }
    for (const Term& term : terms) linear(term);
  }

  bool any(const Visit& visit) { return descend({}, conditions_, {}, visit); }
  IntegerSet range(const Polyhedron& polyhedron, const Linear& objective) {
    stop_.poll();
    return range_in(polyhedron, objective, fuel_);
  }

  const Linear& linear(const Term& term) {
    if (const auto known = forms_.find(term); known != forms_.end()) return known->second;
    if (is_division(term)) {
      add_division(term[0], term[1]);
      return forms_.at(term);
    }
    Linear form;
    if (term.is_variable()) {
      form = Linear::variable(term.var());
    } else if (term.is_integer()) {
      form = Linear::number(term.integer());
    } else if (is_a(multiply, term)) {
      form = product(linear(term[0]), linear(term[1]));
    } else {
      ARTESIAN_ASSERT(is_a(add, term) || is_a(subtract, term));
      form = linear(term[0]).plus(is_a(add, term) ? 1 : -1, linear(term[1]));
    }
    return forms_[term] = std::move(form);
  }

 private:
  struct Product {
    Linear value;
    Linear left;
    Linear right;
  };

  void assume(const Term& condition) {
    conditions_.push_back(condition);
    for_each_subterm(condition, [&](const Term& t) {
      if (is_operation(t)) linear(t);
    });
  }

  Linear product(const Linear& left, const Linear& right) {
    if (left.coefficients.empty()) return right.times(left.constant);
    if (right.coefficients.empty()) return left.times(right.constant);
    return products_.emplace_back(Product{Linear::variable(next_++), left, right}).value;
  }

  void add_division(const Term& a, const Term& b) {
    const Term q = make(divide, a, b);
    const Term r = make(modulo, a, b);
    const Term zero = Term::integer(0);
    const Linear& divisor = linear(b);
    const bool is_constant = divisor.coefficients.empty();
    const Linear& quotient = forms_[q] = Linear::variable(next_++);
    const Linear remainder = is_constant && divisor.constant != 0
                                 ? linear(a).plus(-divisor.constant, quotient)
                                 : Linear::variable(next_++);
    forms_[r] = remainder;
    const Term by_zero = all_of({make(equal, b, zero), make(equal, q, zero), make(equal, r, zero)});
    Term by_positive = conjunction(make(at_most, zero, r), make(less, r, b));
    const Term by_negative = conjunction(make(less, b, r), make(at_most, r, zero));
    if (is_constant) {
      if (abs(divisor.constant) > large_divisor) rounded_.push_back(quotient);
      return assume(divisor.constant == 0 ? by_zero
                                          : (divisor.constant > 0 ? by_positive : by_negative));
    }
    by_positive = conjunction(
        by_positive,
        disjunction(all_of({make(at_most, zero, q), make(at_most, q, a), make(at_most, r, a)}),
                    conjunction(make(at_most, a, q), make(less, q, zero))));
    const Term exact = make(equal, a, make(add, make(multiply, b, q), r));
    assume(disjunction(by_zero, conjunction(exact, disjunction(by_positive, by_negative))));
  }

  /// Takes in all that needs no case distinction before it makes one of the `choices`.
  bool descend(Polyhedron polyhedron, std::vector<Term> facts, std::vector<Term> choices,
               const Visit& visit, std::size_t depth = 0) {
    if (depth > limits::term_depth) throw LimitExceeded("a condition has too many cases");
    while (!facts.empty()) {
      const Term fact = std::move(facts.back());
      facts.pop_back();
      take_in(fact, polyhedron, facts, choices);
    }
    if (choices.empty()) round_quotients(polyhedron), add_product_facts(polyhedron);
    if (!range(polyhedron, {})) return false;
    if (choices.empty()) return visit(polyhedron);
    const Term choice = std::move(choices.back());
    choices.pop_back();
    return std::ranges::any_of(choice.args(), [&](const Term& side) {
      return descend(polyhedron, {side}, choices, visit, depth + 1);
    });
  }

  void take_in(const Term& fact, Polyhedron& polyhedron, std::vector<Term>& facts,
               std::vector<Term>& choices) {
    fuel_.burn();
    if (is_a(negation, fact)) {
      const Term& inner = fact[0];
      const bool joins = is_a(both, inner) || is_a(either, inner);
      facts.push_back(
          joins ? make(is_a(both, inner) ? either : both, negated(inner[0]), negated(inner[1]))
                : negated(inner));
    } else if (is_a(both, fact)) {
      facts.insert(facts.end(), {fact[0], fact[1]});
    } else if (is_a(either, fact)) {
      choices.push_back(fact);
    } else if (is_a(unequal, fact)) {
      choices.push_back(
          make(either, make(less, fact[0], fact[1]), make(greater, fact[0], fact[1])));
    } else {
      Linear excess = linear(fact[0]).plus(-1, linear(fact[1]));
      if (is_a(less, fact) || is_a(at_most, fact)) excess = excess.times(-1);
      if (is_a(less, fact) || is_a(greater, fact)) excess.constant -= 1;
      (is_a(equal, fact) ? polyhedron.zero : polyhedron.nonnegative).push_back(std::move(excess));
    }
  }

  /// Elimination works on fractions, so it must be told that a quotient between -1 and 1 is 0.
  void round_quotients(Polyhedron& polyhedron) {
    for (const Linear& quotient : rounded_) {
      const IntegerSet values = range(polyhedron, quotient);
      if (values && values->low)
        polyhedron.nonnegative.push_back(quotient.plus(-1, Linear::number(*values->low)));
      if (values && values->high)
        polyhedron.nonnegative.push_back(Linear::number(*values->high).plus(-1, quotient));
    }
  }

  /// The distances of the factors from their bounds have a product that is not negative
  /// (McCormick), and the residues of the factors give one of the product.
  void add_product_facts(Polyhedron& polyhedron) {
    Variable next = next_;
    for (const Product& p : products_) {
      const IntegerSet a = range(polyhedron, p.left);
      const IntegerSet b = range(polyhedron, p.right);
      if (!a || !b) return;
      // (left - c) * (right - d)
      const auto shifted = [&](const Integer& c, const Integer& d) {
        return p.value.plus(-d, p.left).plus(-c, p.right).plus(c, Linear::number(d));
      };
      for (const auto& [c, sign] : {std::pair(a->low, 1), {a->high, -1}}) {
        if (c && b->low) polyhedron.nonnegative.push_back(shifted(*c, *b->low).times(sign));
        if (c && b->high) polyhedron.nonnegative.push_back(shifted(*c, *b->high).times(-sign));
      }
      if (p.left.coefficients == p.right.coefficients && p.left.constant == p.right.constant) {
        polyhedron.nonnegative.insert(polyhedron.nonnegative.end(),
                                      {shifted(0, 1), shifted(0, -1)});
      }
      const Integer modulus = a->modulus * b->modulus;
      if (modulus == 1) continue;
      polyhedron.zero.push_back(
          shifted(a->residue, b->residue).plus(modulus, Linear::variable(next++)));
    }
  }

  const Stop& stop_;
  Fuel fuel_{budgets::arithmetic_steps, "a condition on integers is too hard"};
  Variable next_ = 0;
  TermMap<Linear> forms_;
  std::vector<Term> conditions_;
  std::vector<Product> products_;
  std::vector<Linear> rounded_;
};

}  // namespace

bool may_hold(const Term& condition, const Stop& stop) {
  return !condition || Cases(condition, {}, stop).any([](const Polyhedron&) { return true; });
}

IntegerSet range_of(const Term& term, const Term& condition, const Stop& stop) {
  Cases cases(condition, {&term, 1}, stop);
  IntegerSet all;
  cases.any([&](const Polyhedron& polyhedron) {
    all = join(all, cases.range(polyhedron, cases.linear(term)));
    return all == Range();
  });
  return all;
}

LinearCases linear_cases(const Term& condition, std::span<const Term> terms, const Stop& stop) {
  Cases cases(condition, terms, stop);
  LinearCases result;
  cases.any([&](const Polyhedron& polyhedron) {
    result.cases.push_back(polyhedron);
    return false;
  });
  for (const Term& term : terms) result.values.push_back(cases.linear(term));
  return result;
}

}  // namespace artesian
