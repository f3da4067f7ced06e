// Proofs about dependency pairs, plain and modulo AC.
#include <map>

#include "checker/termination/ac_pairs.hpp"
#include "checker/termination/dependency_pairs.hpp"
#include "checker/termination/estimate.hpp"
#include "checker/termination/pair_refinement.hpp"
#include "report/cpf/writer.hpp"

namespace artesian::cpf {
namespace {

/// Modulo AC a pair must have the variable names of its rule, so it may have several spellings.
using Spellings = std::unordered_map<Rule, Listed, RuleHash>;

class PairProof {
 public:
  /// `spellings` is null unless the problem is modulo AC.
  PairProof(const Writer& writer, const Spellings* spellings, const CheckedProof& proof)
      : writer_(writer),
        spellings_(spellings),
        proof_(proof),
        problem_(std::get<PairProblem>(proof.question)) {}

  /// Of the only subproblem, if there is one.
  static Xml below(const Writer& writer, const Spellings* spellings, const CheckedProof& proof) {
    return proof.subproofs.empty() ? trivial(spellings)
                                   : PairProof(writer, spellings, proof.subproofs[0]).whole();
  }

  Xml operator()(const steps::DependencyGraph& step) const {
    Estimate estimate(problem_, stop_, Precision::as_in_ceta);
    std::vector<Indices> components = strong_components(estimate.graph());
    std::ranges::reverse(components);
    std::map<Indices, const CheckedProof*> proofs;
    for (std::size_t i = 0; i < step.components.size(); ++i)
      proofs[step.components[i]] = &proof_.subproofs[i];
    Xml out;
    for (const Indices& component : components) {
      const bool is_cycle = component.size() > 1 ||
                            std::ranges::count(estimate.graph()[component[0]], component[0]) > 0;
      Xml part = rule_list("dps", pairs(pick(problem_.pairs, component)));
      if (writer_.is_old()) part += element("realScc", is_cycle ? "true" : "false");
      if (proofs.contains(component)) {
        part += PairProof(writer_, spellings_, *proofs.at(component)).whole();
      } else if (is_cycle) {
        ARTESIAN_ASSERT(std::ranges::none_of(pick(problem_.pairs, component), &Rule::is_strict));
        part += trivial(spellings_);
      }
      out += '\n' + element("component", part);
    }
    return element(is_ac() ? "acDepGraphProc" : "depGraphProc", out);
  }

  Xml operator()(const steps::SubtermCriterion& step) const {
    Xml entries;
    for (const auto& [symbol, index] : step.projection) {
      const Xml head = writer_.symbol_with_arity(symbol);
      entries += is_ac() ? element("multisetArgumentFilterEntry",
                                   head + element("status", positions({index})))
                         : element("argumentFilterEntry", head + element("collapsing", index + 1));
    }
    return element(is_ac() ? "acSubtermProc" : "subtermProc",
                   element(is_ac() ? "multisetArgumentFilter" : "argumentFilter", entries) +
                       removal(step.removed) + rest());
  }

  Xml operator()(const steps::SizeChange& /*step*/) const {
    Xml out = element("subtermCriterion");
    for (const Rule& pair : problem_.pairs) {
      Xml graph = writer_.pair(pair);
      for_each_tuple({pair.lhs.arity(), pair.rhs.arity()}, [&](const Indices& ends) {
        const Term& outer = pair.lhs[ends[0]];
        const Term& inner = pair.rhs[ends[1]];
        if (!problem_.signature->has_active_subterm(outer, inner)) return;
        graph += element("edge", positions({ends[0]}) +
                                     element("strict", outer == inner ? "false" : "true") +
                                     positions({ends[1]}));
      });
      out += '\n' + element("sizeChangeGraph", graph);
    }
    return element("sizeChangeProc", out);
  }

  Xml operator()(const steps::ReductionPair& step) const {
    return by_order(reduction_pair(writer_, step.order, pick(problem_.pairs, step.removed)), step);
  }
  Xml operator()(const steps::PathOrderPair& step) const {
    return by_order(reduction_pair(writer_, step.order), step);
  }

