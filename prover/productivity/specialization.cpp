// A function may be productive only on the arguments that it really gets. This search makes a copy
// of it for those, as a supercompiler does:
//   - fold: give a call, with some of its arguments, a new name; or use the name that it has;
//   - drive: evaluate the named call until it gives a constructor, meets a choice, or must look at
//     a variable. The cases there are the rules of the new name;
//   - go on with the calls in those rules.
// This need not end by itself, so there are bounds on the size of a named term, on the number of
// names, and on how many lead to one another. A call past them keeps its old function.
#include "prover/productivity/specialization.hpp"

#include <deque>

#include "prover/productivity/driving.hpp"
#include "semantics/choices.hpp"
#include "semantics/properness.hpp"

namespace artesian {
namespace {

constexpr std::size_t most_names = 100'000;
constexpr std::size_t fuel_per_name = 600;
constexpr std::size_t largest_known_argument = 14;

/// The functions that may call themselves before they give a constructor, as a filter does. Whether
/// they go on depends on what they are fed, and not just on how much.
std::vector<bool> unguarded_recursion(const Specification& specification) {
  const Signature& signature = *specification.signature;
  Graph graph(signature.size());
  for (const Rule& rule : specification.rules) {
    const auto visit = [&](const auto& self, const Term& term) -> void {
      if (!signature.is_call(term)) return;
      graph[rule.lhs.symbol()].push_back(term.symbol());
      for (const Term& argument : term.args()) self(self, argument);
    };
    visit(visit, rule.rhs);
  }
  std::vector<bool> result(signature.size());
  for (const Indices& cycle : cyclic_components(graph)) {
    for (std::size_t f : cycle) result[f] = true;
  }
  return result;
}

/// The codata sorts that cannot hold themselves.
std::vector<bool> record_sorts(const Signature& signature) {
  Graph fields(signature.sorts.size());
  std::vector<bool> result;
  for (const SortInfo& sort : signature.sorts) result.push_back(sort.codata);
  for (const SymbolInfo& info : signature.symbols) {
    if (info.constructor) fields[info.sort] = concatenate(fields[info.sort], info.argument_sorts);
  }
  for (const Indices& cycle : cyclic_components(fields)) {
    for (Sort sort : cycle) result[sort] = false;
  }
  return result;
}

class Specializer {
 public:
  Specializer(const Specification& specification, const Stop& stop, Naming naming,
              std::size_t generations, std::size_t most_definitions)
      : specification_(specification),
        signature_(*specification.signature),
        naming_(naming),
        generations_(generations),
        most_definitions_(most_definitions),
        callers_(reversed(call_graph(specification))),
        reads_on_(unguarded_recursion(specification)),
        is_record_(record_sorts(signature_)),
        is_used_(signature_.size()),
        fuel_(fuel_per_name * most_definitions, "the terms take too long to drive"),
        driver_(specification, names_, fuel_, stop) {}

  steps::Specialization run() {
    for (const Rule& rule : specification_.rules) step_.right_sides.push_back({{}, rule.rhs});
    for (const Term& start : specification_.starts) step_.starts.push_back(residual(start, {}));
    for (Symbol f = 0; specification_.starts.empty() && f < signature_.size(); ++f) use(f);
    while (!pending_.empty() && !is_hopeless()) {
      const auto [symbol, origin] = pending_.front();
      pending_.pop_front();
      if (symbol < signature_.size()) {
        for (std::size_t i : specification_.rules.of(symbol))
          step_.right_sides[i] = residual(specification_.rules[i].rhs, origin);
        continue;
      }
      const std::size_t number = symbol - signature_.size();
      for (const Rule& branch : std::vector(std::move(branches_[number]))) {
        steps::Residual result = residual(branch.rhs, origin);
        step_.definitions[number].branches.push_back(std::move(result));
      }
    }
    return std::move(step_);
  }

  bool ran_out() const { return ran_out_; }
  bool is_hopeless() const { return naming_ == Naming::explore && (ran_out_ || outgrown_); }

 private:
  /// Where a term stands: how many names lead to it, and from the rules of which function.
  struct Origin {
    std::size_t generation = 0;
    std::optional<Symbol> owner{};
  };

  void use(Symbol f) {
    if (signature_[f].constructor || is_used_[f]) return;
    is_used_[f] = true;
    pending_.emplace_back(f, Origin{0, f});
  }

  steps::Residual residual(Term term, Origin origin) {
    steps::Residual result;
    term = driver_.simplify(term, result.forced);
    if ((naming_ == Naming::tests || naming_ == Naming::branches) && origin.generation > 0)
      term = driver_.finish_test(term, result.forced);
    result.folded = fold(term, origin);
    return result;
  }

