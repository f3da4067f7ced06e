// Attacks on the steps that forget numbers, retype finite lists, narrow through guards, or refute
// by the flow analysis; and on what steps may do beside a rule that is not plain.
#include "checker/productivity/periodic.hpp"
#include "tests/support/support.hpp"

namespace artesian::test {
namespace {

const std::string numbers = "codata Stream = Int : Stream\n";
const std::string counter = numbers + "from(n) -> n : from(n + 1)\n";

steps::DryRun dry_at_once(const Specification& s) { return {s.starts.at(0)}; }

/// Names one term, with these steps before its focus, and leaves its branches and all else as it
/// is.
steps::Specialization naming(const Specification& s, const std::string& text,
                             std::vector<Position> forced, Position focus,
                             const Strings& branches) {
  steps::Specialization step{{{term(s, text), std::move(forced), std::move(focus)}}, {}, {}};
  for (const std::string& branch : branches)
    step.definitions[0].branches.push_back({{}, term(s, branch)});
  for (const Rule& rule : s.rules) step.right_sides.push_back({{}, rule.rhs});
  for (const Term& start : s.starts) step.starts.push_back({{}, start});
  return step;
}

template <class Witness>
Witness found_step(const Specification& s, const Strings& only) {
  const SearchOutcome outcome = search(s, only);
  REQUIRE(outcome.proof.step);
  return std::get<Witness>(*outcome.proof.step);
}

}  // namespace

TEST_CASE("attack: integer abstraction") {
  const steps::IntegerAbstraction step;
  const auto image = after<Specification>(
      spec(numbers + "f(n) -> n : f(n * 2) when n > 0\nf(n) -> f(any) when n <= 0"), step);
  CHECK(show(image, image.rules.all()) ==
        Strings{"f(number) -> number : f(number)", "f(number) -> f(number)"});
  CHECK_REJECTED("other cases no rule takes",
                 spec(numbers + "f(n) -> n : f(n) when n > 0\nf(n) -> n : f(n) when n < 0"), step);
  CHECK_REJECTED(
      "other cases no rule takes",
      spec(numbers + "f(n) -> n : f(n) when div(1, n) > 0\nf(n) -> n : f(n) when div(1, n) <= 0"),
      step);
  // The last two rules wait for an argument that the first does not.
  CHECK_REJECTED("other cases no rule takes",
                 spec(numbers + "f(n, m) -> n : f(n, m) when n > 0\nf(n, m) -> n : f(n, m) when n "
                                "<= 0 && m > 0\nf(n, m) -> n : f(n, m) when n <= 0 && m <= 0"),
                 step);
  CHECK_REJECTED("may hold an integer", spec(numbers + "f(n, n) -> n : f(n, n + 1)"), step);
  const std::string same = numbers + "data B = t | f\nsame :: B, B -> B\nsame(x, x) -> t\n";
  CHECK_ACCEPTED(spec(same), step);
  CHECK_REJECTED("may hold an integer", spec(same + "test(n) -> t when n == n"), step);
  // Looping in g is fair, and never lets `any` become a literal.
  CHECK_REJECTED("may keep a guard from its numbers",
                 spec(numbers + "g :: Int -> Stream\ng(n) -> g(n)\nones -> 1 : ones\nf(g(n)) -> "
                                "ones when n == n\nstart f(g(any))"),
                 step);
  CHECK_REJECTED("no integers", spec("a -> 0 : a"), step);
  const std::string strict =
      numbers +
      "f(n) -> n : f(div(7, n)) when n > 0\nf(n) -> n : f(div(7, n + 1)) when n <= 0\nstart f(1)";
  CHECK(answer(after<Specification>(spec(strict), step)) == Answer::no);
}

TEST_CASE("attack: flow analysis with integers") {
  const std::string rules = counter + "f(x : xs) -> x : f(xs) when x > 0\n";
  const auto filling = [](const Specification& s, const Term& guard) {
    return steps::FlowAnalysis{
        {}, {}, {{.lhs = term(s, "f(:(x, y))"), .rhs = term(s, "from(0)"), .guard = guard}}};
  };
  const Specification s = spec(rules + "start f(from(1))\nstart from(-5)");
  CHECK_ACCEPTED(s, filling(s, condition("x <= 0")));
  CHECK_REJECTED("may fire", s, filling(s, condition("x == 1000")));
  CHECK_REJECTED("not about the integers", s, filling(s, condition("y <= 0")));
  CHECK_REJECTED("not about the integers", s, filling(s, condition("z <= 0")));
  CHECK_REJECTED("malformed", s, filling(s, arithmetic("x")));
  CHECK_REJECTED("linear patterns", s,
                 steps::FlowAnalysis{{}, {}, {{term(s, "from(77)"), term(s, "from(0)")}}});
  for (const char* more :
       {"start f(from(0))", "start f(from(any))", "g(n) -> n : g(n - 1)\nstart f(g(500))",
        "c -> 0 + 0\nc -> 1\ng(n) -> 1 + n - n : g(n)\nstart f(g(c))"}) {
    CHECK_REJECTED("may fire", spec(rules + more),
                   filling(spec(rules + more), condition("x <= 0")));
  }
}

TEST_CASE("attack: running dry") {
  const std::string filter =
      counter + "k(x : xs) -> x : k(xs) when x < 1\nk(x : xs) -> k(xs) when x >= 1\n";
  CHECK_ACCEPTED(spec(filter + "start k(from(1))"), dry_at_once(spec(filter + "start k(from(1))")));
  const Specification s = spec(filter + "start k(from(0))");
  CHECK_REJECTED("may still produce", s, dry_at_once(s));
  const steps::Leg first{{{{0}, 0}, {{}, 1}}, 1};
  CHECK_ACCEPTED(s, steps::DryRun{s.starts[0], {first}});
  CHECK_REJECTED("may still produce", s, steps::DryRun{s.starts[0], {{first.steps, 0}}});
  CHECK_REJECTED("below constructors", s, steps::DryRun{s.starts[0], {{{}, 0}}});
  CHECK_REJECTED("does not apply", s, steps::DryRun{s.starts[0], {}, {{{0}, 0}, {{}, 2}}});
  CHECK_REJECTED("not a start term", s, steps::DryRun{term(s, "k(from(1))")});
  CHECK_REJECTED("only rule that applies", s, steps::DryRun{s.starts[0], {}, {}, {1}});
  const Specification total = spec(numbers + "f(n) -> n : f(n) when n == n");
  CHECK_REJECTED("not a start term", total, steps::DryRun{term(total, "f(div(1, 0))")});

  // A stuck call is a value, also inside data that could otherwise only grow.
  const std::string peano =
      "data Nat = 0 | s(Nat)\ncodata Stream = Nat : Stream\nstart a\na -> n : a\nn -> s(p(n))\n";
  const auto at_element = [](const Specification& t) {
    return steps::DryRun{t.starts[0], {{{{{}, 0}}, 0}}};
  };
  CHECK_ACCEPTED(spec(peano + "p(s(x)) -> s(x)"), at_element(spec(peano + "p(s(x)) -> s(x)")));
  CHECK_REJECTED("may still produce", spec(peano + "p(0) -> 0"),
                 at_element(spec(peano + "p(0) -> 0")));
  const Specification by_zero = spec(numbers + "a -> 1 + div(1, 0) : a\nstart a");
  CHECK_REJECTED("may still produce", by_zero, at_element(by_zero));

  const std::string choice = "a -> 0 : a\na -> a\nstart a";
  CHECK_ACCEPTED(spec(choice), steps::DryRun{spec(choice).starts[0], {}, {}, {0}});
  CHECK_REJECTED("a choice is made", spec(choice, Productivity::weak),
                 steps::DryRun{spec(choice).starts[0], {}, {}, {0}});
  const Specification late = spec("b :: Stream\na -> 0 : a\na -> b\nstart a", Productivity::weak);
  CHECK_REJECTED("a step is a choice", late, steps::DryRun{late.starts[0], {}, {{{}, 1}}});
  const std::string retry =
      numbers + "r(n) -> r(any) when n != 7\nr(n) -> n : r(any) when n == 7\nstart r(any)";
  const Term start = spec(retry).starts[0];
  CHECK_ACCEPTED(spec(retry), steps::DryRun{start, {}, {}, {}, Term::integer(6)});
  CHECK_REJECTED("may still produce", spec(retry),
                 steps::DryRun{start, {}, {}, {}, Term::integer(7)});
  CHECK_REJECTED("no literal", spec(retry), steps::DryRun{start, {}, {}, {}, start});
  CHECK_REJECTED("a choice is made", spec(retry, Productivity::weak),
                 steps::DryRun{start, {}, {}, {}, Term::integer(6)});
}

TEST_CASE("attack: traps") {
  const auto trapped = [](const Specification& s, const char* text,
                          std::vector<steps::Leg> approach = {}) {
    return steps::DryRun{
        s.starts[0], std::move(approach), {}, {}, {}, {{{symbol(s, "w"), condition(text)}}}};
  };
  const auto chase = [](const std::string& next, const std::string& start) {
    return spec(numbers + "w(i, n) -> " + next +
                " when i != n\nw(i, n) -> 0 : w(i, n) when i == n\nstart " + start);
  };
  const Specification s = chase("w(i + 2, n + 1)", "w(1, 0)");
  CHECK_ACCEPTED(s, trapped(s, "x > y"));
  CHECK_REJECTED("lead out of the trap", s, trapped(s, "x != y"));
  CHECK_REJECTED("lead out of the trap", s, trapped(s, "x >= y"));
  CHECK_REJECTED("may divide by zero", s, trapped(s, "x > y && div(1, y) < 5"));
  for (const char* start : {"w(0, 1)", "w(1, any)"}) {
    CHECK_REJECTED("may still produce", chase("w(i + 2, n + 1)", start),
                   trapped(chase("w(i + 2, n + 1)", start), "x > y"));
  }
  CHECK_REJECTED("lead out of the trap", chase("w(i + 2, any)", "w(1, 0)"), trapped(s, "x > y"));
  const Specification streams = spec(
      numbers + "w :: Stream, Int -> Stream\nw(xs, n) -> w(xs, n + 1)\na -> 0 : a\nstart w(a, 0)");
  CHECK_REJECTED("not about the integer arguments", streams, trapped(streams, "x > y"));
  const Specification bits = spec("w :: Bit, Bit -> Stream\nw(x, y) -> w(y, x)\nstart w(0, 1)");
  CHECK_REJECTED("no integers", bits, trapped(bits, "x > y"));
  const Specification odd = spec(
      numbers +
      "w :: Int, Int -> Stream\nw(i, n) -> w(i + 2, n + 1)\nw(i, i) -> 0 : w(i, i)\nstart w(1, 0)");
  CHECK_REJECTED("not left-linear", odd, trapped(odd, "x > y"));
  Specification weak = odd;
  weak.property = Productivity::weak;
  CHECK_REJECTED("not left-linear", weak, steps::DryRun{weak.starts[0]});
  const Specification stuck = spec(
      numbers + "w(i, n) -> w(i + 2, n + 1) when i > n && i < 9\nstart w(1, 0) : a\na -> 0 : a");
  CHECK_REJECTED("may get stuck", stuck, trapped(stuck, "x > y", {{{}, 0}}));
}

TEST_CASE("attack: stalls with integers") {
  const Specification s = spec(numbers + "f(n) -> n : f(n) when n > 0\nstart f(any)");
  const auto choosing = [&](int value) {
    return steps::Stall{{s.starts[0], {{{0}, 0, {Term::integer(value)}}}}, {}, {}};
  };
  CHECK_ACCEPTED(s, choosing(0));
  CHECK_REJECTED("does not stall", s, choosing(1));
  CHECK_REJECTED("does not stall", s, steps::Stall{{s.starts[0]}, {}, {}});
  Specification weak = s;
  weak.property = Productivity::weak;
  CHECK_REJECTED("a step is a choice", weak, choosing(0));
  const Specification down =
      spec(numbers + "f(n) -> f(n - 1) when n > 0\nf(n) -> n : f(1) when n <= 0\nstart f(3)");
  CHECK_REJECTED("does not apply", down,
                 steps::Stall{{down.starts[0]}, {}, Reduction{term(down, "f(x)"), {{{}, 0}}}});
}

TEST_CASE("attack: narrowing through guards and repeated variables") {
  const std::string rules =
      numbers + "t(n, m) -> m : t(m, m) when n > 0\nt(n, m) -> t(n, 1) when n <= 0\n";
  const Strings branches{":(x, t(x, x))", "t(x, 1)"};
  const Specification s = spec(rules);
  const auto narrowed = after<Specification>(s, naming(s, "t(x, x)", {}, {}, branches));
  CHECK(show(narrowed, narrowed.rules.all()).back() == "t_1(x) -> t(x, 1) when x <= 0");
  const Specification choosing = spec(rules + "start t(any, 0)");
  CHECK_REJECTED("repeated variable", choosing, naming(choosing, "t(x, x)", {}, {}, branches));
  CHECK_REJECTED("not needed", choosing, naming(choosing, "t(any, x)", {}, {0}, {}));
  CHECK_REJECTED("waits for a call", choosing, naming(choosing, "t(any, x)", {}, {}, {}));
  const auto divided = after<Specification>(
      s, naming(s, "t(div(1, x), 0)", {}, {}, {":(0, t(0, 0))", "t(div(1, x), 1)"}));
  CHECK_CONTAINS(show(divided, divided.rules.all()).back(), "when x != 0 && div(1, x) <= 0");

  // head(tail(nil)) is a fault, but its name would be a stuck data call, which is a value.
  const std::string lists =
      "data Bit = 0 | 1\ncodata List = nil | Bit : List\nhead(x : xs) -> x\nhead(nil) -> 0\ntail(x "
      ": xs) -> xs\n";
  CHECK_REJECTED("no rule matches head_1(nil)", spec(lists),
                 naming(spec(lists), "head(tail(x))", {}, {0}, {"head(y)"}));
}

TEST_CASE("attack: forced steps among rules that overlap") {
  const auto forcing = [](const std::string& second) {
    const Specification s =
        spec("b :: Bit\nb -> b\nor(1, x) -> 1\n" + second + "\na -> or(1, b) : a");
    steps::Specialization step;
    for (const Rule& rule : s.rules) step.right_sides.push_back({{}, rule.rhs});
    step.right_sides.back() = {{{0}}, term(s, ":(1, a)")};
    return objection(s, step);
  };
  CHECK(forcing("or(x, 0) -> x") == "accepted");
  CHECK_CONTAINS(forcing("or(x, 0) -> b"), "not forced");
}

TEST_CASE("attack: steps beside a rule that is not plain") {
  // Only the unevaluated g(a) matches the rule that loops.
  const std::string watching =
      "a -> 0 : a\ng(xs) -> xs\nf(x : xs) -> x : xs\nf(g(xs)) -> f(g(xs))\nh -> g(a)\n";
  const Specification seen = spec(watching + "start f(h)");
  steps::Specialization step = naming(seen, "g(a)", {}, {}, {"a"});
  CHECK_REJECTED("may see a named term", seen, step);
  step.definitions.clear();
  step.right_sides.back() = {{{}}, term(seen, "a")};
  CHECK_REJECTED("not forced", seen, step);
  // Looping in both calls of g is fair, as long as they differ.
  const Specification sums =
      spec(numbers +
           "g :: Int -> Stream\ng(n) -> g(n)\nf(x, x) -> h\nh -> 0 : f(g(1 + 1), g(2))\nstart h");
  CHECK_REJECTED("not forced", sums,
                 steps::Specialization{{},
                                       {{{}, term(sums, "g(x)")},
                                        {{}, term(sums, "h")},
                                        {{{}}, term(sums, ":(0, f(g(2), g(2)))")}},
                                       {{{}, sums.starts[0]}}});
  const Specification apart =
      spec("a -> 0 : a\nb -> 1 : b\ng(xs) -> xs\nf(f(xs)) -> xs\nstart f(b)\nstart g(a)");
  CHECK_ACCEPTED(apart, naming(apart, "g(a)", {}, {}, {"a"}));
  const Specification fired = spec(watching + "start f(h)");
  CHECK_REJECTED("may fire", fired, steps::FlowAnalysis{{3}, {}, {}});

  const auto counting = [](const Specification& s, const Periodic& f_needs,
                           const Periodic& g_needs) {
    return steps::Counting{{},
                           {{symbol(s, "g"), {g_needs}, 0, periodic::plus(0)},
                            {symbol(s, "f"), {f_needs}, 1, periodic::plus(0)}},
                           {}};
  };
  const Periodic k = periodic::plus(0);
  const std::string copying = "f(x : xs) -> x : f(xs)\n";
  const Specification law = spec(copying + "g(x : xs) -> x : g(xs)\nf(g(xs)) -> xs");
  CHECK_ACCEPTED(law, counting(law, k, k));
  const Specification unread = spec(copying + "g(xs) -> 0 : g(xs)\nf(g(xs)) -> xs");
  CHECK_REJECTED("needs more of an argument", unread, counting(unread, k, periodic::constant(0)));
  const Specification nested = spec(copying + "g(x : xs) -> x : g(xs)\nf(g(g(xs))) -> xs");
  CHECK_REJECTED("function in a pattern", nested, counting(nested, k, k));
  const Specification lazy =
      spec("f(xs) -> 0 : f(xs)\ng(x : xs) -> x : g(xs)\nf(g(xs)) -> 1 : f(g(xs))");
  CHECK_REJECTED("not demanded", lazy, counting(lazy, periodic::constant(0), k));
  const Specification twice = spec("e(xs, xs) -> 0 : xs\ne(xs, ys) -> 1 : ys");
  CHECK_REJECTED("not left-linear", twice,
                 steps::Counting{{}, {{symbol(twice, "e"), {k, k}, 0, k}}, {}});
}

TEST_CASE("attack: finite lists") {
  const std::string rules =
      "data Nat = 0 | s(Nat)\ncodata List = nil | Nat : List\nlen(nil) -> 0\nlen(x : xs) -> "
      "s(len(xs))\n"
      "copies(0) -> nil\ncopies(s(n)) -> 0 : copies(n)\nf(n) -> len(copies(n)) : f(s(n))\nstart "
      "f(0)\n";
  const Specification s = spec(rules);
  const auto good = found_step<steps::FiniteLists>(s, {"finite-lists", "counting"});
  const auto broken = [&](const std::function<void(steps::FiniteLists&)>& change) {
    steps::FiniteLists step = good;
    change(step);
    return objection(s, step);
  };
  CHECK(broken([](auto&) {}) == "accepted");
  CHECK_CONTAINS(broken([](auto& step) { step.functions[1].right_sides.pop_back(); }),
                 "a rule of a copy is missing");
  CHECK_CONTAINS(broken([](auto& step) {
                   step.functions[1].right_sides[1] = step.functions[1].right_sides[0];
                 }),
                 "does not erase");
  CHECK_CONTAINS(broken([&](auto& step) { step.functions[1].right_sides[0] = term(s, "nil"); }),
                 "not well-sorted");
  CHECK_CONTAINS(broken([&](auto& step) { step.starts[0] = term(s, "nil"); }), "does not erase");
  CHECK_CONTAINS(broken([](auto& step) { step.starts.clear(); }), "start term is missing");
  CHECK_CONTAINS(broken([](auto& step) { step.functions[0].sort = 0; }),
                 "not copies of the old ones");
  CHECK_CONTAINS(broken([&](auto& step) { step.functions[0].original = symbol(s, "nil"); }),
                 "not of a function");
  CHECK_CONTAINS(broken([](auto& step) { step.sorts[0].parts.clear(); }), "has a field of codata");
  CHECK_CONTAINS(broken([](auto& step) { step.sorts[0].original = 0; }), "not of a codata sort");
  CHECK_CONTAINS(broken([](auto& step) {
                   step.coercions.push_back({0, 1});
                 }),
                 "not between copies");
  CHECK_REJECTED("function in a pattern", spec(rules + "len(copies(n)) -> n"), good);
  CHECK_REJECTED("without start terms", spec(rules.substr(0, rules.find("start"))), good);

  // Were tail(nil) data, len(tail(nil)) would be a value.
  const Specification stuck = spec(
      "data Nat = 0 | s(Nat)\ncodata List = nil | Nat : List\nlen(nil) -> 0\nlen(x : xs) -> "
      "s(len(xs))\n"
      "tail(x : xs) -> xs\nstart len(tail(nil)) : nil");
  CHECK(answer(stuck, {"finite-lists", "counting", "exhaustion"}) == Answer::maybe);
}

}  // namespace artesian::test
