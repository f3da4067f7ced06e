// Most loops end because what a guard compares runs out, or a remainder comes round; those ranks
// are simply tried. Otherwise Z3 finds a linear rank for each function. By Farkas' lemma a sum is
// not negative on a polyhedron if it is a combination of its rows, so the condition on the unknown
// coefficients is linear (Podelski and Rybalchenko, 2004).
#include <map>

#include "checker/integers/states.hpp"
#include "prover/attempt.hpp"
#include "prover/integers/conditions.hpp"
#include "semantics/arithmetic.hpp"

namespace artesian {
namespace {

using Ranks = std::vector<steps::StateTerm>;

/// The step that these ranks allow, if they allow one.
Found<steps::RankingFunction> use_ranks(const IntegerProblem& problem, const Ranks& ranks,
                                        bool may_sink, const Stop& stop) {
  const std::vector<Term> terms = terms_by_function(*problem.signature, ranks, is_arithmetic);
  const Term zero = Term::integer(0);
  steps::RankingFunction step{ranks, {}, {}};
  for (std::size_t i = 0; i < problem.calls.size(); ++i) {
    const Rule& call = problem.calls[i];
    const auto shows = [&](Builtin comparison, const Term& bound) {
      return entails(call.guard, make(comparison, rank_at(terms, call.lhs), bound), stop);
    };
    if (!shows(Builtin::at_least, rank_at(terms, call.rhs))) return {};
    if (!shows(Builtin::greater, rank_at(terms, call.rhs))) continue;
    if (shows(Builtin::at_least, zero)) {
      step.removed.push_back(i);
    } else if (may_sink && !shows(Builtin::less, zero)) {
      step.sinking.push_back(i);
    }
  }
  if (step.removed.empty() && step.sinking.empty()) return {};
  return {step};
}

std::vector<Term> guessed_ranks(const Rule& call) {
  std::vector<Term> ranks;
  for (const Term& comparison : comparisons_in(call.guard)) {
    if (comparison.is_ground() || comparison.variable_bound() > call.lhs.arity()) continue;
    for (std::size_t side = 0; side < 2; ++side) {
      const Term& one = comparison[side];
      const Term& other = comparison[1 - side];
      ranks.push_back(difference(one, other));
      if (!is_a(Builtin::modulo, one)) continue;
      ranks.push_back(make(Builtin::modulo, difference(other, one[0]), one[1]));
      ranks.push_back(make(Builtin::modulo, difference(one[0], other), one[1]));
    }
  }
  for (const Term& argument : call.lhs.args()) ranks.push_back(argument);
  return ranks;
}

class RankEncoding {
 public:
  RankEncoding(const IntegerProblem& problem, bool is_bounded, const Stop& stop)
      : formula(stop, 200'000) {
    std::vector<Bool> lowering;
    for (const Rule& call : problem.calls) {
      const Bool lowers = lowering.emplace_back(formula.new_boolean());
      std::vector<Term> terms(call.lhs.args().begin(), call.lhs.args().end());
      terms.insert(terms.end(), call.rhs.args().begin(), call.rhs.args().end());
      const auto [cases, values] = linear_cases(call.guard, terms, stop);
      Sum rank;
      add_rank(rank, call.lhs.symbol(), std::span(values).first(call.lhs.arity()), 1);
      Sum fall = rank;
      add_rank(fall, call.rhs.symbol(), std::span(values).subspan(call.lhs.arity()), -1);
      add(fall, formula.choose(lowers, formula.numeral(1), formula.numeral(0)), Linear::number(-1));
      for (const Polyhedron& polyhedron : cases) {
        formula.require(is_nonnegative(fall, polyhedron));
        if (is_bounded) formula.require(formula.implies(lowers, is_nonnegative(rank, polyhedron)));
      }
    }
    formula.require(formula.any(lowering));
  }

