// Proofs that a system terminates: plainly, relatively or modulo AC.
#include "checker/termination/root_labelling.hpp"
#include "checker/termination/semantic_labelling.hpp"
#include "report/cpf/writer.hpp"

namespace artesian::cpf {
namespace {

class SystemProof {
 public:
  SystemProof(const Writer& writer, const CheckedProof& proof)
      : writer_(writer), proof_(proof), system_(std::get<System>(proof.question)) {}

  Xml whole() const { return '\n' + element(tag(), visit_step<System>(*this, *proof_.step)); }

  Xml operator()(const steps::NoRules& /*step*/) const { return no_rules(); }
  Xml operator()(const steps::DependencyPairs& /*step*/) const {
    return dependency_pairs_proof(writer_, proof_);
  }
  Xml operator()(const steps::AcPairs& /*step*/) const { return ac_pairs_proof(writer_, proof_); }
  Xml operator()(const steps::Loop& /*step*/) const { ARTESIAN_UNREACHABLE(); }
  Xml operator()(const steps::RegularLanguage& /*step*/) const { ARTESIAN_UNREACHABLE(); }

  Xml operator()(const steps::RuleRemoval& step) const {
    return removal(writer_, system_.rules.all(), step, rest(writer_));
  }

  Xml operator()(const steps::AllStrict& /*step*/) const {
    return split(system_.rules.all(), rest(writer_), done());
  }

  Xml operator()(const steps::SemanticLabelling& step) const {
    const auto [labelled, its_removal, entries] = label_semantically(system_, step, Stop());
    std::vector<Xml> symbols;
    for (const LabelledSymbols::Entry& entry : entries) {
      Xml numbers;
      for (std::size_t value : entry.label) numbers += element("number", value);
      symbols.push_back(
          element("labeledSymbol", writer_.symbol(entry.symbol) + element("numberLabel", numbers)));
    }
    const Writer next = writer_.renamed(labelled.signature, symbols);
    const Xml below = element(tag(), removal(next, labelled.rules.all(), its_removal, done()));
    const Xml labelling =
        element("semlab", quasi_model(writer_, step) + lists(next, labelled.rules) + below);
    return split(pick(system_.rules.all(), step.removed), element(tag(), labelling), rest(writer_));
  }

  Xml operator()(const steps::Reversal& /*step*/) const {
    return element("stringReversal", lists(writer_, result().rules) + rest(writer_));
  }

  /// In CPF the rules are put into their contexts first, and labelled by a second step.
  Xml operator()(const steps::RootLabelling& /*step*/) const {
    const auto [labelled, letters] = label_roots(system_, Stop());
    std::vector<Xml> symbols;
    std::vector<Xml> unlabelled;
    Listed contexts;
    for (const auto& [letter, label] : letters) {
      symbols.push_back(element(
          "labeledSymbol", writer_.symbol(letter) + element("symbolLabel", writer_.symbol(label))));
      unlabelled.push_back(writer_.symbol(letter));
      contexts.insert(element("funContext", writer_.symbol(letter) + element("before") +
                                                element("box") + element("after")));
    }
    Xml flat;
    for (const Xml& context : contexts) flat += context;
    const Writer next = writer_.renamed(labelled.signature, symbols);
    const Xml labelling = element("semlab", element("model", element("rootLabeling")) +
                                                lists(next, labelled.rules) + rest(next));
    return element("flatContextClosure",
                   element("flatContexts", flat) +
                       lists(writer_.renamed(labelled.signature, unlabelled), labelled.rules) +
                       element(tag(), labelling));
  }

  /// The new system begins with a rule @(fₖ(xs), y) → fₖ₊₁(xs, y) for each new symbol. Each old
  /// rule then follows, with its η-expansions.
  Xml operator()(const steps::Uncurrying& step) const {
    const System& uncurried = result();
    const Symbol old = system_.signature->size();
    std::vector<Xml> added;
    for (Symbol f = old; f < uncurried.signature->size(); ++f)
      added.push_back(Writer::name((*uncurried.signature)[f].name));
    const Writer next = writer_.extended(uncurried.signature, added);
    const std::vector<Rule> joining = pick(uncurried.rules.all(), all_indices(added.size()));
    const auto with_one_more = longer_symbols(system_, uncurried);
    Xml entries;
    for (Symbol f = 0; f < old; ++f) {
      Xml series;
      for (Symbol g = f; with_one_more.contains(g);) series += next.symbol(g = with_one_more.at(g));
      if (!series.empty())
        entries +=
            element("uncurriedSymbolEntry", next.symbol_with_arity(f) + next.symbol(f) + series);
    }
    Listed expansions;
    std::size_t index = added.size();
    for (Rule rule : system_.rules) {
      while (with_one_more.contains(uncurried.rules[index++].lhs.symbol())) {
        const Term extra = Term::variable(rule.variable_bound());
        rule.lhs = Term::apply(step.application, {rule.lhs, extra});
        rule.rhs = Term::apply(step.application, {rule.rhs, extra});
        expansions.insert(writer_.rule(rule));
      }
    }
    const Xml information =
        writer_.symbol(step.application) + element("uncurriedSymbols", entries) +
        rule_list("uncurryRules", next.rules(joining)) + rule_list("etaRules", expansions);
    return element("uncurry", element("uncurryInformation", information) +
                                  lists(next, uncurried.rules) + rest(next));
  }

 private:
  bool is_ac() const { return system_.rules.has(Role::axiom); }
  /// Version 2 has proofs of their own for relative termination.
  bool is_relative() const { return writer_.is_old() && system_.rules.has(Role::weak); }
  const char* tag() const {
    return is_ac() ? "acTerminationProof"
                   : (is_relative() ? "relativeTerminationProof" : "trsTerminationProof");
  }
  Xml no_rules() const { return element(is_ac() ? "acRIsEmpty" : "rIsEmpty"); }
  Xml done() const { return element(tag(), no_rules()); }
  const System& result() const { return std::get<System>(proof_.subproofs[0].question); }

  Xml lists(const Writer& writer, const RuleSet& rules) const {
    if (!is_relative()) return rule_list("trs", writer.rules(rules.all()));
    return rule_list("trs", writer.rules(rules, Role::strict)) +
           rule_list("trs", writer.rules(rules, Role::weak));
  }

  Xml removal(const Writer& writer, const std::vector<Rule>& rules, const steps::RuleRemoval& step,
              const Xml& then) const {
    const Xml order = reduction_pair(writer, step.order, pick(rules, step.removed));
    const Xml change =
        writer.is_old() && !is_ac()
            ? lists(writer, RuleSet(pick(rules, complement(step.removed, rules.size()))))
            : rule_list("trs", writer.rules(pick(rules, step.removed)));
    return element(is_ac() ? "acRuleRemoval" : "ruleRemoval", order + change + then);
  }

  /// These rules terminate relative to all others, and `then` goes on without them.
  Xml split(const std::vector<Rule>& rules, const Xml& why, const Xml& then) const {
    return element("split", rule_list("trs", writer_.rules(rules)) + why + then);
  }

  Xml rest(const Writer& writer) const {
    if (proof_.subproofs.empty()) return done();
    const SystemProof below(writer, proof_.subproofs[0]);
    return is_relative() && !below.is_relative()
               ? element(tag(), element("sIsEmpty", below.whole()))
               : below.whole();
  }

  const Writer& writer_;
  const CheckedProof& proof_;
  const System& system_;
};

}  // namespace

Xml termination_proof(const Writer& writer, const CheckedProof& proof) {
  return SystemProof(writer, proof).whole();
}

}  // namespace artesian::cpf
