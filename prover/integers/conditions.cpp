// Abstract interpretation with templates (Sankaranarayanan, Sipma and Manna, 2005). A condition
// gives a range to each of some sums: the arguments, their sums and differences, and what the
// guards compare. All start out empty, and grow until no clause adds anything.
#include "prover/integers/conditions.hpp"

#include "semantics/arithmetic.hpp"

namespace artesian {
namespace {

constexpr std::size_t most_templates = 40;

class Inference {
 public:
  Inference(const std::vector<Clause>& clauses,
            const std::unordered_map<Symbol, std::vector<Term>>& cases, Summaries& known,
            const Stop& stop)
      : clauses_(clauses), known_(known), stop_(stop) {
    for (const Clause& clause : clauses) {
      add_landmarks(clause.facts, landmarks_);
      add_templates(clause.conclusion, clause.facts);
      for (const Application& premise : clause.premises) add_templates(premise, clause.facts);
    }
    for (auto& [f, relation] : relations_) {
      add_pairs(relation);
      for (const Term& condition : cases.contains(f) ? cases.at(f) : std::vector{Term()}) {
        relation.cases.push_back({condition, std::vector<GrowingRange>(relation.templates.size())});
      }
      known_[f] = negated(Term());
    }
  }

  void run() {
    for (bool changed = true; std::exchange(changed, false);) {
      for (const Clause& clause : clauses_) changed |= apply(clause);
    }
  }

 private:
  struct Case {
    Term condition;
    std::vector<GrowingRange> ranges;
    bool arises = false;
  };
  struct Relation {
    Variable arity = 0;
    std::vector<Term> templates{};
    std::vector<Case> cases{};

    void add(const Term& term) {
      if (templates.size() < most_templates && std::ranges::count(templates, term) == 0)
        templates.push_back(term);
    }
  };

  void add_templates(const Application& application, const Term& facts) {
    if (known_.contains(application.function)) return;
    Relation& relation = relations_[application.function];
    relation.arity = static_cast<Variable>(application.measures.size());
    Substitution as_argument;
    for (Variable i = 0; i < relation.arity; ++i) {
      relation.add(Term::variable(i));
      const Term& measure = application.measures[i];
      if (measure.is_variable() && as_argument.find(measure.var()) == nullptr)
        as_argument.bind(measure.var(), Term::variable(i));
    }
    const auto is_foreign = [&](const Term& t) {
      return t.is_variable() && as_argument.find(t.var()) == nullptr;
    };
    for (const Term& comparison : comparisons_in(facts)) {
      if (comparison.is_ground() || any_subterm(comparison, is_foreign)) continue;
      relation.add(as_argument(
          comparison[1].is_ground() ? comparison[0] : difference(comparison[0], comparison[1])));
    }
  }

  static void add_pairs(Relation& relation) {
    for (const Builtin operation : {Builtin::subtract, Builtin::add}) {
      for (Variable j = 0; j < relation.arity; ++j) {
        for (Variable i = 0; i < j; ++i)
          relation.add(make(operation, Term::variable(i), Term::variable(j)));
      }
    }
  }

  bool apply(const Clause& clause) {
    const auto found = relations_.find(clause.conclusion.function);
    if (found == relations_.end()) return false;
    Relation& relation = found->second;
    const Substitution measures(clause.conclusion.measures);
    bool changed = false;
    for (Case& part : relation.cases) {
      const Term facts = conjunction(with_summaries(clause.facts, clause.premises, known_),
                                     part.condition ? measures(part.condition) : Term());
      if (!may_hold(facts, stop_)) continue;
      changed |= !std::exchange(part.arises, true);
      for (std::size_t i = 0; i < part.ranges.size(); ++i) {
        if (part.ranges[i].get() == Range()) continue;
        changed |= part.ranges[i].include(range_of(measures(relation.templates[i]), facts, stop_),
                                          landmarks_);
      }
    }
    if (changed) known_[found->first] = condition_of(relation);
    return changed;
  }

  /// Without the parts that those before them imply.
  Term condition_of(const Relation& relation) const {
    std::optional<Term> whole;
    for (const Case& part : relation.cases) {
      if (!part.arises) continue;
      Term condition = part.condition;
      for (std::size_t i = 0; i < part.ranges.size(); ++i) {
        const Range range = part.ranges[i].get().value_or(Range());
        const Range residue{{}, {}, range.modulus, range.residue};
        for (const Range& fact : {residue, Range{range.low}, Range{{}, range.high}}) {
          const Term claim = within(relation.templates[i], fact);
          if (!entails(condition, claim, stop_)) condition = conjunction(condition, claim);
        }
      }
      whole = whole ? disjunction(*whole, condition) : condition;
    }
    return whole.value_or(negated(Term()));
  }

  const std::vector<Clause>& clauses_;
  Summaries& known_;
  const Stop& stop_;
  std::set<Integer> landmarks_{-1, 0, 1};
  std::map<Symbol, Relation> relations_;
};

}  // namespace

void infer_conditions(const std::vector<Clause>& clauses,
                      const std::unordered_map<Symbol, std::vector<Term>>& cases, Summaries& known,
                      const Stop& stop) {
  Inference(clauses, cases, known, stop).run();
}

std::vector<Term> comparisons_in(const Term& condition) {
  std::vector<Term> comparisons;
  if (!condition) return comparisons;
  for_each_subterm(condition, [&](const Term& t) {
    if (t.arity() == 2 && !is_operation(t) && !is_a(Builtin::both, t) && !is_a(Builtin::either, t))
      comparisons.push_back(t);
  });
  return comparisons;
}

Term difference(const Term& a, const Term& b) {
  return b == Term::integer(0) ? a : make(Builtin::subtract, a, b);
}

std::optional<Substitution> small_solution(const Term& condition, const Stop& stop) {
  constexpr int most_tries = 40;
  Substitution solution;
  for (Variable x : condition ? variables_of(condition) : std::vector<Variable>()) {
    const Term rest = solution(condition);
    const Range range = range_of(Term::variable(x), rest, stop).value_or(Range());
    Integer centre = std::max(Integer(0), range.low.value_or(0));
    centre = std::min(centre, range.high.value_or(centre));
    const Integer stride = std::max(range.modulus, Integer(1));
    centre += calculate(Builtin::modulo, range.residue - centre, stride).value_or(0);
    for (int i = 0; i < most_tries && solution.find(x) == nullptr; ++i) {
      const Term value = Term::integer(centre + stride * (i % 2 == 0 ? -i / 2 : i / 2 + 1));
      if (may_hold(conjunction(rest, make(Builtin::equal, Term::variable(x), value)), stop))
        solution.bind(x, value);
    }
    if (solution.find(x) == nullptr) return std::nullopt;
  }
  return solution;
}

}  // namespace artesian
