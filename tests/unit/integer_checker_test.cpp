// Attacks on the steps for runs on integers, and on how counting makes such runs. Where it can be
// done, the broken witness would give the wrong verdict.
#include "checker/productivity/periodic.hpp"
#include "semantics/arithmetic.hpp"
#include "tests/support/support.hpp"

namespace artesian::test {
namespace {

/// Calls of f, g and h on integers; `begin` has no arguments.
IntegerProblem runs(const std::string& calls, const std::optional<std::string>& approaches = {}) {
  const std::string sorts = "f :: Int -> Int\ng :: Int, Int -> Int\nbegin :: Int\n";
  IntegerProblem problem{spec(sorts).signature, spec(sorts + calls).rules.all()};
  if (approaches) problem.approaches = spec(sorts + *approaches).rules.all();
  return problem;
}

steps::RankingFunction rank(const IntegerProblem& problem, const char* function, const char* text,
                            Indices removed, Indices sinking = {}) {
  return {{{symbol(problem, function), arithmetic(text)}}, std::move(removed), std::move(sinking)};
}

/// Each function asks for all of its data and k of its codata, in the strata of this order.
steps::Counting measuring(const Specification& s, const Strings& functions,
                          steps::Measuring knowledge = {}) {
  steps::Counting step{{}, {}, {}, true, std::move(knowledge)};
  for (const std::string& name : functions) {
    steps::Demand& demand = step.demands.emplace_back(
        steps::Demand{symbol(s, name), {}, step.demands.size(), periodic::plus(0)});
    for (Sort sort : (*s.signature)[demand.function].argument_sorts) {
      demand.arguments.push_back(s.signature->sorts[sort].codata ? periodic::plus(0)
                                                                 : periodic::constant(1));
    }
  }
  return step;
}

bool ends(const Specification& s, const steps::Counting& step) {
  const Subproblems left = left_by(s, step);
  return left.empty() || answer(left[0]) == Answer::yes;
}

const std::string integer_streams = "codata Stream = Int : Stream\n";

}  // namespace

TEST_CASE("attack: ranking functions") {
  const IntegerProblem down = runs("f(x) -> f(x - 1) when x > 0");
  CHECK(left_by(down, rank(down, "f", "x", {0})).empty());
  CHECK_REJECTED("negative rank", down, rank(down, "f", "x - 2", {0}));
  CHECK_REJECTED("may not lower", down, rank(down, "f", "div(x, 2)", {0}));
  CHECK_REJECTED("not about the arguments", down, rank(down, "f", "y", {0}));
  CHECK_REJECTED("listed twice", down, rank(down, "f", "x", {0}, {0}));
  CHECK_REJECTED("right kind", down,
                 steps::RankingFunction{{{symbol(down, "f"), condition("x > 0")}}, {0}, {}});
  CHECK_REJECTED("does not exist", down, steps::RankingFunction{{{99, arithmetic("x")}}, {0}, {}});
  const IntegerProblem past = runs("f(x) -> f(x - 1) when x != 0");
  CHECK_REJECTED("negative rank", past, rank(past, "f", "x", {0}));
  CHECK(may_hold(after<IntegerProblem>(past, rank(past, "f", "x", {}, {0})).calls.at(0).guard,
                 Stop()));
  const IntegerProblem swing = runs("f(x) -> f(x - 1) when x > 0\nf(x) -> f(x + 1) when x == 0");
  CHECK_REJECTED("may raise", swing, rank(swing, "f", "x", {0}));
  CHECK_REJECTED("runs from the start", runs("f(x) -> f(x - 1) when x > 0", ""),
                 rank(down, "f", "x", {0}));
}

TEST_CASE("attack: invariants") {
  const auto invariant = [](const IntegerProblem& p, const char* text) {
    return steps::Invariants{{{symbol(p, "f"), condition(text)}}};
  };
  const std::string down = "f(x) -> f(x - 2) when x != 0";
  const IntegerProblem even = runs(down, "begin -> f(10)");
  CHECK(answer(after<IntegerProblem>(even, invariant(even, "x >= 0 && mod(x, 2) == 0"))) ==
        Answer::yes);
  CHECK_REJECTED("does not keep", even, invariant(even, "x >= 0"));
  CHECK_REJECTED("does not keep", runs(down, "begin -> f(9)"),
                 invariant(even, "x >= 0 && mod(x, 2) == 0"));
  CHECK_REJECTED("runs from any state", runs(down), invariant(even, "x >= 0 && mod(x, 2) == 0"));
  CHECK_REJECTED("may start in any state", even,
                 steps::Invariants{{{symbol(even, "begin"), condition("0 > 1")}}});
}

TEST_CASE("attack: the transition graph and case splits") {
  const IntegerProblem two = runs("f(x) -> f(x - 1)\nf(x) -> f(x + 1)");
  CHECK_REJECTED("empty or out of order", two, steps::TransitionGraph{{{1, 0}}});
  CHECK_REJECTED("empty or out of order", two, steps::TransitionGraph{{{0, 1}, {}}});
  const IntegerProblem apart =
      runs("f(x) -> f(x - 1) when x > 0\nf(x) -> f(x + 1) when x < 0\nf(x) -> f(5) when x == 7");
  CHECK(left_by(apart, steps::TransitionGraph{{{0, 2}, {1}}}).size() == 2);
  CHECK_REJECTED("no component holds", apart, steps::TransitionGraph{{{0, 2}}});
  const IntegerProblem flip = runs("f(x) -> f(0 - x) when x > 0\nf(x) -> f(0 - x) when x < 0");
  CHECK_REJECTED("no component holds", flip, steps::TransitionGraph{{{0}, {1}}});
  // Each call has its own values for its further variables.
  IntegerProblem fresh = runs("f(x) -> f(x)");
  fresh.calls[0] = {
      .lhs = fresh.calls[0].lhs, .rhs = term(fresh, "f(y)"), .guard = condition("y == x + 1")};
  CHECK_REJECTED("no component holds", fresh, steps::TransitionGraph{});
  const IntegerProblem whole = runs("f(x) -> f(x) when x != 1");
  CHECK(after<IntegerProblem>(whole, steps::CaseSplit{{{condition("x < 1"), condition("x > 1")}}})
            .calls.size() == 2);
  CHECK_REJECTED("not listed", whole, steps::CaseSplit{{{condition("x < 0"), condition("x > 1")}}});
  CHECK_REJECTED("variables of its call", whole, steps::CaseSplit{{{condition("y == y")}}});
  CHECK_REJECTED("a call is missing", whole, steps::CaseSplit{});
}

TEST_CASE("runs that end are proved by each kind of rank, and others are not") {
  for (const char* calls :
       {"g(x, y) -> g(x + 1, y) when x < y", "f(x) -> f(x + 1) when mod(x, 1000) != 17",
        "g(x, y) -> g(x - y, y) when x > y && y > 0\ng(x, y) -> g(x, y - x) when y > x && x > 0",
        "g(x, y) -> g(x + y, y - 1) when x > 0", "f(x) -> f(x + 3) when mod(x, 7) != 2",
        "g(x, y) -> g(x, y - 1) when y > 0\ng(x, y) -> g(x - 1, x * x) when x > 0 && y <= 0"}) {
    CHECK_MESSAGE(answer(runs(calls)) == Answer::yes, calls);
  }
  for (const char* calls :
       {"f(x) -> f(x + 2) when mod(x, 4) != 1", "f(x) -> f(div(x, 2)) when x != 0",
        "g(x, y) -> g(x + y, y) when x > 0"}) {
    CHECK_MESSAGE(answer(runs(calls)) == Answer::maybe, calls);
  }
}

TEST_CASE("attack: counting with integers") {
  const Specification wait = spec(
      integer_streams + "w(n) -> w(n - 1) when n > 0\nw(n) -> n : w(5) when n <= 0\nstart w(any)");
  steps::Counting step = measuring(wait, {"w"});
  CHECK(ends(wait, step));
  step.demands[0].arguments[0] = periodic::constant(0);
  CHECK_FALSE(ends(wait, step));
  step = measuring(wait, {"w"});
  step.measuring.reset();
  CHECK_REJECTED("again and again", wait, step);
  step.counts_data = false;
  CHECK_REJECTED("must be counted", wait, step);

  // A gap between guards, and a divisor that may be zero, must be shown not to arise.
  for (const auto& [rules, why] :
       {std::pair("w(n) -> n : w(n + 1) when n != 0\n", "no rule matches"),
        {"w(n) -> n : w(n + 1 + 0 * div(1, n)) when n == n\n", "divisor may be zero"}}) {
    const Specification safe = spec(integer_streams + rules + "start w(1)");
    const Specification unsafe = spec(integer_streams + rules + "start w(-3)");
    CHECK(ends(safe, measuring(safe, {"w"}, {true})));
    CHECK_FALSE(ends(unsafe, measuring(unsafe, {"w"}, {true})));
    step = measuring(safe, {"w"});
    step.measuring.reset();
    CHECK_REJECTED(why, safe, step);
  }

  // The copies of a choice differ, so d - d need not be 0.
  const std::string copies =
      integer_streams +
      "w(n, d) -> w(n - 1 + d - d, d) when n > 0\nw(n, d) -> n : w(3, d) when n <= 0\n";
  CHECK(ends(spec(copies + "start w(1, 7)"), measuring(spec(copies), {"w"})));
  CHECK_FALSE(ends(spec(copies + "start w(1, any)"), measuring(spec(copies), {"w"})));
  const Specification ground = spec(copies + "coin -> 0 + 0\ncoin -> 1");
  CHECK_FALSE(ends(ground, measuring(ground, {"coin", "w"})));
}

TEST_CASE("attack: summaries") {
  const std::string loop =
      integer_streams + "w(n) -> w(less(n)) when n > 0\nw(n) -> n : w(5) when n <= 0\nstart w(0)\n";
  const auto summarised = [](const Specification& s, const char* claim) {
    return measuring(s, {"less", "w"}, {false, {{symbol(s, "less"), 0, condition(claim)}}});
  };
  const Specification good = spec(loop + "less(n) -> n - 2");
  CHECK(ends(good, summarised(good, "y < x")));
  CHECK_FALSE(ends(good, measuring(good, {"less", "w"})));
  CHECK_REJECTED("does not keep its summary", good, summarised(good, "y < x - 2"));
  CHECK_REJECTED("no condition on the measures", good, summarised(good, "z < x"));
  for (const char* rules : {"less(n) -> less(n)", "less(n) -> n - 1 when n > 3",
                            "less(n) -> n - 1 + 0 * div(1, n)", "less(n) -> less(n - 1) - 1"}) {
    CHECK_REJECTED("not structural", spec(loop + rules), summarised(good, "y < x"));
  }
  // A summary speaks of values, and says nothing of an argument whose copies choose apart.
  const Specification choosing = spec(integer_streams +
                                      "w(n) -> w(n - 1 + less(any)) when n > 0\nw(n) -> n : w(5) "
                                      "when n <= 0\nstart w(0)\nless(n) -> n - n");
  CHECK_FALSE(ends(choosing, summarised(choosing, "y == 0")));
}

}  // namespace artesian::test
