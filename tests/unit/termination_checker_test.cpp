// Attacks on the checker's termination steps. Where it can be done, the broken witness would prove
// a system that loops.
#include "checker/termination/pair_refinement.hpp"
#include "frontend/ari/ari.hpp"
#include "tests/support/support.hpp"

namespace artesian::test {
namespace {

const char* const toyama = "f(a, b, x) -> f(x, x, x)  g(x, y) -> x  g(x, y) -> y";

steps::ReductionPair pair_order(const PairProblem& problem, const Strings& meanings, Indices usable,
                                Indices removed, bool arctic = false) {
  return {interpretation(problem, meanings, arctic), std::move(usable), std::move(removed)};
}

steps::PairRefinement refinement(const PairProblem& problem, steps::Refinement kind,
                                 const steps::PairPosition& target) {
  const Stop stop;
  Estimate estimate(problem, stop);
  return {kind, {target}, refine_pair(estimate, kind, target, stop).pairs};
}

PairProblem not_minimal(PairProblem problem) {
  problem.minimal = false;
  return problem;
}

}  // namespace

TEST_CASE("attack: rule removal") {
  const System system = trs("f(x) -> x  g(a) -> g(f(a))");
  const auto removal = [&](const Strings& meanings, const Indices& removed) {
    return steps::RuleRemoval{interpretation(system, meanings), removed};
  };
  CHECK_REJECTED("rules are left", system, steps::NoRules{});
  CHECK_REJECTED("does not decrease", system, removal({"f: x1 + 1", "g: x1", "a: 0"}, {0}));
  CHECK_REJECTED("does not decrease strictly", system, removal({"f: x1", "g: x1", "a: 0"}, {0}));
  CHECK_REJECTED("not strictly monotone", system, removal({"f: x1 + 1", "g: 0", "a: 0"}, {0}));
  CHECK_REJECTED("not strictly monotone", system, removal({"f: x1 + 1", "g: x1 | 5", "a: 0"}, {0}));
  CHECK_REJECTED("not strictly monotone", system,
                 removal({"f: x1 + 1", "g: x1 + -5", "a: 0"}, {0}));
  CHECK_REJECTED("not strictly monotone", system, removal({"f: x1", "g: 1/2*x1", "a: 0"}, {}));
  CHECK_REJECTED("not positive", system, removal({"f: x1 + 1", "g: -1*x1 + 9", "a: 0"}, {0}));
  CHECK_REJECTED("a is not interpreted", system, removal({"f: x1", "g: x1"}, {}));
  CHECK_REJECTED("rule 2 does not exist", system, removal({"f: x1", "g: x1", "a: 0"}, {2}));
  const System frozen = trs("f(x) -> x  g(a) -> g(f(a))", "(g)");
  CHECK_ACCEPTED(frozen,
                 steps::RuleRemoval{interpretation(frozen, {"f: x1 + 1", "g: 0", "a: 0"}), {0}});
  CHECK_REJECTED("not cover the outermost strategy", outermost("f(x) -> x"),
                 steps::RuleRemoval{{1, false, {{0, {{{{1}, {1, {0}}}}}}}}, {0}});
}

TEST_CASE("attack: dependency pairs and their graph") {
  const System system = trs("zeros -> cons(zeros)  len(cons(x)) -> len(x)", "(cons)");
  const PairProblem problem = pairs_of(system);
  CHECK_ACCEPTED(system, steps::DependencyPairs{problem.pairs});
  for (std::size_t i = 0; i < problem.pairs.size(); ++i) {
    CHECK_REJECTED(
        "is missing", system,
        steps::DependencyPairs{pick(problem.pairs, complement({i}, problem.pairs.size()))});
  }
  CHECK_REJECTED("variable as its left side", trs("x -> a"), steps::DependencyPairs{});
  CHECK_REJECTED("does not apply", problem, steps::DependencyPairs{});
  const PairProblem ring = pairs_of(trs("f(x) -> g(x)  g(x) -> f(x)"));
  CHECK_ACCEPTED(ring, steps::DependencyGraph{{{0, 1}}});
  CHECK_REJECTED("lies on a cycle", ring, steps::DependencyGraph{{{0}, {1}}});
  CHECK_REJECTED("lies on a cycle", ring, steps::DependencyGraph{{{0}}});
  CHECK_REJECTED("lies on a cycle", pairs_of(trs(toyama)), steps::DependencyGraph{});
}

TEST_CASE("attack: listed pairs may have any order and names, but must cover the derived ones") {
  const System system = trs("f(s(x), y) -> g(y, x)  g(x, y) -> f(x, y)");
  const PairProblem derived = pairs_of(system);
  const auto pair = [&](const char* lhs, const char* rhs) {
    return Rule{term(derived, lhs), term(derived, rhs)};
  };
  const std::vector<Rule> cover{pair("g#(z, x)", "f#(z, x)"), pair("f#(x, x)", "f#(x, x)"),
                                derived.pairs[0]};
  const auto listed = after<PairProblem>(system, steps::DependencyPairs{cover});
  CHECK(show(listed, listed.pairs) ==
        Strings{"g#(x, y) -> f#(x, y)", "f#(x, x) -> f#(x, x)", "f#(s(x), y) -> g#(y, x)"});
  CHECK(listed.pairs[0].span.line == 1);
  CHECK_REJECTED("is missing", system,
                 steps::DependencyPairs{{derived.pairs[0], pair("g#(x, x)", "f#(x, x)")}});
  // The other steps count on roots that no rule rewrites, and that stand nowhere else.
  for (const Rule& bad : {pair("f(x, y)", "f#(x, y)"), pair("f#(x, y)", "x"),
                          pair("f#(g#(x, y), y)", "f#(x, y)"), pair("f#(x)", "f#(x, x)"), Rule()}) {
    CHECK_REJECTED("malformed", system,
                   steps::DependencyPairs{{derived.pairs[0], derived.pairs[1], bad}});
  }

  const PairProblem choice = pairs_of(trs("f(a) -> f(b)  b -> c  b -> a"));
  steps::PairRefinement narrowed = refinement(choice, steps::Refinement::narrowing, {0, {0}});
  std::ranges::reverse(narrowed.replacements);
  CHECK(show(choice, after<PairProblem>(choice, narrowed).pairs) ==
        Strings{"f#(a) -> b#", "f#(a) -> f#(a)", "f#(a) -> f#(c)"});
  narrowed.replacements.push_back({term(choice, "f#(a)"), term(choice, "b")});
  CHECK_REJECTED("malformed", choice, narrowed);
}

TEST_CASE("attack: subterms") {
  const char* const rules = "f(c(x)) -> f(x)  a -> c(a)";
  const PairProblem frozen = pairs_of(trs(rules, "(c)"));
  const PairProblem looping = frozen.with({frozen.pairs[0]});
  CHECK_REJECTED("active subterm", looping,
                 steps::SubtermCriterion{{{symbol(looping, "f#"), 0}}, {0}});
  CHECK_REJECTED("makes no argument smaller", looping, steps::SizeChange{});
  const PairProblem all = pairs_of(trs(rules));
  const PairProblem active = all.with({all.pairs[0]});
  const steps::SubtermCriterion first{{{symbol(active, "f#"), 0}}, {0}};
  CHECK_ACCEPTED(active, first);
  CHECK_REJECTED("minimal", not_minimal(active), first);
  CHECK_REJECTED("minimal", not_minimal(active), steps::SizeChange{});
  const PairProblem level = pairs_of(trs("f(x) -> f(x)"));
  CHECK_REJECTED("proper subterm", level, steps::SubtermCriterion{{{symbol(level, "f#"), 0}}, {0}});
  CHECK_REJECTED("does not exist", level, steps::SubtermCriterion{{{symbol(level, "f#"), 1}}, {0}});
  CHECK_REJECTED("makes no argument smaller",
                 pairs_of(trs("f(s(x), y) -> f(x, s(y))  f(x, s(y)) -> f(s(x), y)")),
                 steps::SizeChange{});
}

TEST_CASE("attack: reduction pairs and usable rules") {
  const PairProblem all = pairs_of(trs("f(a) -> f(b)  b -> a"));
  const PairProblem problem = all.with({all.pairs[0]});
  const Strings falling{"f#: x1", "a: 1", "b: 0"};
  CHECK_REJECTED("is usable but not listed", problem, pair_order(problem, falling, {}, {0}));
  CHECK_REJECTED("b -> a (line 1) does not decrease", problem,
                 pair_order(problem, falling, {1}, {0}));
  CHECK_REJECTED("does not decrease strictly", problem,
                 pair_order(problem, {"f#: x1", "a: 1", "b: 1"}, {1}, {0}));
  CHECK_REJECTED("listed twice", problem,
                 pair_order(problem, {"f#: x1", "a: 1", "b: 1"}, {1, 1}, {}));

  // The ordinary usable rules are empty here, but b wakes and turns into c(b).
  const PairProblem waking = pairs_of(trs("f(c(x)) -> f(x)  b -> c(b)", "(c)"));
  const PairProblem reader = waking.with({waking.pairs[0]});
  CHECK_REJECTED("wakes a frozen variable", reader,
                 pair_order(reader, {"f#: x1", "c: x1 + 1"}, {}, {0}));
  const PairProblem plain = pairs_of(trs("f(c(x)) -> f(x)"));
  CHECK_ACCEPTED(plain, pair_order(plain, {"f#: x1", "c: x1 + 1"}, {}, {0}));
  CHECK_REJECTED("minimal or innermost", not_minimal(plain),
                 pair_order(plain, {"f#: x1", "c: x1 + 1"}, {}, {0}));
  CHECK_REJECTED("inside a product", plain, pair_order(plain, {"f#: x1*x1", "c: x1 + -1"}, {}, {}));
  CHECK_REJECTED("may be negative", plain,
                 pair_order(plain, {"f#: x1 + -1", "c: x1 + 1"}, {}, {0}, true));
  CHECK_REJECTED("one variable plus a constant", plain,
                 pair_order(plain, {"f#: 2*x1", "c: x1 + 1"}, {}, {0}, true));
  CHECK_REJECTED("does not decrease", plain,
                 pair_order(plain, {"f#: x1 | x2 ; ", "c: x1 + 1 ; 0"}, {}, {0}, true));
}

TEST_CASE("attack: monotone reduction pairs") {
  const PairProblem all = pairs_of(trs("f(a) -> f(b)  b -> a"));
  const PairProblem problem = all.with({all.pairs[0]});
  CHECK_REJECTED(
      "not strictly monotone", problem,
      steps::MonotonePair{interpretation(problem, {"f#: 0", "a: 0", "b: 1"}), {1}, {}, {1}});
  CHECK_REJECTED(
      "does not decrease strictly", problem,
      steps::MonotonePair{interpretation(problem, {"f#: x1", "a: 0", "b: 0"}), {1}, {}, {1}});
  CHECK_REJECTED(
      "usable but not listed", problem,
      steps::MonotonePair{interpretation(problem, {"f#: x1", "a: 0", "b: 0"}), {}, {}, {}});
}

TEST_CASE("attack: path orders") {
  const PairProblem problem = pairs_of(trs("f(g(x)) -> f(h(x))"));
  const auto order = [&](const Strings& weights, std::size_t g,
                         const std::optional<std::size_t>& collapse = {}) {
    const std::vector<PathSymbol> symbols{{symbol(problem, "f#"), 0, {0}},
                                          {symbol(problem, "g"), g, {0}},
                                          {symbol(problem, "h"), 1, {0}, collapse}};
    return steps::PathOrderPair{{interpretation(problem, weights), symbols}, {}, {0}};
  };
  CHECK_ACCEPTED(problem, order({"f#: x1", "g: x1", "h: x1"}, 2));
  CHECK_REJECTED("does not decrease strictly", problem, order({"f#: x1", "g: x1", "h: x1"}, 1));
  CHECK_REJECTED("does not decrease", problem, order({"f#: x1", "g: x1", "h: x1"}, 0));
  CHECK_REJECTED("does not decrease", problem, order({"f#: x1", "g: x1", "h: x1 + 1"}, 2));
  CHECK_REJECTED("weigh less", problem, order({"f#: x1", "g: x1", "h: 0"}, 2));
  CHECK_REJECTED("weigh more", problem, order({"f#: x1", "g: x1", "h: x1 + 1"}, 2, 0));
}

TEST_CASE("attack: guarded interpretations") {
  const PairProblem all = pairs_of(trs("f(a) -> f(b)  b -> a"));
  const PairProblem problem = all.with({all.pairs[0]});
  const auto order = [&](const GuardedMeaning& root) {
    return steps::GuardedPair{{{root,
                                {symbol(problem, "f"), {}, {}, {}, 0},
                                {symbol(problem, "a"), {}, {}, {}, 0},
                                {symbol(problem, "b")}}},
                              {0}};
  };
  CHECK_REJECTED("active argument to be finite", problem,
                 order({symbol(problem, "f#"), {}, {0}, {}, 1}));
  CHECK_REJECTED("does not decrease strictly", problem, order({symbol(problem, "f#")}));
  CHECK_REJECTED("does not decrease", problem, order({symbol(problem, "f#"), {}, {}, {0}, 0}));
}

TEST_CASE("attack: innermost chains") {
  CHECK_REJECTED("does not join", pairs_of(trs(toyama)), steps::InnermostSwitch{});
  CHECK_REJECTED("is overlapped", pairs_of(trs("f(a) -> f(a)  a -> b  f(b) -> b")),
                 steps::InnermostSwitch{});
  CHECK_REJECTED("frozen", pairs_of(trs("f(x) -> f(c(x))", "(c)")), steps::InnermostSwitch{});
  const PairProblem problem = pairs_of(trs("f(a) -> f(b)  b -> a"));
  CHECK_REJECTED("minimal", not_minimal(problem), steps::InnermostSwitch{});
  CHECK_REJECTED("not cover the full strategy", problem, steps::UsableRules{{1}});
  const auto innermost = after<PairProblem>(problem, steps::InnermostSwitch{});
  CHECK_ACCEPTED(innermost, steps::UsableRules{{1}});
  CHECK_REJECTED("usable but not listed", innermost, steps::UsableRules{{0}});
}

TEST_CASE("attack: refinements") {
  using enum steps::Refinement;
  const PairProblem choice = pairs_of(trs("f(a) -> f(b)  b -> c  b -> a"));
  steps::PairRefinement narrowed = refinement(choice, narrowing, {0, {0}});
  CHECK(show(choice, narrowed.replacements) == Strings{"f#(a) -> f#(c)", "f#(a) -> f#(a)"});
  CHECK_ACCEPTED(choice, narrowed);
  narrowed.replacements.pop_back();
  CHECK_REJECTED("is missing", choice, narrowed);
  CHECK_REJECTED("not in an innermost chain", choice, refinement(choice, rewriting, {0, {0}}));
  CHECK_REJECTED("may be rewritten", choice, refinement(choice, composition, {0}));
  CHECK_REJECTED("is missing", choice, steps::PairRefinement{instantiation, {{0}}, {}});
  CHECK_REJECTED("is missing", choice, steps::PairRefinement{forward_instantiation, {{0}}, {}});
  CHECK_REJECTED("no such active position", choice,
                 steps::PairRefinement{narrowing, {{0, {3}}}, {}});
  PairProblem innermost = choice;
  innermost.innermost = choice.rules;
  CHECK_REJECTED("overlap", innermost, refinement(innermost, rewriting, {0, {0}}));
  CHECK_REJECTED("repeated or frozen", pairs_of(trs(toyama)),
                 steps::PairRefinement{narrowing, {{0}}, {}});
  CHECK_REJECTED("without a step", pairs_of(trs("f(x) -> f(x)")),
                 steps::PairRefinement{narrowing, {{0}}, {}});
  CHECK_REJECTED("rewritten above", pairs_of(trs("f(a) -> f(g(b))  g(x) -> a")),
                 steps::PairRefinement{narrowing, {{0, {0, 0}}}, {}});
  // The step in x cannot be made before the pair, where x is frozen.
  const PairProblem frozen = pairs_of(trs("f(x) -> g(x)  g(a) -> f(b)  b -> a", "(f)"));
  CHECK_REJECTED("repeated or frozen", frozen.with({frozen.pairs[0]}),
                 steps::PairRefinement{narrowing, {{0}}, {}});
}

TEST_CASE("attack: frozen arguments") {
  const PairProblem problem = pairs_of(trs("a -> f(a)  f(x) -> x", "(f)"));
  const Argument first{symbol(problem, "f#"), 0};
  CHECK_REJECTED("may not terminate", problem, steps::TerminatingArguments{{first}});
  const PairProblem circular = pairs_of(trs("f(x) -> f(x)", "(f)"));
  CHECK_REJECTED("may not terminate", circular,
                 steps::TerminatingArguments{{{symbol(circular, "f#"), 0}}, true});
  CHECK_REJECTED("minimal", not_minimal(problem), steps::TerminatingArguments{});
  CHECK_ACCEPTED(problem, steps::Flattening{{term(problem, "f#(x)")}});
  CHECK_REJECTED("instance of no pattern", problem, steps::Flattening{{term(problem, "f#(a)")}});
  CHECK_REJECTED("common instance", problem,
                 steps::Flattening{{term(problem, "f#(a)"), term(problem, "f#(x)")}});
  const PairProblem active = pairs_of(trs("f(a) -> f(b)  b -> a"));
  CHECK_REJECTED("active argument", active,
                 steps::Flattening{{term(active, "f#(a)"), term(active, "f#(b)")}});
}

TEST_CASE("attack: transformations of a system") {
  CHECK_REJECTED("applies a variable", trs("@(x, a) -> @(f, a)"), steps::Uncurrying{0});
  CHECK_REJECTED("not cover frozen arguments", trs("@(f, a) -> a", "(@ 1)"), steps::Uncurrying{0});
  CHECK_REJECTED("not binary", trs("f(x) -> x"), steps::Uncurrying{0});
  // Without the η-expansion of the first rule, the result would terminate.
  CHECK(answer(after<System>(trs("@(id, x) -> x  g -> f  @(f, a) -> @(g, a)"),
                             steps::Uncurrying{0})) == Answer::no);
  CHECK_REJECTED("not cover the full strategy", trs("a -> f(a)  f(x) -> b"),
                 steps::RedexLabelling{});
  CHECK_REJECTED("extra variable", outermost("x -> a"), steps::RedexLabelling{});
  CHECK(after<System>(outermost("a -> b"), steps::AnyStrategy{}).rules.size() == 1);
  CHECK_REJECTED("does not apply", spec("a -> 0 : a"), steps::AnyStrategy{});
}

TEST_CASE("attack: loops") {
  const char* const from = "from(x) -> c(x, from(s(x)))";
  const auto loop = [](const System& system, const char* start, std::vector<RewriteStep> steps,
                       Position hole) {
    return steps::Loop{{term(system, start), std::move(steps)}, std::move(hole)};
  };
  const System system = trs(from);
  CHECK_ACCEPTED(system, loop(system, "from(x)", {{{}, 0}}, {1}));
  CHECK_REJECTED("has no step", system, loop(system, "from(x)", {}, {}));
  CHECK_REJECTED("does not come back", system, loop(system, "from(x)", {{{}, 0}}, {0}));
  CHECK_REJECTED("does not apply", system, loop(system, "s(x)", {{{}, 0}}, {}));
  CHECK_REJECTED("hole is not at an active", trs(from, "(c 1)"),
                 loop(system, "from(x)", {{{}, 0}}, {1}));
  const System frozen = trs("f(a) -> f(b)  b -> a", "(f)");
  CHECK_REJECTED("frozen position", frozen, loop(frozen, "f(a)", {{{}, 0}, {{0}, 1}}, {}));
  const System sorted =
      read_ari(Source("(format MSTRS) (sort A) (sort B) (fun f (-> A A A A)) (fun a A) (fun b A) "
                      "(fun g (-> B B B))"
                      "(rule (f a b x) (f x x x)) (rule (g x y) x) (rule (g x y) y)"))
          .system;
  CHECK_REJECTED("not well-sorted", sorted,
                 loop(sorted, "f(a, b, g(a, b))", {{{}, 0}, {{0}, 1}, {{1}, 2}}, {}));

  // Each of these has a redex above the step, but only after some rounds.
  for (const char* other : {"c(s(s(s(x))), y) -> x",
                            "c(x, c(y, c(z, from(s(x))))) -> x  c(x, c(y, c(z, c(s(z), x)))) -> x  "
                            "c(x, c(s(x), y)) -> x"}) {
    const System late = outermost(std::string(from) + "  " + other);
    CHECK_REJECTED("below a redex", late, loop(late, "from(x)", {{{}, 0}}, {1}));
  }
  const System merging = outermost("f(x, y, z) -> c(x, y, f(y, z, z))  c(x, x, y) -> x");
  CHECK_REJECTED("below a redex", merging, loop(merging, "f(x, y, z)", {{{}, 0}}, {2}));
  const System apart = outermost("f(x, y) -> c(x, y, f(s(y), s(x)))  c(x, x, y) -> x");
  CHECK_ACCEPTED(apart, loop(apart, "f(x, y)", {{{}, 0}}, {2}));
}

}  // namespace artesian::test
