// Attacks on the steps that evaluate on the heap. Where it can be done, the broken witness would
// give the wrong verdict.
#include "checker/productivity/heap.hpp"
#include "checker/productivity/lazy.hpp"
#include "core/integers.hpp"
#include "tests/support/support.hpp"

namespace artesian::test {
namespace {

const std::string lists = "codata List = nil | Int : List\n";

Specification program(const std::string& rules) {
  Specification result = spec(lists + rules);
  result.is_program = true;
  return result;
}

steps::Breakdown at(Position place, std::optional<steps::DryCall> dry = {}) {
  return {0, {}, std::move(place), std::move(dry)};
}

}  // namespace

TEST_CASE("the heap evaluates equal calls once") {
  const Specification s = program(
      "fib(n) -> n when n < 2\nfib(n) -> fib(n - 1) + fib(n - 2) when n >= 2\nstart fib(90) : nil");
  const Stop stop;
  Heap heap(s, stop, 1000);
  const Heap::Node call = heap.add(s.starts[0][0]);
  CHECK(heap.evaluate(call, 10) == Heap::Outcome::unfinished);
  REQUIRE(heap.evaluate(call) == Heap::Outcome::value);
  CHECK(heap.literal(heap.current(call)).integer() == Integer("2880067194370816120"));
  CHECK_THROWS_AS(heap.evaluate(heap.add(term(s, "fib(900)"))), LimitExceeded);
}

TEST_CASE("a false part of a guard rules its rule out before the rest is evaluated") {
  const Specification s = program(
      "f(x, y) -> nil when x == 0\nf(x, y) -> y : nil when x != 0 && y > 0\nloop :: Int\nloop -> "
      "loop\nstart f(0, loop)");
  CHECK(forced_rule(s, s.starts[0]) == 0);
  CHECK_ACCEPTED(s, steps::Evaluation{});
  CHECK_FALSE(is_never_true(disjunction(condition("x > 0"), condition("1 > 2"))));
}

TEST_CASE("attack: evaluation") {
  const steps::Evaluation step;
  CHECK_ACCEPTED(spec(lists + "f(n) -> n : f(mod(n + 1, 5))\nstart f(0)"), step);
  CHECK_REJECTED("too large", spec(lists + "f(n) -> n : f(n * n)\nstart f(2)"), step);
  CHECK_REJECTED("no value", spec(lists + "a :: List\na -> 1 : a\na -> a\nstart a"), step);
  CHECK_REJECTED("no value", spec(lists + "f(0) -> nil\nstart f(any)"), step);
  CHECK_REJECTED("no value", spec(lists + "f(x : xs) -> xs\nstart 1 : f(nil)"), step);
  CHECK_REJECTED("no value", spec(lists + "n -> n + 1\nstart n : nil"), step);
  CHECK_REJECTED("no value", spec(lists + "f(n) -> div(1, n) : nil\nstart f(0)"), step);
  CHECK_REJECTED(
      "no value",
      spec("data Nat = z | s(Nat)\ncodata Stream = Nat : Stream\nn -> s(n)\na -> n : a\nstart a"),
      step);
  CHECK_REJECTED("not left-linear",
                 spec(lists + "f :: List, List -> List\nf(x, x) -> nil\nstart f(nil, 1 : nil)"),
                 step);
  CHECK_REJECTED("does not cover", spec(lists + "a :: List\na -> a"), step);
}

TEST_CASE("attack: breakdown") {
  const std::string rules = "tail(x : xs) -> xs\ntail(nil) -> nil\na -> 1 : tail(a)\nstart a";
  CHECK_ACCEPTED(program(rules), at({1}));
  CHECK_REJECTED("no program", spec(lists + rules), at({1}));
  CHECK_REJECTED("does not need its own", program(rules), at({0}));
  CHECK_REJECTED("below constructors", program(rules), at({1, 1}));
  CHECK_REJECTED("below constructors", program(rules), at({2}));
  CHECK_REJECTED("no such start", program(rules), steps::Breakdown{1});
  CHECK_REJECTED(
      "not left-linear",
      program(
          "f :: List, List -> List\nf(x, x) -> a\nf(x, y) -> nil\na -> f(nil, 1 : nil)\nstart a"),
      at({}));

  // What is not known is not chosen, and a call that is made twice is no cycle.
  CHECK_REJECTED("does not need its own", program("a :: List\na -> a\na -> nil\nstart a"), at({}));
  CHECK_REJECTED("may still give", program("a :: List\na -> a\na -> nil\nstart a"),
                 at({}, {{5, 0}}));
  CHECK_REJECTED("does not need its own",
                 program("id(x) -> x\nid :: List -> List\na -> id(id(id(nil)))\nstart a"), at({}));

  const Specification dry = program(
      "f(n) -> f(n + 1) when n != 0\nf(0) -> nil\na -> 0 : f(1)\nb -> f(-99)\nstart a\nstart b");
  CHECK_ACCEPTED(dry, at({1}, {{4, 2}}));
  CHECK_REJECTED("no such call", dry, at({1}, {{4, 9}}));
  CHECK_REJECTED("no such call", dry, at({}, {{4, 0}}));
  CHECK_REJECTED("may still give", dry, steps::Breakdown{1, {}, {}, {{4, 2}}});
  CHECK_REJECTED("out of the trap", dry,
                 steps::Breakdown{1, {}, {}, {{4, 2, {{{symbol(dry, "f"), condition("x < 0")}}}}}});
}

TEST_CASE("attack: the inputs of a breakdown") {
  const std::string generators = "some -> nil\nsome -> number : some\nnumber -> mod(any, 10)\n";
  const Specification s = program(generators +
                                  "other :: List\nother -> other\nf(nil) -> nil\nf(x : xs) -> "
                                  "f(xs) when x > 5\nf(x : xs) -> nil when x <= 5\nstart f(some)");
  const auto on = [](std::vector<steps::InputNode> inputs) {
    return steps::Breakdown{0, std::move(inputs)};
  };
  CHECK_ACCEPTED(s, on({{1, {}, {1, 0}}, {2, Term::integer(7)}}));
  CHECK_REJECTED("does not need its own", s, on({{1, {}, {1, 0}}, {2, Term::integer(12)}}));
  CHECK_REJECTED("generator in its place", s, on({}));
  CHECK_REJECTED("generator in its place", s, on({{3, {}, {0}}}));
  CHECK_REJECTED("generator in its place", s, on({{1, {}, {1}}, {2, Term::integer(7)}}));
  CHECK_REJECTED("rule of a constant", s, on({{4}}));
  CHECK_REJECTED("rule of a constant", s, on({{99}}));
  CHECK_REJECTED("literal for any", s, on({{1, {}, {1, 0}}, {2, term(s, "other")}}));
}

TEST_CASE("attack: no other step refutes a program, since its copies of an input agree") {
  const std::string rules =
      "some -> nil\nsome -> 0 : some\nf(xs) -> g(xs, xs)\n"
      "g(nil, ys) -> nil\ng(x : xs, nil) -> g(x : xs, nil)\ng(x : xs, y : ys) -> nil\nstart "
      "f(some)";
  const SearchOutcome as_rules = search(spec(lists + rules));
  REQUIRE(as_rules.proof.answer == Answer::no);
  CHECK_REJECTED("does not cover Haskell programs", program(rules), *as_rules.proof.step);
  CHECK_REJECTED("does not cover Haskell programs", program(rules),
                 steps::DryRun{program(rules).starts[0]});
  CHECK_REJECTED("does not cover Haskell programs", program(rules),
                 steps::Stall{{program(rules).starts[0]}, {}, {}});
  CHECK(after<Specification>(program(rules), steps::Reachability{{{0}}}).is_program);
}

}  // namespace artesian::test
