// Only what can be reached matters. The reducts of a term hold no function beyond those in it and,
// in turn, in their rules. So each group of start terms is a problem of its own, over the
// functions that it reaches. Without start terms, the functions that matter are those that can
// stand in a ground term of a codata sort. A term of a part has the same reductions in the whole,
// so a stall of a part is one of the whole.
#include <map>

#include "checker/productivity/steps.hpp"
#include "checker/require.hpp"
#include "core/graph.hpp"
#include "core/integers.hpp"
#include "semantics/ground_terms.hpp"

namespace artesian {
namespace {

void add_symbols(const Term& term, Indices& symbols) {
  for_each_subterm(term, [&](const Term& t) {
    if (!t.is_variable()) symbols.push_back(t.symbol());
  });
}

Indices symbols_of_ground_codata(const Signature& signature) {
  const std::vector<bool> inhabited = inhabited_sorts(signature);
  Graph below(signature.sorts.size());
  Indices symbols;
  Indices codata;
  for (Symbol f = 0; f < signature.size(); ++f) {
    const std::vector<Sort>& arguments = signature[f].argument_sorts;
    if (!std::ranges::all_of(arguments, [&](Sort sort) { return inhabited[sort]; })) continue;
    symbols.push_back(f);
    Indices& sorts = below[signature[f].sort];
    sorts.insert(sorts.end(), arguments.begin(), arguments.end());
    if (signature.is_codata(f)) codata.push_back(signature[f].sort);
  }
  const Indices sorts = reachable_from(below, codata);
  std::erase_if(symbols, [&](std::size_t f) {
    return !std::ranges::binary_search(sorts, signature.symbols[f].sort);
  });
  return symbols;
}

Specification restricted(const Specification& whole, const Indices& symbols,
                         std::vector<Term> starts) {
  Signature signature{whole.signature->sorts, pick(whole.signature->symbols, symbols),
                      whole.signature->integers};
  const auto rename = [&](const auto& self, const Term& term) -> Term {
    if (term.is_variable() || term.is_integer()) return term;
    std::vector<Term> arguments;
    for (const Term& argument : term.args()) arguments.push_back(self(self, argument));
    const auto place = std::ranges::lower_bound(symbols, term.symbol()) - symbols.begin();
    return Term::apply(static_cast<Symbol>(place), arguments);
  };
  Indices kept;
  for (std::size_t f : symbols) {
    for (std::size_t i : whole.rules.of(static_cast<Symbol>(f))) kept.push_back(i);
  }
  std::ranges::sort(kept);
  std::vector<Rule> rules = pick(whole.rules.all(), kept);
  for (Rule& rule : rules) rule = rule.derive(rename(rename, rule.lhs), rename(rename, rule.rhs));
  for (Term& start : starts) start = rename(rename, start);
  return whole.with(share(std::move(signature)), RuleSet(std::move(rules)), std::move(starts));
}

}  // namespace

Subproblems steps::check(const Specification& specification, const Reachability& step,
                         const Stop& stop) {
  const Signature& signature = *specification.signature;
  Indices listed;
  for (const Indices& part : step.parts) {
    require(part.empty() == specification.starts.empty(), "a part has no start term");
    listed.insert(listed.end(), part.begin(), part.end());
  }
  require_indices(listed, specification.starts.size(), "start term");
  require(listed.size() == specification.starts.size() && !step.parts.empty(),
          "a start term is in no part");
  Graph uses(signature.size());
  for (const Rule& rule : specification.rules) {
    add_symbols(rule.lhs, uses[rule.lhs.symbol()]);
    add_symbols(rule.rhs, uses[rule.lhs.symbol()]);
  }
  Indices always = specification.starts.empty() ? symbols_of_ground_codata(signature) : Indices();
  for (Symbol f = 0; f < signature.size(); ++f) {
    if (signature[f].constructor || is_builtin(signature, f)) always.push_back(f);
  }
  Subproblems parts;
  for (const Indices& part : step.parts) {
    stop.poll();
    std::vector<Term> starts = pick(specification.starts, part);
    Indices seeds = always;
    for (const Term& start : starts) add_symbols(start, seeds);
    parts.emplace_back(restricted(specification, reachable_from(uses, seeds), std::move(starts)));
  }
  return parts;
}

}  // namespace artesian
