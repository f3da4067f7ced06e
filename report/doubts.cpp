// A MAYBE in the user's own rules. Each pair and each call that is left has the line of the rule
// that it comes from. Where nothing has come that far, the doubt is about all unguarded recursion.
#include <set>

#include "report/gist.hpp"
#include "report/narrator.hpp"
#include "semantics/choices.hpp"
#include "semantics/properness.hpp"

namespace artesian {
namespace {

void add_open_lines(const CheckedProof& attempt, std::set<std::uint32_t>& lines) {
  for (const CheckedProof& part : attempt.subproofs) add_open_lines(part, lines);
  const auto* pairs = std::get_if<PairProblem>(&attempt.question);
  const auto* runs = std::get_if<IntegerProblem>(&attempt.question);
  if (attempt.step || (pairs == nullptr && runs == nullptr)) return;
  for (const Rule& call : pairs != nullptr ? pairs->pairs : runs->calls)
    lines.insert(call.span.line);
}

/// A recursive call is harmless if only codata constructors stand above it.
bool has_unguarded_recursion(const Specification& specification, const Indices& group,
                             const Rule& rule) {
  const Signature& signature = *specification.signature;
  const auto recurses = [&](const Term& t) {
    return !t.is_variable() && group[t.symbol()] == group[rule.lhs.symbol()];
  };
  const auto reads_recursion = [&](const Term& t) {
    return signature.is_call(t) && std::ranges::any_of(t.args(), [&](const Term& inner) {
             return any_subterm(inner, recurses);
           });
  };
  const bool produces = specification.is_codata_rule(rule) && signature.is_constructed(rule.rhs);
  return produces ? any_subterm(rule.rhs, reads_recursion) : any_subterm(rule.rhs, recurses);
}

}  // namespace

std::vector<Block> doubts_about(const Specification& specification, const CheckedProof& attempt) {
  constexpr std::size_t most_odd_rules = 5;
  const Signature& signature = *specification.signature;
  const Writer writer(signature);
  std::set<std::uint32_t> lines;
  add_open_lines(attempt, lines);
  const Indices group = component_numbers(call_graph(specification));
  const auto is_open = [&](const Rule& rule) {
    return rule.span.line > 0 && lines.contains(rule.span.line);
  };
  const auto is_suspect = [&](const Rule& rule) {
    return has_unguarded_recursion(specification, group, rule);
  };
  const bool is_sharp = std::ranges::any_of(specification.rules, is_open);
  std::vector<Rule> doubtful = specification.rules.all();
  std::erase_if(doubtful,
                [&](const Rule& rule) { return is_sharp ? !is_open(rule) : !is_suspect(rule); });
  // Pairs lead through harmless rules too.
  if (std::ranges::any_of(doubtful, is_suspect)) std::erase_if(doubtful, std::not_fn(is_suspect));
  std::vector<Entry> odd;
  for (const Rule& rule : specification.rules) {
    if (is_plain(signature, rule) || odd.size() == most_odd_rules) continue;
    odd.emplace_back(writer.entry(rule)).note =
        is_linear(rule.lhs) ? "a function in a pattern" : "a repeated variable";
  }
  std::vector<Block> blocks;
  if (!doubtful.empty()) {
    blocks.push_back(
        {is_sharp ? "It was not shown that the calls in these rules come to an end, or to a result:"
                  : "It was not shown that the recursion in these rules keeps producing:",
         writer.entries(doubtful)});
  }
  if (!odd.empty()) {
    blocks.push_back(
        {"These rules can tell a term from its value, which keeps specialization, finite lists and "
         "the "
         "abstractions away from what they see, and may stop counting:",
         std::move(odd)});
  }
  return blocks;
}

}  // namespace artesian