  bool leads_back(const Term& term, Origin origin) {
    if (!origin.owner) return false;
    const auto [entry, added] = recursive_with_.try_emplace(*origin.owner);
    if (added) entry->second = reachable_from(callers_, {*origin.owner});
    return any_subterm(term, [&, &callers = entry->second](const Term& t) {
      return !t.is_variable() && std::ranges::binary_search(callers, t.symbol());
    });
  }

  bool is_known(const Term& argument, Origin origin) {
    return argument.is_ground() && argument.size() <= largest_known_argument &&
           !leads_back(argument, origin);
  }

  /// The call by a name for its known arguments, or for just the data among them; null if none.
  Term fold_known(const Term& call, Origin origin, bool data_only) {
    std::vector<Term> parameters;
    const Term skeleton = map_arguments(call, [&](std::size_t, const Term& argument) {
      if (is_known(argument, origin) && !(data_only && signature_.is_codata(argument.symbol())))
        return argument;
      parameters.push_back(argument);
      return Term::variable(static_cast<Variable>(parameters.size() - 1));
    });
    const std::optional<Symbol> name =
        parameters.size() < call.arity() ? name_for(skeleton, origin) : std::nullopt;
    if (!name) return data_only ? Term() : fold_known(call, origin, true);
    for (Term& parameter : parameters) parameter = fold(parameter, origin);
    return Term::apply(*name, parameters);
  }

  bool is_producer(const Term& term) const {
    return signature_.is_call(term) && signature_.is_codata(term.symbol()) && term.arity() > 0;
  }

  /// The call by a name for it with the producers in its arguments, and the constructors that
  /// these have given so far; null if there is none.
  Term fold_fused(const Term& call, Origin origin) {
    std::vector<Term> parameters;
    const auto parameter = [&](std::size_t, const Term& term) {
      parameters.push_back(term);
      return Term::variable(static_cast<Variable>(parameters.size() - 1));
    };
    const auto is_fed = [&](const Term& term) {
      return any_subterm(term, [&](const Term& t) { return is_producer(t); });
    };
    const auto skeleton = [&](const auto& self, const Term& term) -> Term {
      return map_arguments(term, [&](std::size_t i, const Term& argument) {
        if (is_producer(argument)) {
          return naming_ == Naming::pipelines ? self(self, argument)
                                              : map_arguments(argument, parameter);
        }
        if (!signature_.is_constructed(argument)) return parameter(i, argument);
        const bool is_element = signature_.is_constructed(term) &&
                                !signature_.is_codata(argument.symbol()) && !argument.is_integer();
        return is_element || is_fed(argument) ? self(self, argument) : parameter(i, argument);
      });
    };
    if ((!reads_on_[call.symbol()] && signature_.is_codata(call.symbol())) ||
        std::ranges::none_of(call.args(), is_fed))
      return {};
    const std::optional<Symbol> name = name_for(skeleton(skeleton, call), origin);
    if (!name) return {};
    for (Term& term : parameters) term = fold(term, origin);
    return Term::apply(*name, parameters);
  }

  /// The call by a name for all of it; null unless it may lead back through an argument.
  Term fold_test(const Term& call, Origin origin) {
    if (std::ranges::none_of(call.args(), [&](const Term& t) { return leads_back(t, origin); }))
      return {};
    Term skeleton = call;
    Substitution tested;
    if (naming_ == Naming::branches) {
      for (const Position& position : needed_calls(call, candidates_for(specification_, call))) {
        const Variable x = std::max(call.variable_bound(), skeleton.variable_bound());
        tested.bind(x, subterm_at(call, position));
        skeleton = replace_at(skeleton, position, Term::variable(x));
      }
      if (skeleton == call) return {};
    }
    Renumbering renumber;
    const std::optional<Symbol> name = name_for(renumber(skeleton), origin);
    if (!name) return {};
    std::vector<Term> parameters;
    for (Variable x : renumber.originals())
      parameters.push_back(fold(tested(Term::variable(x)), origin));
    return Term::apply(*name, parameters);
  }

  /// The call by a name for it with the records in its arguments; null if there is none.
  Term fold_field(const Term& call, Origin origin) {
    const auto is_record = [&](const Term& t) {
      return !t.is_variable() && is_record_[signature_[t.symbol()].sort];
    };
    if (is_record(call) || std::ranges::none_of(call.args(), is_record)) return {};
    std::vector<Term> parameters;
    const auto skeleton = [&](const auto& self, const Term& term) -> Term {
      return map_arguments(term, [&](std::size_t, const Term& argument) {
        if (is_record(argument)) return self(self, argument);
        parameters.push_back(argument);
        return Term::variable(static_cast<Variable>(parameters.size() - 1));
      });
    };
    const std::optional<Symbol> name = name_for(skeleton(skeleton, call), origin);
    if (!name) return {};
    for (Term& term : parameters) term = fold(term, origin);
    return Term::apply(*name, parameters);
  }

