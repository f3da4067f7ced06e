// The steps that turn a system or its pairs into a problem of another kind: decoding, erasure and
// sizes. Each has systems that need it, and attacks on its check.
#include <artesian/artesian.hpp>

#include "core/integers.hpp"
#include "tests/support/support.hpp"

namespace artesian::test {
namespace {

/// The complete encoding of `rule`, over a and c(x), with the argument of c frozen.
std::string encoded(const std::string& rule) {
  return rule +
         "  proper(a) -> ok(a)  proper(c(x)) -> c(proper(x))  c(ok(x)) -> ok(c(x))  "
         "top(mark(x)) -> top(proper(x))  top(ok(x)) -> top(active(x))";
}

steps::Decoding decoding_of(const System& system) {
  return {symbol(system, "active"), symbol(system, "mark"), symbol(system, "proper"),
          symbol(system, "ok"), symbol(system, "top")};
}

const std::string at_most = " le(0, y) -> tt  le(s(x), 0) -> ff  le(s(x), s(y)) -> le(x, y)";

/// The component of f, with innermost chains.
PairProblem loop_of_f(const std::string& rules) {
  PairProblem problem = after<PairProblem>(pairs_of(trs(rules)), steps::InnermostSwitch{});
  std::erase_if(problem.pairs,
                [&](const Rule& pair) { return !pair.rhs.has_root(symbol(problem, "f#")); });
  return problem;
}

}  // namespace

TEST_CASE("attack: decoding") {
  const std::string rule = "active(a) -> mark(c(a))";
  const std::string inward = "  active(c(x)) -> c(active(x))";
  const std::string outward = "  c(mark(x)) -> mark(c(x))";
  const auto verdict_on = [](const std::string& rules) {
    const System system = trs(rules);
    return objection(system, decoding_of(system));
  };
  const System frozen = trs(encoded(rule));
  CHECK(answer(after<System>(frozen, decoding_of(frozen))) == Answer::yes);
  const SearchOutcome active = search(trs(encoded(rule) + inward + outward));
  CHECK((active.proof.answer == Answer::no && uses(active.proof, "decoding")));
  for (const std::string& more :
       Strings{inward, outward, "  c(x) -> c(x)", "  active(b) -> mark(a)"})
    CHECK_CONTAINS(verdict_on(encoded(rule) + more), "not those of the encoding");
  CHECK_CONTAINS(verdict_on(encoded("active(x) -> mark(a)")), "variable as its left side");
  CHECK_CONTAINS(verdict_on(encoded("active(a) -> mark(top(a))")), "symbol of the encoding");
  CHECK_CONTAINS(
      verdict_on("active(c(x)) -> mark(c(x))  proper(c(x)) -> c(proper(x))  c(ok(x)) -> ok(c(x))  "
                 "top(mark(x)) -> top(proper(x))  top(ok(x)) -> top(active(x))"),
      "no constant");
  steps::Decoding step = decoding_of(frozen);
  step.top = step.ok;
  CHECK_REJECTED("listed twice", frozen, step);
  step.top = symbol(frozen, "a");
  CHECK_REJECTED("not unary", frozen, step);
  CHECK_REJECTED("frozen", trs(encoded(rule), "(c)"), decoding_of(frozen));
}

TEST_CASE("the counterexample of a decoded system is a term of the input") {
  const Result result = Prover().prove(
      Problem::parse("(VAR x) (RULES " + encoded("active(c(x)) -> mark(c(c(x)))") + ")"));
  CHECK_CONTAINS(result.render(Format::text), "[decoding]");
  CHECK(result.witness()->term == "top(active(c(a)))");
}

TEST_CASE("attack: erasure") {
  const auto parts_of = [](const System& system, const std::string& call) {
    return left_by(system, steps::Erasure{{symbol(system, "mark")},
                                          {{symbol(system, "a" + call), symbol(system, call)}}});
  };
  const std::string lazy = "af -> c(f)  af -> f  mark(f) -> af  mark(c(x)) -> c(x)";
  const Subproblems parts = parts_of(trs(lazy), "f");
  CHECK(show(parts[0], std::get<System>(parts[0]).rules.all()) == Strings{"f -> c(f)"});
  CHECK(answer(parts[0]) == Answer::yes);
  CHECK(show(parts[1], std::get<PairProblem>(parts[1]).pairs) == Strings{"mark#(f) -> af#"});
  // A call, or a pattern, below c makes its argument active.
  for (const char* more : {"  af -> c(mark(f))", "  g(c(f)) -> f"})
    CHECK(answer(parts_of(trs(lazy + more), "f")[0]) == Answer::no);
  // Bookkeeping that goes round is left in the pairs.
  const Question round = parts_of(trs(lazy + "  mark(f) -> mark(f)"), "f")[1];
  CHECK(show(round, std::get<PairProblem>(round).pairs).back() == "mark#(f) -> mark#(f)");
  const System other = trs(lazy + "  g(x, mark(x)) -> f");
  const Symbol mark = symbol(other, "mark");
  CHECK_REJECTED("repeats one", other, steps::Erasure{{mark}});
  CHECK_REJECTED("becomes a variable", trs("mark(x) -> c(x)"), steps::Erasure{{0}});
  CHECK_REJECTED("not unary", other, steps::Erasure{{symbol(other, "g")}});
  CHECK_REJECTED("differ in arity", other, steps::Erasure{{}, {{mark, symbol(other, "g")}}});
  CHECK_REJECTED("differ in arity", other, steps::Erasure{{}, {{mark, 99}}});
  CHECK_REJECTED("does not exist", other, steps::Erasure{{99}});
}

TEST_CASE("loops that count up to a bound, or shrink by a function") {
  for (const std::string& rules :
       Strings{"f(x, y) -> g(le(x, y), x, y)  g(tt, x, y) -> c(x, f(s(x), y))" + at_most,
               "f(tt, x, y) -> f(le(x, y), d(s(x)), y)  d(0) -> 0  d(s(x)) -> s(s(d(x)))" + at_most,
               "f(x) -> g(le(x, 0), x)  g(ff, x) -> f(h(x))  h(0) -> 0  h(s(0)) -> 0  h(s(s(x))) "
               "-> s(h(x))" +
                   at_most}) {
    const SearchOutcome outcome = search(trs(rules), {"sizes", "ranking-function"});
    CHECK_MESSAGE((outcome.proof.answer == Answer::yes && uses(outcome.proof, "sizes")), rules);
  }
}

TEST_CASE("attack: sizes") {
  const PairProblem problem = loop_of_f("f(tt, x, y) -> f(le(x, y), s(x), y)" + at_most);
  const Symbol le = symbol(problem, "le");
  const auto compare = [](Builtin how, Variable x, const Term& other) {
    return make(how, Term::variable(x), other);
  };
  const Term when_true = disjunction(compare(Builtin::unequal, 5, Term::integer(1)),
                                     compare(Builtin::at_most, 0, Term::variable(2)));
  const steps::Sizes good{
      {{symbol(problem, "s"), 1, {1}}}, {symbol(problem, "tt")}, {{le, when_true}}, {0}};
  CHECK(answer(after<IntegerProblem>(problem, good)) == Answer::yes);
  const auto changed = [&](const std::function<void(steps::Sizes&)>& change) {
    steps::Sizes step = good;
    change(step);
    return step;
  };
  for (const steps::Sizes& weaker :
       {changed([](auto& step) { step.summaries = {}; }), changed([&](auto& step) {
          step.ignored = {{symbol(problem, "f#"), 2}};
        })})
    CHECK(answer(after<IntegerProblem>(problem, weaker)) == Answer::maybe);
  CHECK_REJECTED("passes no entry", problem, changed([](auto& step) { step.entries = {}; }));
  CHECK_REJECTED("does not exist", problem, changed([](auto& step) { step.entries = {0, 1}; }));
  CHECK_REJECTED("does not fit", problem, changed([](auto& step) { step.sizes[0].factors = {}; }));
  CHECK_REJECTED("its only one", problem,
                 changed([](auto& step) { step.summaries.push_back(step.summaries[0]); }));
  for (const Term& condition : {Term::variable(0), compare(Builtin::equal, 6, Term::variable(6))})
    CHECK_REJECTED("no condition", problem,
                   changed([&](auto& step) { step.summaries[0].condition = condition; }));
  CHECK_REJECTED("does not keep", problem,
                 changed([&](auto& step) { step.answers = {symbol(problem, "ff")}; }));
  // Every rule gives tt or ff, but le(tt, tt) is stuck.
  CHECK_REJECTED("does not keep", problem, changed([&](auto& step) {
                   step.answers.push_back(symbol(problem, "ff"));
                   step.summaries[0].condition = compare(Builtin::greater, 5, Term::integer(0));
                 }));
  PairProblem any_strategy = problem;
  any_strategy.innermost.reset();
  CHECK_REJECTED("does not cover", any_strategy, good);
}

TEST_CASE("two calls that look alike may have different values") {
  PairProblem problem = pairs_of(trs("f(0, s(0)) -> f(c, c)  c -> 0  c -> s(0)"));
  problem.innermost = problem.rules;
  std::erase_if(problem.pairs, [&](const Rule& pair) { return pair.rhs.arity() == 0; });
  CHECK(answer(after<IntegerProblem>(
            problem, steps::Sizes{{{symbol(problem, "s"), 1, {1}}}, {}, {}, {0}})) ==
        Answer::maybe);
}

}  // namespace artesian::test
