// Replays the certificate of a dry run, and looks among the reducts of its last term for the
// constructor or the value that is said never to come.
#include <algorithm>
#include <nlohmann/json.hpp>

#include "tests/random/fair_run.hpp"
#include "tests/random/integers.hpp"
#include "tests/random/oracles.hpp"

namespace naive {
namespace {

using Json = nlohmann::json;

/// The symbols by their numbers in a certificate, for the order in which `text` declares them.
std::vector<std::string> numbered_symbols(const Problem& problem) {
  std::vector<std::string> names;
  if (problem.has_integers()) {
    names = {"literal", "any", "+", "-", "*", "div", "mod"};
    names.resize(16, "condition");
  }
  std::set<std::pair<std::string, std::string>> constructors;
  for (const auto& [name, symbol] : problem.symbols) {
    if (symbol.constructor) constructors.emplace(symbol.sort, name);
  }
  for (const auto& constructor : constructors) names.push_back(constructor.second);
  for (const auto& [name, symbol] : problem.symbols) {
    if (!symbol.constructor) names.push_back(name);
  }
  return names;
}

Tree tree_of(const Json& term, const std::vector<std::string>& names) {
  Tree tree{names.at(term.at(0).get<std::size_t>())};
  if (tree.name == "literal") return {term.at(1).get<std::string>()};
  for (std::size_t i = 1; i < term.size(); ++i) tree.children.push_back(tree_of(term[i], names));
  return tree;
}

/// False if one of the steps does not apply.
bool make_steps(const Problem& problem, const Json& steps, Tree& term) {
  for (const Json& step : steps) {
    const auto path = step.at("position").get<Path>();
    const Tree& redex = at(term, path);
    const std::optional<Tree> reduct =
        redex.name == "any" ? tree_of(step.at("extras").at(0), {"literal"})
                            : problem.rules.at(step.at("rule").get<std::size_t>()).apply(redex);
    if (!reduct) return false;
    term = folded(replace(term, path, *reduct));
  }
  return true;
}

Problem with_fewer_choices(const Problem& problem, const Json& witness) {
  Problem narrow = problem;
  narrow.rules.clear();
  const auto avoided = witness.at("avoided").get<std::set<std::size_t>>();
  for (std::size_t i = 0; i < problem.rules.size(); ++i) {
    if (!avoided.contains(i)) narrow.rules.push_back(problem.rules[i]);
  }
  if (witness.contains("any")) narrow.choices = {tree_of(witness.at("any"), {"literal"})};
  return narrow;
}

/// A constructor for codata; for data, a normal form without codata functions.
bool is_result(const Problem& problem, const Tree& term) {
  if (problem.is_codata(term)) return !problem.is_call(term);
  const std::vector<Path> paths = paths_of(term);
  return std::none_of(paths.begin(), paths.end(), [&](const Path& path) {
    const Tree& part = at(term, path);
    return problem.is_call(part) &&
           (problem.is_codata(part) || !problem.root_reducts(part).empty());
  });
}

/// Breadth first, with steps at all positions.
std::string search_reducts(const Problem& problem, const Problem& narrow, const Tree& last) {
  std::vector<Tree> terms{last};
  std::set<std::string> seen{last.text()};
  for (std::size_t done = 0; done < std::min<std::size_t>(terms.size(), 60); ++done) {
    const Tree term = terms[done];
    if (is_result(problem, term)) return last.text() + " reaches " + term.text();
    if (term.size() > 60) continue;
    for (const Path& path : paths_of(term)) {
      const Tree& part = at(term, path);
      const std::vector<Tree> reducts = narrow.root_reducts(part);
      if (reducts.empty() && !problem.root_reducts(part).empty())
        return "only an avoided rule applies to " + part.text();
      for (const Tree& reduct : reducts) {
        Tree next = folded(replace(term, path, reduct));
        if (seen.insert(next.text()).second) terms.push_back(std::move(next));
      }
    }
  }
  return "";
}

}  // namespace

std::string replay_dry_run(const Problem& specification, const std::string& kind,
                           const std::string& certificate, Random& random) {
  const Json step = Json::parse(certificate).at("steps").at(0);
  if (step.at("technique") != "dry-run") return "the dry run is not about the problem itself";
  const Json& witness = step.at("witness");
  Tree term = folded(tree_of(witness.at("start"), numbered_symbols(specification)));
  if (!specification.asks_about(term)) return term.text() + " is no start term";
  for (const Json& leg : witness.at("approach")) {
    if (!make_steps(specification, leg.at("steps"), term)) return "the witness has a wrong step";
    if (specification.is_call(term)) return "a leg of the witness ends in " + term.text();
    term = Tree(term.children.at(leg.at("argument").get<std::size_t>()));
  }
  if (!make_steps(specification, witness.at("last_steps"), term))
    return "the witness has a wrong step";
  if (specification.is_codata(term) != (kind == "dry")) return term.text() + " is not " + kind;
  const Problem narrow = with_fewer_choices(specification, witness);
  for (int run = 0; run < 4; ++run) {
    FairRun fair(narrow, random);
    if (fair.explore(term, 0) == Run::produces) return term.text() + " does produce";
    if (!fair.has_chosen()) break;
  }
  return search_reducts(specification, narrow, term);
}

}  // namespace naive
