// Each technique for termination, on a system that needs it.
#include "checker/termination/estimate.hpp"
#include "tests/support/support.hpp"

namespace artesian::test {
namespace {

/// It is proved with the technique as the only costly one, and not without.
void check_needs(const System& system, const Strings& techniques) {
  CHECK(answer(system, techniques) == Answer::yes);
  CHECK(answer(system, {"none"}) == Answer::maybe);
}

const char* const division =
    "minus(x, 0) -> x  minus(s(x), s(y)) -> minus(x, y)  div(s(x), s(y)) -> s(div(minus(x, y), "
    "s(y)))";

}  // namespace

TEST_CASE("context-sensitive dependency pairs") {
  const PairProblem problem =
      pairs_of(trs("if(t, x, y) -> x  f(x) -> if(p(x), s(f(x)), x)  p(x) -> t", "(if 1)"));
  CHECK(show(problem, problem.pairs) ==
        Strings{"if#(t, x, y) -> U(x)", "f#(x) -> if#(p(x), s(f(x)), x)", "f#(x) -> p#(x)",
                "U(s(x)) -> U(x)", "U(f(x)) -> f#(x)", "U(f(x)) -> U(x)"});
}

TEST_CASE("the graph caps and renames at active positions only") {
  const auto graph = [](const char* map) {
    return Estimate(pairs_of(trs("f(a, b, x) -> f(x, x, x)  g(x, y) -> x  g(x, y) -> y", map)),
                    Stop())
        .graph();
  };
  CHECK(graph("") == Graph{{0}});
  CHECK(graph("(f 3)") == Graph{{}});
}

TEST_CASE("usable rules follow the regarded arguments") {
  const System system = trs(division);
  const PairProblem problem = pairs_of(system);
  const Stop stop;
  CHECK(Estimate(problem, stop).usable_rules(regard_all) == Indices{0, 1});
  CHECK(Estimate(problem, stop).usable_rules([](Symbol, std::size_t i) { return i == 1; }).empty());
}

TEST_CASE("techniques without Z3") {
  CHECK(uses(search(trs("ack(s(x), s(y)) -> ack(x, ack(s(x), y))"), {"none"}).proof,
             "subterm-criterion"));
  CHECK(uses(search(trs("f(s(x), y) -> f(y, x)"), {"none"}).proof, "size-change"));
  CHECK(answer(trs("f(a, b, x) -> f(x, x, x)  g(x) -> x"), {"none"}) == Answer::yes);
  CHECK(answer(trs("from(x) -> cons(x, from(s(x)))", "(cons 1)"), {"none"}) == Answer::yes);
  // x is active in f, so g cannot wake anything that loops.
  CHECK(uses(search(trs("f(x) -> g(t, x)  g(t, x) -> c(x, f(x))", "(g 1) (c 1)"), {"none"},
                    {"subterm-criterion"})
                 .proof,
             "terminating-arguments"));
}

TEST_CASE("reduction pairs") {
  check_needs(trs(division), {"linear-polynomials"});
  check_needs(trs(division), {"lexicographic-path-order"});
  check_needs(trs(division), {"weighted-path-order"});
  check_needs(trs(division), {"max-plus"});
  check_needs(trs("f(a) -> f(b)  b -> g(c)  g(x) -> x  g(x) -> c"), {"monotone-polynomials"});
  check_needs(trs("f(s(x)) -> f(p(s(x)))  p(s(x)) -> x"), {"negative-constants"});
  check_needs(trs("f(s(x)) -> f(p(s(x)))  p(s(x)) -> x"), {"rational-polynomials"});
  check_needs(trs("a(a(x)) -> a(b(a(x)))  b(c(x)) -> x  b(c(x)) -> d"), {"matrices"});
  check_needs(trs("a(a(x)) -> a(b(a(x)))  b(c(x)) -> x  b(c(x)) -> d"), {"arctic-matrices"});
  check_needs(trs(division), {"polynomial-products"});
  CHECK(answer(trs("f(g(x)) -> g(x)  g(a) -> a"), {"rule-removal"}, {"dependency-pairs"}) ==
        Answer::yes);
}

TEST_CASE("a guard that holds for finite lists only") {
  check_needs(trs("zeros -> cons(zeros)  fin(nil) -> tt  fin(cons(x)) -> fin(x)  len(cons(x)) -> "
                  "go(fin(x), x)  go(tt, x) -> len(x)",
                  "(cons) (fin) (go 1)"),
              {"guarded-interpretation"});
}

TEST_CASE("a conditional is proved after composition, flattening and activation") {
  const SearchOutcome outcome = search(
      trs("down(x) -> if(zero(x), 0, s(down(p(x))))  zero(0) -> t  zero(s(x)) -> f  p(s(x)) -> x "
          "if(t, x, y) -> x  if(f, x, y) -> y",
          "(if 1)"),
      {"activation", "rational-polynomials"});
  CHECK(outcome.proof.answer == Answer::yes);
  CHECK(uses(outcome.proof, "flattening"));
}

TEST_CASE("refinements") {
  check_needs(trs("f(s(x)) -> f(p(s(x)))  p(s(x)) -> x"), {"rewriting"});
  check_needs(trs("f(s(x)) -> f(p(s(x)))  p(s(x)) -> x"), {"narrowing"});
  check_needs(trs("f(x, y, z) -> g(x, y, z)  g(a, b, x) -> f(x, x, x)"), {"instantiation"});
  check_needs(trs("f(x, y, z) -> g(x, y, z)  g(a, b, x) -> f(x, x, x)"), {"forward-instantiation"});
}

TEST_CASE("uncurrying") {
  const System system =
      trs("@(@(plus, 0), y) -> y  @(@(plus, @(s, x)), y) -> @(s, @(@(plus, x), y))  @(id, x) -> "
          "@(@(plus, 0), x)");
  const auto uncurried = after<System>(system, steps::Uncurrying{symbol(system, "@")});
  CHECK(show(uncurried, uncurried.rules.all()).at(5) == "plus_2(s_1(x), y) -> s_1(plus_2(x, y))");
  CHECK(answer(system, {"uncurrying"}) == Answer::yes);
}

TEST_CASE("loops") {
  CHECK(answer(trs("from(x) -> cons(x, from(s(x)))")) == Answer::no);
  CHECK(answer(trs("f(a, b, x) -> f(x, x, x)  g(x, y) -> x  g(x, y) -> y")) == Answer::no);
  CHECK(answer(trs("zeros -> cons(zeros)  len(cons(x)) -> s(len(x))", "(cons)")) == Answer::no);
}

TEST_CASE("variables as left sides, and extra variables") {
  CHECK(answer(trs("x -> f(x)")) == Answer::no);
  CHECK(answer(trs("x -> a")) == Answer::no);
  CHECK(answer(trs("f(x) -> c(y)")) == Answer::no);
  CHECK(answer(trs("f(x) -> c(y)", "(c)")) == Answer::yes);
  CHECK(answer(trs("f(x) -> c(y)  g(c(x)) -> x", "(c)")) == Answer::no);
}

TEST_CASE("outermost rewriting") {
  CHECK(answer(outermost("a -> f(a)  f(f(x)) -> b")) == Answer::yes);
  CHECK(answer(outermost("from(x) -> c(x, from(s(x)))  c(s(s(x)), y) -> nil")) == Answer::yes);
  CHECK(answer(outermost("from(x) -> c(x, from(s(x)))  hd(c(x, y)) -> x")) == Answer::no);
  // All ground terms terminate, but f(x, a) does not.
  CHECK(answer(outermost(
            "f(x, a) -> f(x, b)  b -> a  f(a, x) -> a  f(b, x) -> a  f(f(x, y), z) -> a")) ==
        Answer::no);
  for (const steps::Labels labels :
       {steps::Labels::minimal, steps::Labels::maximal, steps::Labels::dynamic}) {
    CHECK(answer(after<System>(outermost("a -> f(a)  f(f(x)) -> b"),
                               steps::RedexLabelling{labels})) == Answer::yes);
    CHECK(answer(after<System>(outermost("f(a) -> f(b)  b -> a"), steps::RedexLabelling{labels})) ==
          Answer::no);
    CHECK(answer(after<System>(outermost("f(a, x) -> f(b, x)  b -> a  f(x, x) -> c"),
                               steps::RedexLabelling{labels})) == Answer::no);
  }
}

}  // namespace artesian::test