  Xml operator()(const steps::MonotonePair& step) const {
    const Listed kept = rules(step.usable) - rules(step.removed_rules);
    return element("monoRedPairUrProc",
                   reduction_pair(writer_, step.order, {}) + removal(step.removed) +
                       writer_.change("trs", writer_.rules(problem_.rules.all()), kept) +
                       rule_list("usableRules", rules(step.usable)) + rest());
  }

  Xml operator()(const steps::InnermostSwitch& /*step*/) const {
    const Xml hint = element(writer_.is_old() ? "joinableCriticalPairsBFS" : "joinAutoBfs",
                             joining_depth(problem_.rules, stop_).value());
    return element("switchInnermostProc", element("wcrProof", hint) + rest());
  }

  Xml operator()(const steps::UsableRules& step) const {
    return element("usableRulesProc", rule_list("usableRules", rules(step.usable)) + rest());
  }

  /// CPF refines one pair at a time. Where that leaves fewer pairs than the step does, CeTA takes
  /// what follows for those that it has.
  Xml operator()(const steps::PairRefinement& step) const {
    Estimate estimate(problem_, stop_, Precision::as_in_ceta);
    Xml proof = rest();
    for (auto target = step.targets.rbegin(); target != step.targets.rend(); ++target) {
      const auto [tag, content] = refinement(estimate, step.kind, *target);
      proof = element(tag, writer_.pair(problem_.pairs[target->pair]) + content + proof);
      if (target + 1 != step.targets.rend()) proof = element("dpProof", proof);
    }
    return proof;
  }

 private:
  static Xml trivial(const Spellings* spellings) {
    return spellings != nullptr ? element("acDPTerminationProof", element("acTrivialProc"))
                                : element("dpProof", element("pIsEmpty"));
  }
  bool is_ac() const { return spellings_ != nullptr; }
  Xml whole() const {
    return '\n' + element(is_ac() ? "acDPTerminationProof" : "dpProof",
                          visit_step<PairProblem>(*this, *proof_.step));
  }
  Xml rest() const { return below(writer_, spellings_, proof_); }

  Listed rules(const Indices& indices) const {
    return writer_.rules(pick(problem_.rules.all(), indices));
  }
  Listed pairs(const std::vector<Rule>& some) const {
    Listed listed;
    for (const Rule& pair : some)
      listed.merge(is_ac() ? Listed(spellings_->at(pair)) : Listed{writer_.pair(pair)});
    return listed;
  }
  Xml removal(const Indices& removed) const {
    const Listed gone = pairs(pick(problem_.pairs, removed));
    if (is_ac()) return rule_list("dps", gone);
    const Listed all = pairs(problem_.pairs);
    return writer_.change("dps", all, all - gone);
  }

  template <class Witness>
  Xml by_order(const Xml& order, const Witness& step) const {
    return element(
        is_ac() ? "acRedPairProc" : "redPairUrProc",
        order + removal(step.removed) + rule_list("usableRules", rules(step.usable)) + rest());
  }

  std::pair<const char*, Xml> refinement(Estimate& estimate, steps::Refinement kind,
                                         const steps::PairPosition& target) const {
    const std::vector<Rule> results = refine_pair(estimate, kind, target, stop_).pairs;
    switch (kind) {
      case steps::Refinement::instantiation:
        return {"instantiationProc", rule_list("instantiations", pairs(results))};
      case steps::Refinement::forward_instantiation:
        return {"forwardInstantiationProc", rule_list("instantiations", pairs(results))};
      case steps::Refinement::narrowing:
        return {"narrowingProc", element("positionInTerm", positions(target.position)) +
                                     rule_list("narrowings", pairs(results))};
      case steps::Refinement::rewriting:
        return {"rewritingProc", rewriting(estimate, target, results.at(0))};
      case steps::Refinement::composition:
        break;
    }
    ARTESIAN_UNREACHABLE();
  }