  Ranks decode(const Model& model) const {
    const auto value = [&](Real unknown) {
      return model.reals.contains(unknown.node) ? model.reals.at(unknown.node) : Rational(0);
    };
    Integer scale = 1;
    for (const auto& [f, unknowns] : coefficients_) {
      for (const Real unknown : unknowns) scale = lcm(scale, value(unknown).get_den());
    }
    Ranks ranks;
    for (const auto& [f, unknowns] : coefficients_) {
      Term sum;
      Indices order = all_indices(unknowns.size());
      std::ranges::stable_sort(
          order, {}, [&, &unknowns = unknowns](std::size_t i) { return value(unknowns[i]) < 0; });
      for (std::size_t i : order) {
        const Term x = Term::variable(static_cast<Variable>(i));
        const Integer factor = Rational(value(unknowns[i]) * scale).get_num();
        if (factor == 0) continue;
        const Integer shown = sum ? Integer(abs(factor)) : factor;
        Term part = Term::integer(shown);
        if (i + 1 < unknowns.size()) part = shown == 1 ? x : make(Builtin::multiply, part, x);
        sum = sum ? make(factor > 0 ? Builtin::add : Builtin::subtract, sum, part) : part;
      }
      if (sum) ranks.push_back({f, sum});
    }
    return ranks;
  }

  Formula formula;

 private:
  /// The unknown coefficient of each variable; that of `one` is the constant.
  using Sum = std::map<Variable, Real>;
  static constexpr Variable one = ~Variable{0};

  void add(Sum& sum, Real unknown, const Linear& form) {
    const auto add_to = [&](Variable x, const Integer& factor) {
      if (!factor.fits_sint_p())
        throw LimitExceeded("a coefficient is too large for a linear rank");
      Real& total = sum.try_emplace(x, formula.numeral(0)).first->second;
      if (factor != 0) total = formula.add(total, formula.scale(unknown, factor.get_si(), 0));
    };
    for (const auto& [x, factor] : form.coefficients) add_to(x, factor);
    add_to(one, form.constant);
  }

  void add_rank(Sum& sum, Symbol function, std::span<const Linear> arguments, int sign) {
    std::vector<Real>& unknowns = coefficients_[function];
    while (unknowns.size() <= arguments.size()) unknowns.push_back(formula.new_real());
    for (std::size_t i = 0; i < arguments.size(); ++i)
      add(sum, unknowns[i], arguments[i].times(sign));
    add(sum, unknowns.back(), Linear::number(sign));
  }

  Bool is_nonnegative(Sum sum, const Polyhedron& polyhedron) {
    const Real zero = formula.numeral(0);
    std::vector<Bool> parts;
    for (const Linear& row : polyhedron.zero) add(sum, formula.new_real(), row);
    for (const Linear& row : polyhedron.nonnegative) {
      const Real multiplier = formula.new_real();
      parts.push_back(formula.at_least(multiplier, zero));
      add(sum, multiplier, row.times(-1));
    }
    for (const auto& [x, rest] : sum) {
      parts.push_back(formula.at_least(rest, zero));
      if (x != one) parts.push_back(formula.at_least(zero, rest));
    }
    return formula.all(std::move(parts));
  }

  /// For each function, those of its arguments and then the constant.
  std::map<Symbol, std::vector<Real>> coefficients_;
};

}  // namespace

Found<steps::RankingFunction> find_guard_rank(const IntegerProblem& problem, Attempt& attempt) {
  constexpr std::size_t most_guesses = 60;
  TermSet tried;
  for (const Rule& call : problem.calls) {
    if (call.lhs.symbol() != call.rhs.symbol()) return {};
  }
  for (const Rule& call : problem.calls) {
    for (const Term& rank : guessed_ranks(call)) {
      if (tried.size() == most_guesses || !tried.insert(rank).second) continue;
      auto found = use_ranks(problem, {{call.lhs.symbol(), rank}}, false, attempt.stop);
      if (!found.empty()) return found;
    }
  }
  return {};
}

Found<steps::RankingFunction> find_linear_rank(const IntegerProblem& problem, Attempt& attempt,
                                               bool is_bounded) {
  RankEncoding encoding(problem, is_bounded, attempt.stop);
  const std::optional<Model> model = attempt.solve(encoding.formula, 500);
  if (!model) return {};
  return use_ranks(problem, encoding.decode(*model), !is_bounded, attempt.stop);
}

}  // namespace artesian
