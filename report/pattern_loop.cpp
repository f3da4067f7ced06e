// A pattern loop in words. A tower is written as its context with the counter as an exponent.
#include "checker/termination/towers.hpp"
#include "report/narrator.hpp"

namespace artesian {
namespace {

constexpr std::string_view counter_names = "nmkjihgfedcba";

std::string counter_name(std::size_t j) {
  return j < counter_names.size() ? std::string(1, counter_names[j]) : fmt::format("n{}", j);
}

std::string exponent_text(const steps::Exponent& exponent) {
  std::vector<std::string> parts;
  for (std::size_t k = 1; k < exponent.size(); ++k) {
    if (exponent[k] > 0)
      parts.push_back((exponent[k] > 1 ? std::to_string(exponent[k]) : "") + counter_name(k - 1));
  }
  if (exponent[0] > 0 || parts.empty()) parts.push_back(std::to_string(exponent[0]));
  return join(parts, " + ");
}

Signature with_named_towers(const Towers& towers, Symbol first) {
  Signature signature = towers.signature();
  const Symbol hole = signature.add({"□"});
  for (Symbol f = first; f < hole; ++f) {
    const Term tower = Term::generic(f, 1);
    const Term& context = towers.contexts()[towers.context_of(tower)];
    const std::string name =
        context.size() == 2
            ? signature[context.symbol()].name
            : "[" + Writer(signature).text(Substitution({Term::apply(hole)})(context)) + "]";
    signature.symbols[f].name = name + "^" + counter_name(towers.counter_of(tower));
  }
  return signature;
}

}  // namespace

void tell_pattern_loop(const System& system, const steps::PatternLoop& step, const Telling& out) {
  out.section.title = "Pattern loop";
  const Towers towers(*system.signature, step.contexts, step.counters);
  const Signature signature = with_named_towers(towers, system.signature->size());
  const Writer writer(signature);
  const Term start = towers.instantiate(step.start, std::vector(step.counters, towers.number(0)));
  Counterexample& example = out.counterexample.emplace(
      Counterexample{.kind = "pattern", .term = writer.text(start), .start = start});
  out.say("Here c^n(t) stands for n copies of c around t, for any natural number n.");
  std::vector<Entry> lemmas;
  for (const steps::PatternLemma& lemma : step.lemmas) {
    lemmas.push_back(writer.entry({lemma.lhs, lemma.rhs}, " ->* "));
    lemmas.back().note =
        fmt::format("lemma {}, by induction on {}", lemmas.size(), counter_name(lemma.counter));
  }
  if (!lemmas.empty()) out.say("These reductions exist:", std::move(lemmas));
  Term term = towers.normal(step.start);
  example.cycle.push_back(writer.entry(term));
  for (const steps::PatternStep& move : step.steps) {
    term = towers.after(term, move, system.rules, step.lemmas);
    example.cycle.push_back(writer.entry(term));
    example.cycle.back().note = move.counters
                                    ? fmt::format("by lemma {}", move.rule + 1)
                                    : "by " + writer.entry(system.rules[move.rule]).text();
  }
  out.say("So does this one:", example.cycle).is_reduction = true;
  std::vector<std::string> changes;
  for (std::size_t j = 0; j < step.counters; ++j) {
    const auto has_counter = [&](const Term& t) {
      return towers.is_tower(t) && towers.counter_of(t) == j;
    };
    if (any_subterm(step.start, has_counter))
      changes.push_back(exponent_text(step.next[j]) + " for " + counter_name(j));
  }
  out.say(fmt::format("The last term has the first at {}{}{}. So {} does not terminate.",
                      position_text(step.hole), changes.empty() ? "" : ", with ",
                      join(changes, " and "), example.term));
}

}  // namespace artesian