  Xml rewriting(Estimate& estimate, const steps::PairPosition& target, const Rule& result) const {
    const Term& rhs = problem_.pairs[target.pair].rhs;
    const Activity& activity = estimate.of_pair(target.pair).at(target.position);
    const auto used = std::ranges::find_if(activity.rules, [&](std::size_t i) {
      return rewrite(problem_.rules, rhs, {target.position, i}) == result.rhs;
    });
    const Indices usable =
        estimate.usable_from(subterm_at(rhs, target.position), activity, regard_all);
    return writer_.step(target.position, problem_.rules[*used], result.rhs) + writer_.pair(result) +
           rule_list("usableRules", rules(usable));
  }

  const Writer& writer_;
  const Spellings* spellings_;
  const CheckedProof& proof_;
  const PairProblem& problem_;
  Stop stop_;
};

/// The symbols that pairs add are the marked ones, in the order of those that they mark.
Writer with_marks(const Writer& writer, const System& system, const PairProblem& problem) {
  std::vector<Xml> marks;
  for (Symbol f = 0; f < system.signature->size(); ++f) {
    if (std::ranges::any_of(system.rules.rules_of(f), &Rule::is_strict))
      marks.push_back(element("sharp", writer.symbol(f)));
  }
  return writer.extended(problem.signature, marks);
}

}  // namespace

Xml dependency_pairs_proof(const Writer& writer, const CheckedProof& proof) {
  const auto& system = std::get<System>(proof.question);
  const PairProblem problem = dependency_pairs(system, Stop());
  const Writer marked = with_marks(writer, system, problem);
  Listed pairs;
  for (const Rule& pair : problem.pairs) pairs.insert(marked.pair(pair));
  return element("dpTrans", rule_list("dps", pairs) +
                                (writer.is_old() ? element("markedSymbols", "true") : "") +
                                PairProof::below(marked, nullptr, proof));
}

Xml ac_pairs_proof(const Writer& writer, const CheckedProof& proof) {
  const auto& system = std::get<System>(proof.question);
  const PairProblem problem = ac_pairs(system, Stop());
  const Writer marked = with_marks(writer, system, problem);
  const std::map<Symbol, Laws> laws = laws_in(system.rules).value();
  std::vector<Rule> strict = system.rules.all();
  std::erase_if(strict, [](const Rule& rule) { return !rule.is_strict(); });
  const MarkedSignature marks(*system.signature, RuleSet(std::move(strict)));
  Spellings spellings;
  std::array<Listed, 2> weak_and_strict;
  Listed extensions;
  for (const Rule& rule : system.rules) {
    const Symbol f = rule.lhs.symbol();
    if (!marks.marks.contains(f)) continue;
    for_each_subterm(rule.rhs, [&](const Term& t) {
      if (t.is_variable() || !marks.marks.contains(t.symbol())) return;
      if (t != rule.lhs && system.signature->has_active_subterm(rule.lhs, t)) return;
      Rule pair = rule.derive(marks.mark(rule.lhs), marks.mark(t));
      if (!pair.is_strict()) pair.role = Role::weak;
      spellings[pair].insert(
          *weak_and_strict[pair.is_strict() ? 1 : 0].insert(marked.rule(pair)).first);
    });
    if (!rule.is_strict() || !laws.contains(f) || !laws.at(f).associative) continue;
    extensions.merge(writer.rules(extensions_of(rule, laws.at(f), f)));
    for (const Rule& pair : extensions_of(rule, laws.at(f), marks.marks.at(f)))
      spellings[pair].insert(marked.rule(pair));
  }
  return element("acDependencyPairs",
                 rule_list("equations", writer.rules(system.rules, Role::axiom)) +
                     rule_list("dpEquations", weak_and_strict[0]) +
                     rule_list("dps", weak_and_strict[1]) + rule_list("extensions", extensions) +
                     PairProof::below(marked, &spellings, proof));
}

}  // namespace artesian::cpf
