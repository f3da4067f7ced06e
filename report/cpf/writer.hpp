// The parts that all of CPF is made of. CeTA compares rules with the names of their variables, and
// keeps them in sets. So a rule of the system has the names that the user gave, a pair has numbered
// ones, and lists are compared as text.
#pragma once

#include <set>

#include "checker/cpf/forms.hpp"
#include "report/cpf/cpf.hpp"

namespace artesian::cpf {

using Xml = std::string;
using Listed = std::set<Xml>;

Xml element(std::string_view tag, const Xml& content = {});
Xml element(std::string_view tag, std::size_t number);
/// Each of them, counted from 1.
Xml positions(const Indices& indices);
Xml rule_list(std::string_view tag, const Listed& rules);
Listed operator-(const Listed& all, const Listed& some);

/// Writes over one signature.
class Writer {
 public:
  Writer(Version version, SignaturePointer signature);
  /// For a signature that begins with this one's symbols, or that gives all its own.
  Writer extended(SignaturePointer signature, const std::vector<Xml>& added) const;
  Writer renamed(SignaturePointer signature, std::vector<Xml> symbols) const;

  bool is_old() const { return version_ == Version::two; }
  /// In version 2 only, the content stands within this element.
  Xml in_old(std::string_view tag, const Xml& content) const {
    return is_old() ? element(tag, content) : content;
  }
  const Signature& signature() const { return *signature_; }
  static Xml name(std::string_view text);
  const Xml& symbol(Symbol f) const { return symbols_[f]; }
  Xml symbol_with_arity(Symbol f) const;

  Xml term(const Term& term) const;
  Xml rule(const Rule& rule) const;
  Xml pair(const Rule& pair) const { return rule({pair.lhs, pair.rhs}); }
  Listed rules(const std::vector<Rule>& rules) const;
  Listed rules(const RuleSet& rules, Role role) const;
  /// Version 2 lists what is left of them, and version 3 what is taken away.
  Xml change(std::string_view tag, const Listed& before, const Listed& after) const {
    return rule_list(tag, is_old() ? after : before - after);
  }
  Xml step(const Position& position, const Rule& rule, const Term& result) const;

 private:
  void write(const Term& term, const std::vector<std::string>& variables, Xml& out) const;

  Version version_;
  SignaturePointer signature_;
  std::vector<Xml> symbols_;
};

/// `strict` are the rules or pairs that must decrease.
Xml reduction_pair(const Writer& writer, const Interpretation& order,
                   const std::vector<Rule>& strict);
Xml reduction_pair(const Writer& writer, const PathOrder& order);
Xml quasi_model(const Writer& writer, const steps::SemanticLabelling& step);
Xml termination_proof(const Writer& writer, const CheckedProof& proof);
/// From the step that makes the pairs of a system.
Xml dependency_pairs_proof(const Writer& writer, const CheckedProof& proof);
Xml ac_pairs_proof(const Writer& writer, const CheckedProof& proof);
Xml nontermination_proof(const Writer& writer, const CheckedProof& proof);

/// Calls the overload for the step. One that CPF has, and that lacks its overload, does not
/// compile.
template <class Problem, class Visitor>
Xml visit_step(const Visitor& visitor, const Step& step) {
  return std::visit(
      [&]<class Witness>(const Witness& witness) -> Xml {
        if constexpr (has_step<Witness> && IsAbout<Witness, Problem>) {
          return visitor(witness);
        } else {
          ARTESIAN_UNREACHABLE();
        }
      },
      step);
}

}  // namespace artesian::cpf
