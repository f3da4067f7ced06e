// Without start terms, any ground term may be the one that stalls. The likeliest are small, or
// fill in a missing case, a left side or a loop with the smallest ground terms there are.
#include "prover/productivity/suspects.hpp"

#include "prover/integers/conditions.hpp"
#include "prover/termination/loop.hpp"
#include "semantics/ground_terms.hpp"
#include "semantics/properness.hpp"
#include "semantics/range.hpp"
#include "semantics/translation.hpp"

namespace artesian {
namespace {

class Suspects {
 public:
  Suspects(const Specification& specification, const Stop& stop, std::size_t count)
      : signature_(*specification.signature),
        stop_(stop),
        count_(count),
        ground_(signature_.sorts.size()) {
    if (signature_.integers) add_literals(specification);
    enumerate();
  }

  /// Adds calls that the rule fires on.
  void add_instances(const Rule& rule, std::size_t most) {
    if (const auto solution = small_solution(when_true(rule.guard), stop_))
      add_instances(Renumbering()((*solution)(rule.lhs)), most);
  }

  /// Adds instances of the call with the smallest ground terms for its variables.
  void add_instances(const Term& call, std::size_t most) {
    VariableSorts sorts;
    if (!has_sort(signature_, call, signature_[call.symbol()].sort, sorts)) return;
    std::vector<Sort> variable_sorts;
    for (const std::optional<Sort>& sort : sorts) variable_sorts.push_back(sort.value_or(0));
    for (const std::vector<Term>& values : tuples(variable_sorts, most))
      add(Substitution(values)(call));
  }

  std::vector<Term> finish() {
    std::vector<Term> calls;
    for (const std::vector<Term>& terms : ground_)
      calls.insert(calls.end(), terms.begin(), terms.end());
    std::erase_if(calls, [&](const Term& t) { return !signature_.is_call(t); });
    std::ranges::stable_sort(calls, {}, &Term::size);
    calls.resize(std::min(calls.size(), count_));
    for (const Term& call : calls) add(call);
    std::ranges::stable_sort(found_, {}, &Term::size);
    return std::move(found_);
  }

 private:
  /// About `most` tuples of ground terms of these sorts, by the sum of their places in the lists.
  std::vector<std::vector<Term>> tuples(const std::vector<Sort>& sorts, std::size_t most) const {
    std::vector<std::vector<Term>> result;
    if (std::ranges::any_of(sorts, [&](Sort sort) { return ground_[sort].empty(); })) return result;
    std::vector<std::pair<Indices, std::size_t>> open{{Indices(sorts.size(), 0), 0}};
    for (std::size_t done = 0; done < open.size() && done < most; ++done) {
      stop_.poll();
      const auto [choice, first] = open[done];
      std::vector<Term>& values = result.emplace_back();
      for (std::size_t i = 0; i < sorts.size(); ++i) {
        values.push_back(ground_[sorts[i]][choice[i]]);
        if (i < first || choice[i] + 1 == ground_[sorts[i]].size() || open.size() >= most) continue;
        ++open.emplace_back(choice, i).first[i];
      }
    }
    return result;
  }

  void add_literals(const Specification& specification) {
    std::set<Integer> landmarks{-1, 0, 1, 2};
    for (const Rule& rule : specification.rules) add_landmarks(rule.guard, landmarks);
    std::vector<Term>& literals = ground_[integer_sort];
    for (const Integer& value : landmarks) literals.push_back(Term::integer(value));
    std::ranges::stable_sort(literals, {}, [](const Term& t) { return Integer(abs(t.integer())); });
  }

  void enumerate() {
    for (Symbol f : first_inhabitants(signature_)) {
      if (is_builtin(signature_, f)) continue;
      ground_[signature_[f].sort].push_back(
          Term::apply(f, tuples(signature_[f].argument_sorts, 1)[0]));
    }
    for (int round = 0; round < 4; ++round) {
      std::vector<std::vector<Term>> next = ground_;
      TermSet seen;
      for (const std::vector<Term>& terms : next) seen.insert(terms.begin(), terms.end());
      for (Symbol f = 0; f < signature_.size(); ++f) {
        if (is_builtin(signature_, f)) continue;
        for (const std::vector<Term>& arguments :
             tuples(signature_[f].argument_sorts, 1 + 4 * count_ / signature_.size())) {
          const Term term = Term::apply(f, arguments);
          if (seen.insert(term).second) next[signature_[f].sort].push_back(term);
        }
      }
      for (Sort sort = 0; sort < next.size(); ++sort) {
        // Data functions mostly repeat what constructors give, so they come later.
        std::ranges::stable_sort(next[sort], {}, [&](const Term& t) {
          return t.size() +
                 (t.arity() > 0 && !signature_.sorts[sort].codata && signature_.is_call(t) ? 2 : 0);
        });
      }
      ground_ = std::move(next);
    }
  }

  /// A data term is put where a codata term will have to look at it.
  void add(const Term& term, int detours = 2) {
    const Sort sort = signature_[term.symbol()].sort;
    if (signature_.sorts[sort].codata) {
      if (seen_.insert(term).second) found_.push_back(term);
      return;
    }
    std::size_t made = 0;
    for (Symbol f = 0; f < signature_.size() && detours > 0 && made < 2; ++f) {
      const std::vector<Sort>& sorts = signature_[f].argument_sorts;
      const auto place = std::ranges::find(sorts, sort);
      if (place == sorts.end() || signature_[f].sort == sort || is_builtin(signature_, f) ||
          !(signature_[f].constructor || signature_.is_codata(f)))
        continue;
      for (std::vector<Term>& arguments : tuples(sorts, 1)) {
        arguments[static_cast<std::size_t>(place - sorts.begin())] = term;
        add(Term::apply(f, arguments), detours - 1);
        ++made;
      }
    }
  }

  const Signature& signature_;
  const Stop& stop_;
  std::size_t count_;
  std::vector<std::vector<Term>> ground_;
  TermSet seen_;
  std::vector<Term> found_;
};

}  // namespace

std::vector<Term> suspects_of(const Specification& specification, Attempt& attempt,
                              std::size_t count) {
  if (!specification.starts.empty()) return specification.starts;
  const Signature& signature = *specification.signature;
  Suspects suspects(specification, attempt.stop, count);
  const Coverage coverage(specification, widest_data(specification), attempt.stop);
  for (Symbol f = 0; f < signature.size(); ++f) {
    if (signature[f].constructor || !touches_codata(signature, f)) continue;
    if (const std::optional<Rule> gap = coverage.first_gap(f, specification.rules.of(f)))
      suspects.add_instances(*gap, 4 * attempt.effort);
  }
  for (const Rule& rule : specification.rules)
    suspects.add_instances(rule, 1 + count / specification.rules.size());
  if (attempt.effort > 1 && !signature.integers) {
    Attempt inner = attempt;
    const System system = with_replacement_map(specification, least_replacement_map(specification));
    for (const steps::Loop& loop : find_loop(system, inner, Extension::lazy, 200)) {
      suspects.add_instances(loop.reduction.start, 4 * attempt.effort);
    }
  }
  return suspects.finish();
}

}  // namespace artesian
