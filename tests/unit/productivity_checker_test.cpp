// Attacks on the checker's productivity steps. Where it can be done, the broken witness would give
// the wrong verdict.
#include "checker/productivity/periodic.hpp"
#include "semantics/translation.hpp"
#include "tests/support/support.hpp"

namespace artesian::test {
namespace {

using periodic::constant;
using periodic::infinite;
using periodic::plus;

steps::ContextSensitive least_map(const Specification& s) {
  return {least_replacement_map(unfold_nested_patterns(s))};
}

/// No step and no name.
steps::Specialization unchanged(const Specification& s) {
  steps::Specialization step;
  for (const Rule& rule : s.rules) step.right_sides.push_back({{}, rule.rhs});
  for (const Term& start : s.starts) step.starts.push_back({{}, start});
  return step;
}

Specification weak(const std::string& text) { return spec(text, Productivity::weak); }

const std::string peano = "data Nat = 0 | s(Nat)\ncodata Stream = Nat : Stream\n";
const std::string tail_rule = "tail(x : xs) -> xs\n";

}  // namespace

TEST_CASE("attack: guardedness") {
  CHECK(after<System>(spec("spin :: Bit\nspin -> spin\na -> spin : a"), steps::Guardedness{})
            .rules.size() == 1);
  CHECK_REJECTED("does not start with a constructor", spec("a -> 0 : a\na -> a"),
                 steps::Guardedness{});
  CHECK_REJECTED("nested pattern", spec("f(x : y : xs) -> x : xs\na -> 0 : f(a)"),
                 steps::Guardedness{});
  CHECK_REJECTED("no rule matches f(1 : x)", spec("f(0 : xs) -> 0 : xs"), steps::Guardedness{});
  CHECK_REJECTED("looks into codata", spec("head(x : xs) -> x\na -> head(a) : a"),
                 steps::Guardedness{});
  CHECK_REJECTED("not left-linear", spec("f(xs, xs) -> 0 : xs\nf(xs, ys) -> 1 : ys"),
                 steps::Guardedness{});
}

TEST_CASE("attack: the replacement map") {
  const Specification s =
      spec("d(x, x) -> 1\nd(0, x) -> 0\nd(1, x) -> 0\nf(x : xs) -> d(x, x) : xs\na -> f(a)");
  CHECK_ACCEPTED(s, least_map(s));
  for (const char* name : {"d", "f", ":"}) {
    steps::ContextSensitive step = least_map(s);
    step.replacement_map[symbol(s, name)].pop_back();
    CHECK_REJECTED("must be active", s, step);
  }
  CHECK_REJECTED("wrong length", s, steps::ContextSensitive{});
  const auto objection_to = [](const std::string& text) {
    return objection(spec(text), least_map(spec(text)));
  };
  CHECK_CONTAINS(objection_to(contents(source_path("examples/nonlinear_structure.spec"))),
                 "(line 7) is not left-linear");
  CHECK_CONTAINS(objection_to(contents(source_path("tests/data/traps/partial_data.spec"))),
                 "no rule matches f(pred(0))");
  CHECK_CONTAINS(objection_to("head(x : xs) -> x\neq :: Bit, Bit -> Bit\neq(x, x) -> 1"),
                 "not left-linear");
}

TEST_CASE("attack: reachability and choice") {
  const Specification s = spec("a -> 0 : a\nb :: Stream\nb -> b\nstart a\nstart 0 : b");
  CHECK_ACCEPTED(s, steps::Reachability{{{0}, {1}}});
  CHECK_REJECTED("in no part", s, steps::Reachability{{{0}}});
  CHECK_REJECTED("listed twice", s, steps::Reachability{{{0}, {0}}});
  CHECK_REJECTED("in no part", spec("a -> 0 : a"), steps::Reachability{});
  CHECK_REJECTED("not cover the strong property", spec("a -> 0 : a\na -> a"), steps::Choice{{0}});
  CHECK_REJECTED("no kept rule covers", weak("c :: Bit\nc -> c\na -> c : a"), steps::Choice{{1}});
  CHECK_REJECTED("not cover the weak property", weak("a -> 0 : a"), steps::Guardedness{});
}

TEST_CASE("attack: flow analysis") {
  const std::string rules =
      "f(1 : xs) -> 1 : f(xs)\ng(0 : xs) -> g(xs)\ng(1 : xs) -> 0 : g(xs)\nones -> 1 : ones\n";
  const auto filling = [](const Specification& s, const std::string& left,
                          const std::string& right = "ones") {
    return steps::FlowAnalysis{{}, {}, {{term(s, left), term(s, right)}}};
  };
  const Specification s = spec(rules + "start g(f(ones))");
  CHECK(after<Specification>(s, filling(s, "f(:(0, x))")).rules.size() == 5);
  CHECK(after<Specification>(s, steps::FlowAnalysis{{1}, {}, {}}).rules.size() == 3);
  CHECK_REJECTED("(line 3) may fire", s, steps::FlowAnalysis{{2}, {}, {}});
  CHECK_REJECTED("may fire", s, filling(s, "f(x)"));
  CHECK_REJECTED("ground term of its sort", s, filling(s, "f(:(0, x))", "y"));
  CHECK_REJECTED("ground term of its sort", s, filling(s, "f(:(0, x))", "0"));
  CHECK_REJECTED("well-sorted call", s, filling(s, ":(0, x)"));
  CHECK_REJECTED("linear patterns of constructors", s, filling(s, "f(ones)"));
  CHECK_REJECTED("sort 2 does not exist", s, steps::FlowAnalysis{{}, {2}, {}});
  CHECK_REJECTED("start terms", spec(rules), steps::FlowAnalysis{{1}, {}, {}});
  // The 0 comes from another function, late, by a choice, through a variable, or in a second start.
  for (const char* more :
       {"start f(g(ones))", "start f(1 : 1 : 1 : 0 : ones)", "ones -> 0 : ones\nstart f(ones)",
        "h(x) -> 1 : x : h(x)\nstart f(h(0))", "start f(ones)\nstart 1 : f(0 : ones)"}) {
    const Specification stuck = spec(rules + more);
    CHECK_REJECTED("may fire", stuck, filling(stuck, "f(:(0, x))"));
  }
}

TEST_CASE("attack: fair redexes") {
  const std::string rules = "a -> f(a)\nf(x : xs) -> x : xs\n";
  const Specification s = spec(rules + "f(f(xs)) -> 1 : xs");
  const Symbol a = symbol(s, "a");
  const Symbol f = symbol(s, "f");
  CHECK(left_by(s, steps::FairRedexes{{a, f}}).size() == 2);
  CHECK_REJECTED("no rule matches f(a)", s, steps::FairRedexes{{f, a}});
  CHECK_REJECTED("is not listed", s, steps::FairRedexes{{a}});
  CHECK_REJECTED("no rule matches f(f(x))", spec(rules), steps::FairRedexes{{a, f}});
  CHECK_REJECTED("collapsing", spec(rules + "f(f(xs)) -> xs"), steps::FairRedexes{{a, f}});
}

TEST_CASE("attack: counting") {
  const auto counting = [](const Specification& s, const Periodic& needs, std::size_t stratum = 1,
                           const Periodic& rank = plus(0)) {
    return steps::Counting{
        {}, {{symbol(s, "tail"), {needs}}, {symbol(s, "w"), {}, stratum, rank}}, {}};
  };
  const Specification good = spec(tail_rule + "w -> 0 : 0 : tail(w)");
  steps::Counting step = counting(good, plus(1));
  step.demands[0].rank = constant(1);
  CHECK(after<System>(good, step).rules.empty());
  const auto broken = [&](const std::function<void(steps::Counting&)>& change) {
    steps::Counting copy = step;
    change(copy);
    return copy;
  };
  CHECK_REJECTED("needs more of an argument", good,
                 broken([](auto& c) { c.demands[0].arguments[0] = plus(0); }));
  CHECK_REJECTED("higher stratum", good, broken([](auto& c) { c.demands[0].stratum = 2; }));
  CHECK_REJECTED("tail has no demand", good,
                 broken([](auto& c) { c.demands.erase(c.demands.begin()); }));
  CHECK_REJECTED("w has no demand", good, broken([](auto& c) { c.demands.pop_back(); }));
  CHECK_REJECTED("malformed", good, broken([](auto& c) { c.demands[1].rank = {{3, 1}, 2, 1}; }));
  CHECK_REJECTED("higher stratum or rank", spec(tail_rule + "w -> 0 : tail(tail(w))"), step);
  // The call keeps its rank, so it is left as a pair that never ends.
  const Subproblems level = left_by(spec(tail_rule + "w -> 0 : tail(w)"), step);
  CHECK(show(level.at(0), std::get<PairProblem>(level[0]).pairs) == Strings{"w# -> w#"});

  const Specification strict = spec("f(x : xs) -> 0 : f(xs)\na -> f(a)");
  CHECK_REJECTED("within its demand, no rule matches", strict,
                 steps::Counting{{},
                                 {{symbol(strict, "f"), {{{0, 2}, 1, 1}}, 0, plus(0)},
                                  {symbol(strict, "a"), {}, 1, plus(0)}},
                                 {}});
}

TEST_CASE("attack: descents") {
  const auto filter = [](const Specification& s, std::vector<Term> light, const Periodic& needs) {
    const Symbol f = symbol(s, "f");
    return steps::Counting{
        std::move(light), {{f, {needs}, 0, plus(0)}, {symbol(s, "a"), {}, 0, plus(0)}}, {{{f, 0}}}};
  };
  const std::string rules = "f(0 : xs) -> f(xs)\nf(1 : xs) -> 1 : f(xs)\n";
  const Specification good = spec(rules + "a -> 0 : 1 : a");
  CHECK(after<System>(good, filter(good, {term(good, ":(0, x)")}, plus(0))).rules.empty());
  CHECK_REJECTED("does not descend", good, filter(good, {}, infinite()));
  CHECK_REJECTED("light pattern", good, filter(good, {term(good, ":(0, :(x, y))")}, plus(0)));
  // A light constructor is no progress, nor is one that may turn out to be light.
  for (const char* rest : {"a -> 0 : a", "a -> c : a\nc -> 0"}) {
    const Specification bad = spec(rules + rest);
    CHECK(left_by(bad, filter(bad, {term(bad, ":(0, x)")}, plus(0))).size() == 2);
  }
  const Specification impure = spec("head(x : xs) -> x\na -> head(a) : a");
  CHECK_REJECTED("must be counted", impure, steps::Counting{});
  CHECK_REJECTED("again and again", impure,
                 steps::Counting{{},
                                 {{symbol(impure, "head"), {constant(1)}, 0, constant(1)},
                                  {symbol(impure, "a"), {}, 1, plus(0)}},
                                 {},
                                 true});
}

TEST_CASE("attack: specialization") {
  const Specification s = spec(
      "coin -> 0\ncoin -> 1\nones -> 1 : ones\ndup(x) -> f(x, x)\nf(0, 1) -> dup(coin)\n"
      "f(0, 0) -> ones\nf(1, y) -> ones\nstart dup(coin)");
  CHECK_ACCEPTED(s, unchanged(s));
  const auto defining = [&](steps::Definition definition) {
    steps::Specialization step = unchanged(s);
    step.definitions.push_back(std::move(definition));
    return step;
  };
  const auto result = [&](const char* text) { return steps::Residual{{}, term(s, text)}; };
  CHECK_ACCEPTED(
      s, defining({term(s, "f(coin, 1)"), {}, {0}, {result("f(0, 1)"), result("f(1, 1)")}}));
  CHECK_REJECTED("case of a definition is missing", s,
                 defining({term(s, "f(coin, 1)"), {}, {0}, {result("f(0, 1)")}}));
  CHECK_REJECTED(
      "does not stand for", s,
      defining({term(s, "f(coin, 1)"), {}, {0}, {result("f(1, 1)"), result("f(1, 1)")}}));
  CHECK_REJECTED("not needed", s,
                 defining({term(s, "dup(coin)"), {}, {0}, {result("dup(0)"), result("dup(1)")}}));
  CHECK_REJECTED("repeated variable", s, defining({term(s, "f(x, x)"), {}, {}, {}}));
  CHECK_REJECTED("waits for a call", s, defining({term(s, "f(coin, 1)"), {}, {}, {}}));
  CHECK_REJECTED("well-sorted", s, defining({term(s, "dup(ones)"), {}, {}, {}}));
  steps::Specialization chosen = unchanged(s);
  chosen.starts[0] = {{{0}}, term(s, "dup(0)")};
  CHECK_REJECTED("not forced", s, chosen);
  CHECK_REJECTED("is missing", s, steps::Specialization{});
}

TEST_CASE("attack: data abstraction") {
  const std::string rules = "f(0) -> 0 : f(0)\nf(s(n)) -> f(n)\n";
  const Specification s = spec(peano + rules);
  const Symbol zero = symbol(s, "0");
  const Symbol next = symbol(s, "s");
  const steps::DataAbstraction sign{{{zero, {}, 0}, {next, {0}, 1}, {next, {1}, 1}}};
  const Subproblems consequence = left_by(s, sign);
  const auto& abstract = std::get<Specification>(consequence.at(0));
  CHECK(show(abstract, abstract.rules.all()) ==
        Strings{"0 -> [0]", "s([0]) -> [s(0)]", "s([s(0)]) -> [s(0)]", "f([0]) -> 0 : f(0)",
                "f([s(0)]) -> f([0])", "f([s(0)]) -> f([s(0)])"});
  CHECK_REJECTED("only part of a class", s,
                 steps::DataAbstraction{{{zero, {}, 0}, {next, {0}, 1}, {next, {1}, 0}}});
  CHECK_REJECTED("transition is missing", s,
                 steps::DataAbstraction{{{zero, {}, 0}, {next, {0}, 1}}});
  CHECK_REJECTED("overlap", spec(peano + rules + "c -> 0\nc -> s(0)"), sign);
  CHECK_REJECTED("lacks a case", spec(peano + rules + "p(s(n)) -> n"), sign);
}

TEST_CASE("attack: stalls") {
  const auto stall = [](const Specification& s, const char* start, std::vector<RewriteStep> cycle) {
    return steps::Stall{{term(s, start)}, {}, Reduction{term(s, start), std::move(cycle)}};
  };
  const std::string piling = "a -> f(a)\nf(x : xs) -> x : xs\n";
  const Specification s = spec(piling);
  CHECK_ACCEPTED(s, stall(s, "a", {{{}, 0}}));
  CHECK_REJECTED("neither comes back", s, stall(s, "a", {}));
  CHECK_REJECTED("neither comes back", spec(piling + "f(f(xs)) -> 1 : xs"),
                 stall(s, "a", {{{}, 0}}));
  CHECK_REJECTED("neither comes back", spec(piling + "f(xs) -> 1 : xs"), stall(s, "a", {{{}, 0}}));
  CHECK_REJECTED("does not stall", s, steps::Stall{{term(s, "a")}, {}, {}});
  CHECK_REJECTED("well-sorted ground term", s, steps::Stall{{term(s, "f(0)")}, {}, {}});
  const Specification unfair = spec("b :: Stream\nb -> b\nk(xs) -> 0 : k(xs)\nstart k(b)");
  CHECK_REJECTED("neither comes back", unfair, stall(unfair, "k(b)", {{{0}, 0}}));
  CHECK_REJECTED("not a start term", unfair, stall(unfair, "b", {{{}, 0}}));
  CHECK_REJECTED(
      "below constructors only", unfair,
      steps::Stall{{term(unfair, "k(b)")}, {0}, Reduction{term(unfair, "b"), {{{}, 0}}}});
  const Specification partial = spec(peano + "p(s(n)) -> n\na -> p(0) : a");
  CHECK_REJECTED("does not stall", partial, steps::Stall{{term(partial, "a"), {{{}, 1}}}, {0}, {}});
  const Specification choice = weak("a -> a\na -> 0 : a");
  CHECK_REJECTED("is a choice", choice, stall(choice, "a", {{{}, 0}}));
}

TEST_CASE("attack: invariants of a stall") {
  const auto objection_with = [](const char* start, const char* step) {
    const Specification s = spec(peano + "f(n) -> g(e(n), n)\ng(0, n) -> f(" + step +
                                 ")\ng(s(m), n) -> 0 : f(n)\n"
                                 "e(0) -> 0\ne(s(0)) -> s(0)\ne(s(s(n))) -> e(n)");
    const Reduction cycle{term(s, "f(x)"), {{{}, 0}, {{0}, 6}, {{}, 1}}};
    return objection(s,
                     steps::Stall{{term(s, start)}, {}, cycle, {{term(s, "e(x)"), term(s, "0")}}});
  };
  CHECK(objection_with("f(0)", "s(s(n))") == "accepted");
  CHECK_CONTAINS(objection_with("f(s(0))", "s(s(n))"), "does not stall");
  CHECK_CONTAINS(objection_with("f(0)", "s(n)"), "neither comes back");
}

TEST_CASE("attack: inevitable stalls") {
  const std::string rules = tail_rule + "w -> 0 : tail(w)\nw -> 1 : tail(w)\n";
  const Specification s = weak(rules);
  const steps::InevitableStall step{term(s, "w"), {term(s, "tail(w)")}};
  CHECK_ACCEPTED(s, step);
  CHECK_REJECTED("give a listed call a constructor", weak(rules + "w -> 0 : 0 : w"), step);
  CHECK_REJECTED("give a listed call a constructor", s,
                 steps::InevitableStall{term(s, "w"), {term(s, "w")}});
  CHECK_REJECTED("let the start term go on", s, steps::InevitableStall{term(s, "w"), {}});
}

TEST_CASE("attack: exhaustion") {
  const std::string lists =
      "data Bit = 0 | 1\ncodata List = nil | Bit : List\nhead(x : xs) -> x\ntail(x : xs) -> xs\n";
  CHECK_ACCEPTED(spec(lists + "start head(nil) : tail(0 : nil)"), steps::Exhaustion{});
  CHECK_REJECTED("holds a codata function", spec(lists + "start 0 : tail(nil)"),
                 steps::Exhaustion{});
  CHECK_REJECTED("holds a codata function", spec(lists + "start head(tail(nil)) : nil"),
                 steps::Exhaustion{});
  CHECK_REJECTED("comes back", spec(lists + "a -> nil\na -> a\nstart a"), steps::Exhaustion{});
  CHECK_REJECTED("too many reducts", spec(lists + "a -> tail(a)\nstart a"), steps::Exhaustion{});
  CHECK_REJECTED("without start terms", spec(lists), steps::Exhaustion{});
}

TEST_CASE("attack: unfolding") {
  const char* const rules = "a -> 0 : a\na -> 1 : a\na -> a";
  const steps::Unfolding step{{{{{1}, 1}}, {}, {{{}, 0}}}};
  const auto unfolded = after<Specification>(weak(rules), step);
  CHECK(show(unfolded, unfolded.rules.all()) ==
        Strings{"a -> 0 : 1 : a", "a -> 1 : a", "a -> 0 : a"});
  // It would take the stall out of the last rule.
  CHECK_REJECTED("not cover the strong property", spec(rules), step);
  CHECK_REJECTED("does not apply", weak(rules), steps::Unfolding{{{{{0}, 1}}, {}, {}}});
  CHECK_REJECTED("does not apply", weak(rules), steps::Unfolding{{{{{1}, 3}}, {}, {}}});
  CHECK_REJECTED("a rule is missing", weak(rules), steps::Unfolding{{{}, {}}});
}

}  // namespace artesian::test
