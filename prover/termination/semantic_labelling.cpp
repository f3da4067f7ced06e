// Looks for a measure that depends on one bit about each argument, such as whether a queue still
// holds an old item. The bit's tables and the measure are found by one query, since most models are
// of no use, and only the measure tells which.
//
// While the tables are unknown, so are the labels of a rule. Where a label has an unknown bit, a
// new symbol stands for the choice between the two labelled symbols that it may be.
#include "checker/termination/semantic_labelling.hpp"

#include "encodings/polynomials.hpp"
#include "encodings/tseitin.hpp"
#include "prover/attempt.hpp"
#include "prover/termination/orientation.hpp"

namespace artesian {
namespace {

using Tables = std::vector<steps::SemanticLabelling::Table>;

/// Each argument of a symbol doubles its labels, and each variable of a rule its labelled forms.
constexpr std::size_t most_doublings = 7;

/// A table of zeros for each symbol of the rules; none if the labelled system would be too large.
std::optional<Tables> blank_tables(const RuleSet& rules) {
  std::map<Symbol, std::size_t> arities;
  for (const Rule& rule : rules) {
    if (rule.variable_bound() > most_doublings) return std::nullopt;
    for (const Term& side : {rule.lhs, rule.rhs}) {
      for_each_subterm(side, [&](const Term& t) {
        if (!t.is_variable()) arities[t.symbol()] = t.arity();
      });
    }
  }
  Tables tables;
  for (const auto& [symbol, arity] : arities) {
    if (arity > most_doublings) return std::nullopt;
    tables.push_back({symbol, Indices(std::size_t{1} << arity)});
  }
  return tables;
}

class UnknownLabelling {
 public:
  UnknownLabelling(Formula& formula, const Signature& signature, Tables tables,
                   PolynomialShape shape)
      : formula_(formula),
        tables_(std::move(tables)),
        symbols_(signature, 2, tables_),
        order_(formula, symbols_.signature, std::move(shape)) {
    while (values_.size() < symbols_.entries.size()) values_.push_back(formula.new_boolean());
    for (const Rule& rule : symbols_.decreasing_rules) {
      formula.require(formula.implies(values_[rule.rhs.symbol()], values_[rule.lhs.symbol()]));
      formula.require(order_.compare(rule.lhs, rule.rhs).weak);
    }
  }

  /// Requires that no labelled form of the rule increases, and tells whether all decrease.
  Bool orient(const Rule& rule) {
    std::vector<Bool> strict;
    for_each_tuple(Indices(rule.variable_bound(), 2), [&](const Indices& assignment) {
      const auto [left, left_value] = label(rule.lhs, assignment);
      const auto [right, right_value] = label(rule.rhs, assignment);
      const Relation relation = order_.compare(left, right);
      formula_.require(formula_.both(formula_.implies(right_value, left_value), relation.weak));
      strict.push_back(relation.strict);
    });
    return formula_.all(std::move(strict));
  }

  steps::SemanticLabelling decode(const Model& model) const {
    steps::SemanticLabelling step{2, tables_, order_.decode(model)};
    std::size_t labelled = 0;
    for (auto& table : step.tables) {
      for (std::size_t& value : table.values) value = model[values_[labelled++]] ? 1 : 0;
    }
    return step;
  }

 private:
  std::pair<Term, Bool> label(const Term& term, const Indices& assignment) {
    if (term.is_variable()) return {term, Bool::of(assignment[term.var()] == 1)};
    std::vector<Bool> bits;
    const Term inner = map_arguments(term, [&](std::size_t, const Term& argument) {
      const auto [labelled, value] = label(argument, assignment);
      return bits.push_back(value), labelled;
    });
    const Symbol root = symbol_for(term.symbol(), bits);
    return {Term::apply(root, inner.args()), values_[root]};
  }

  Symbol symbol_for(Symbol symbol, std::vector<Bool> bits) {
    const auto unknown =
        std::ranges::find_if(bits, [](Bool bit) { return bit != always && bit != never; });
    if (unknown == bits.end()) {
      Indices known;
      for (const Bool bit : bits) known.push_back(bit == always ? 1 : 0);
      return symbols_.of(symbol, known);
    }
    const auto [choice, is_new] = choices_.try_emplace({symbol, bits});
    if (!is_new) return choice->second;
    const Bool bit = std::exchange(*unknown, always);
    const Symbol high = symbol_for(symbol, bits);
    *unknown = never;
    const Symbol low = symbol_for(symbol, bits);
    choice->second = static_cast<Symbol>(values_.size());
    values_.push_back(formula_.choose(bit, values_[high], values_[low]));
    order_.define_choice(choice->second, bit, high, low);
    return choice->second;
  }

  Formula& formula_;
  Tables tables_;
  LabelledSymbols symbols_;
  UnknownPolynomials order_;
  /// Of each labelled symbol, and then of each choice.
  std::vector<Bool> values_;
  std::map<std::pair<Symbol, std::vector<Bool>>, Symbol> choices_;
};

/// A model in which one of the rules decreases, and as many strict ones as are easily had. The
/// solver keeps what it has learnt, so to ask for another is cheaper than a further step.
std::optional<Model> solve(const Formula& formula, const std::vector<Bool>& decreases,
                           const RuleSet& rules, Attempt& attempt) {
  Tseitin encoded(formula, attempt.stop);
  Sat sat(encoded.clauses(), attempt.stop);
  std::optional<Model> model;
  for (std::vector<Bool> wanted = decreases; !wanted.empty();) {
    encoded.require_any(std::exchange(wanted, {}));
    if (attempt.solve(sat, model ? 3 : 10) != Sat::Outcome::satisfiable) break;
    model = encoded.model(sat);
    for (std::size_t i = 0; i < rules.size(); ++i) {
      if (!rules[i].is_strict()) continue;
      if ((*model)[decreases[i]]) {
        encoded.require_any({decreases[i]});
      } else {
        wanted.push_back(decreases[i]);
      }
    }
  }
  return model;
}

}  // namespace

Found<steps::SemanticLabelling> find_semantic_labelling(const System& system, Attempt& attempt,
                                                        PolynomialShape shape) {
  if (!covers(steps::SemanticLabelling::theorem, features_of(system))) return {};
  std::optional<Tables> tables = blank_tables(system.rules);
  if (!tables) return {};
  Formula formula(attempt.stop, most_formula_nodes);
  shape.monotone = true;
  UnknownLabelling unknown(formula, *system.signature, std::move(*tables), std::move(shape));
  std::vector<Bool> decreases;
  for (const Rule& rule : system.rules) decreases.push_back(unknown.orient(rule));
  const std::optional<Model> model = solve(formula, decreases, system.rules, attempt);
  if (!model) return {};
  steps::SemanticLabelling step = unknown.decode(*model);
  step.removed = all_indices(decreases.size());
  std::erase_if(step.removed, [&](std::size_t i) { return !(*model)[decreases[i]]; });
  return {std::move(step)};
}

}  // namespace artesian
