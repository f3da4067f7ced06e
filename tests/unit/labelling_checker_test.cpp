// Semantic labelling: systems that need it, and attacks on its check.
#include "checker/termination/semantic_labelling.hpp"
#include "tests/support/support.hpp"

namespace artesian::test {
namespace {

using Tables = std::vector<std::pair<std::string, Indices>>;

/// Over 0 and 1. The meanings are those of the labelled symbols.
steps::SemanticLabelling labelling(const System& system, const Tables& tables,
                                   const Strings& meanings, Indices removed = {0}) {
  steps::SemanticLabelling step{.size = 2, .removed = std::move(removed)};
  for (const auto& [name, values] : tables) step.tables.push_back({symbol(system, name), values});
  if (meanings.empty()) return step;
  const LabelledSymbols symbols(*system.signature, 2, step.tables);
  step.order = interpretation(System{share(symbols.signature), RuleSet()}, meanings);
  return step;
}

}  // namespace

TEST_CASE("each symbol is labelled with the values of its arguments") {
  const System system = trs("f(a, x) -> f(b, x)  a ->= b");
  const System labelled =
      label_semantically(
          system, labelling(system, {{"f", {0, 0, 0, 0}}, {"a", {1}}, {"b", {0}}}, {}), Stop())
          .system;
  CHECK(show(labelled, labelled.rules.all()) ==
        Strings{"f_10(x, y) ->= f_00(x, y)", "f_01(x, y) ->= f_00(x, y)",
                "f_11(x, y) ->= f_01(x, y)", "f_11(x, y) ->= f_10(x, y)",
                "f_10(a, x) -> f_00(b, x)", "f_11(a, x) -> f_01(b, x)", "a ->= b"});
}

TEST_CASE("systems that need semantic labelling") {
  // Only the items in front of the last old one are ever served.
  const System queue =
      trs("top(ok(q(x, y))) -> top(check(y))  e ->= q(new, e)  check(old) ->= ok(old)  "
          "check(q(x, y)) ->= q(check(x), y)  check(q(x, y)) ->= q(x, check(y))  "
          "q(ok(x), y) ->= ok(q(x, y))  q(x, ok(y)) ->= ok(q(x, y))");
  CHECK(answer(queue, {"labelled-weights"}, {"relative-pairs"}) == Answer::yes);
  // Whether y is copied depends on the first argument, so no one matrix serves f.
  const System copying = trs("f(a, y, z) -> f(b, y, y)  f(b, y, z) ->= f(b, y, s(z))  a ->= b");
  CHECK(answer(copying, {"labelled-matrices"}, {"relative-pairs"}) == Answer::yes);
  CHECK(answer(copying, {"monotone-matrices"}, {"relative-pairs"}) == Answer::maybe);
}

TEST_CASE("labelling is not tried where its theorem does not hold") {
  for (const System& system : {modulo("(C p)", "p(a, x) -> x"), trs("f(a) -> a  a ->= b", "(f)")}) {
    const SearchOutcome outcome =
        search(system, {"semantic-labelling"}, {"relative-pairs", "ac-pairs"});
    CHECK((outcome.proof.answer == Answer::maybe && outcome.faults.empty()));
  }
}

TEST_CASE("attack: semantic labelling") {
  const Tables tables{{"f", {0, 0}}, {"a", {1}}, {"b", {0}}};
  const Strings falling{"f_1: x1 + 1", "f_0: x1", "a: 0", "b: 0"};
  const System system = trs("f(a) -> f(b)  a ->= b");
  CHECK(left_by(system, labelling(system, tables, falling)).empty());
  CHECK_REJECTED("does not decrease strictly", system, labelling(system, tables, falling, {1}));
  CHECK_REJECTED("a ->= b (line 1) does not decrease", system,
                 labelling(system, tables, {"f_1: x1 + 2", "f_0: x1", "a: 0", "b: 1"}));
  CHECK_REJECTED("not strictly monotone", system,
                 labelling(system, tables, {"f_1: 1", "f_0: 0", "a: 0", "b: 0"}));

  // Each of these loops.
  const System raising = trs("f(a) -> f(b)  b ->= a");
  CHECK_REJECTED("raises a value", raising, labelling(raising, tables, falling));
  const System lowering = trs("f(b) -> f(a)  a ->= b");
  CHECK_REJECTED("f_1(x) ->= f_0(x) does not decrease", lowering,
                 labelling(lowering, tables, {"f_1: x1", "f_0: x1 + 1", "a: 0", "b: 0"}));
  const System negating = trs("f(n(b)) -> f(n(a))  a ->= b");
  steps::SemanticLabelling step =
      labelling(negating, {{"f", {0, 0}}, {"a", {1}}, {"b", {0}}, {"n", {0, 0}}},
                {"f_1: x1 + 1", "f_0: x1", "a: 0", "b: 0", "n_0: x1", "n_1: x1"});
  step.tables[3].values = {1, 0};
  CHECK_REJECTED("the model is not monotone", negating, step);
  const System sometimes = trs("f(x) -> f(b)  a ->= b");
  CHECK_REJECTED("f_0(x) -> f_0(b) (line 1) does not decrease strictly", sometimes,
                 labelling(sometimes, tables, falling));
}

TEST_CASE("a small witness cannot ask for a huge labelled system") {
  const System system = trs("f(x, f(y, z)) -> a  a ->= a");
  steps::SemanticLabelling step{20,
                                {{symbol(system, "f"), Indices(400)}, {symbol(system, "a"), {0}}}};
  CHECK_NOTHROW(label_semantically(system, step, Stop()));
  step.order.dimension = 100;
  CHECK_REJECTED("too large", system, step);
  const System wordy = trs(std::string(10'000, 'f') + "(x) ->= x");
  CHECK_REJECTED("too large", wordy, steps::SemanticLabelling{1000, {{0, Indices(1000)}}});
}

TEST_CASE("attack: tables that are malformed") {
  const System system = trs("f(a) -> a  a ->= a");
  const auto objection_to = [&](const Tables& tables) {
    return objection(system, labelling(system, tables, {}));
  };
  CHECK_CONTAINS(objection_to({{"f", {0, 0}}}), "has no table");
  CHECK_CONTAINS(objection_to({{"f", {0}}}), "lacks a value");
  CHECK_CONTAINS(objection_to({{"f", {0, 2}}}), "lacks a value");
  CHECK_CONTAINS(objection_to({{"a", {0, 0}}}), "too long");
  CHECK_CONTAINS(objection_to({{"a", {0}}, {"a", {1}}}), "two tables");
  CHECK_REJECTED("has no value", system, steps::SemanticLabelling{});
  CHECK_REJECTED("does not exist", system, steps::SemanticLabelling{1, {{9, {0}}}});
  CHECK_REJECTED("does not exist", system, steps::SemanticLabelling{.size = 1, .removed = {2}});
  CHECK_REJECTED("does not cover", modulo("(C p)", "a -> b"), steps::SemanticLabelling{1});
}

}  // namespace artesian::test