  Term fold_call(const Term& call, Origin origin) {
    switch (naming_) {
      case Naming::unroll:
      case Naming::explore: {
        const auto name =
            is_producer(call) && call.is_ground() ? name_for(call, origin) : std::nullopt;
        return name ? Term::apply(*name) : Term();
      }
      case Naming::known_arguments:
        return is_producer(call) ? fold_known(call, origin, false) : Term();
      case Naming::fuse:
        return is_producer(call) ? fold_fused(call, origin) : Term();
      case Naming::pipelines:
        return fold_fused(call, origin);
      case Naming::tests:
      case Naming::branches:
        return fold_test(call, origin);
      case Naming::fields:
        return fold_field(call, origin);
    }
    ARTESIAN_UNREACHABLE();
  }

  Term fold(const Term& term, Origin origin) {
    if (term.is_variable()) return term;
    if (is_defined(signature_, term.symbol())) {
      if (Term named = fold_call(term, origin)) return named;
      use(term.symbol());
    }
    return map_arguments(term,
                         [&](std::size_t, const Term& argument) { return fold(argument, origin); });
  }

  std::optional<Symbol> name_for(const Term& term, Origin origin) {
    if (const auto known = names_.find(term); known != names_.end()) return known->second;
    // Calls on constructor constants are finitely many, like the states of a circuit, so it pays
    // to go through many more of them.
    const auto is_atom = [&](const Term& t) {
      return t.arity() == 0 && signature_.is_constructed(t);
    };
    if (naming_ == Naming::explore && std::ranges::all_of(term.args(), is_atom)) {
      fuel_.add(fuel_per_name);
    } else {
      ++counted_;
    }
    ran_out_ = ran_out_ || counted_ > most_definitions_;
    outgrown_ = outgrown_ || names_.size() >= most_names;
    outgrown_ = outgrown_ || term.size() > largest_named_term;
    if (origin.generation >= generations_ || ran_out_ || term.size() > largest_named_term)
      return std::nullopt;
    const Symbol name = signature_.size() + static_cast<Symbol>(names_.size());
    steps::Definition definition{term};
    std::optional<std::vector<Rule>> branches =
        driver_.drive(definition, Term::generic(name, term.variable_bound()));
    if (!branches) return std::nullopt;
    ARTESIAN_ASSERT(step_.definitions.size() == names_.size() && branches_.size() == names_.size());
    names_.emplace(term, name);
    step_.definitions.push_back(std::move(definition));
    branches_.push_back(std::move(*branches));
    pending_.emplace_back(name, Origin{origin.generation + 1, origin.owner});
    return name;
  }

  const Specification& specification_;
  const Signature& signature_;
  Naming naming_;
  std::size_t generations_;
  std::size_t most_definitions_;

  Graph callers_;
  std::unordered_map<Symbol, Indices> recursive_with_;
  std::vector<bool> reads_on_;
  std::vector<bool> is_record_;
  std::vector<bool> is_used_;
  Fuel fuel_;
  std::deque<std::pair<Symbol, Origin>> pending_;
  TermMap<Symbol> names_;
  Driver driver_;
  std::vector<std::vector<Rule>> branches_;
  steps::Specialization step_;
  std::size_t counted_ = 0;
  bool ran_out_ = false;
  bool outgrown_ = false;
};

}  // namespace

Found<steps::Specialization> find_specialization(const Specification& specification,
                                                 Attempt& attempt, Naming naming,
                                                 std::size_t generations) {
  const bool explores = naming == Naming::explore;
  if (explores && specification.starts.empty()) return {};
  Specializer specializer(specification, attempt.stop, naming, generations,
                          explores ? 1000 * attempt.effort : 100 + specification.rules.size());
  steps::Specialization step = specializer.run();
  attempt.gave_up = explores && specializer.ran_out() && attempt.effort < 16;
  if (specializer.is_hopeless()) return {};
  if (naming >= Naming::pipelines && step.definitions.empty()) return {};
  const auto is_changed = [](const steps::Residual& residual) { return !residual.forced.empty(); };
  if (step.definitions.empty() && std::ranges::none_of(step.right_sides, is_changed) &&
      std::ranges::none_of(step.starts, is_changed)) {
    return {};
  }
  return {std::move(step)};
}

}  // namespace artesian
