// Integers in the specification language, and how answers about them read.
#include <artesian/artesian.hpp>
#include <nlohmann/json.hpp>

#include "tests/support/support.hpp"

namespace artesian::test {
namespace {

const std::string int_streams = "codata Stream = Int : Stream\n";

std::string refusal(const std::string& text) {
  try {
    Problem::parse(text);
  } catch (const InputError& error) {
    return error.diagnostic().message;
  }
  return "accepted";
}

std::string value_of(const std::string& text, const std::string& start, std::size_t take = 4) {
  return Problem::parse(text).evaluate(start, {.take = take}).text;
}

Result proved(const std::string& name, const Options& options = {.timeout = 600}) {
  static const Prover prover;
  return prover.prove(Problem::parse(contents(source_path("tests/data/programs") / name)), options);
}

}  // namespace

TEST_CASE("eval computes with integers") {
  const std::string rules = int_streams +
                            "from(n) -> n : from(n + 1)\nsq(n) -> n : sq(n * n)\n"
                            "sign(0) -> 0\nsign(n) -> 1 when n > 0\nsign(n) -> -1 when !(n >= 0)\n";
  CHECK(value_of(rules, "from(-2 + 3 * -1)") == "-5 : -4 : -3 : -2 : ...");
  CHECK(
      value_of(rules, "sq(65536)") ==
      "65536 : 4294967296 : 18446744073709551616 : 340282366920938463463374607431768211456 : ...");
  CHECK(value_of(rules, "sign(0) : sign(-9) : div(-7, 2) : mod(1, 0) : from(0)") ==
        "0 : -1 : -4 : mod(1, 0) : ...");
  CHECK(Problem::parse(int_streams + "f(n) -> n : f(n - 1) when n > 0")
            .evaluate("f(2)", {})
            .stall.has_value());
  CHECK_CONTAINS(Problem::parse(rules).evaluate("sq(2)", {.take = 60}).stall.value_or(""),
                 "did not come");
}

TEST_CASE("a file that declares the names of the integers keeps its own") {
  const std::string own =
      "data Int = 0 | s(Int)\ncodata Stream = Int : Stream\nany -> 0\ndiv(x, y) -> x\nwhen(mod) -> "
      "div(any, mod) : when(s(mod))\n";
  CHECK_FALSE(spec(own).signature->integers);
  CHECK(value_of(own, "when(0)", 2) == "0 : 0 : ...");
  CHECK_CONTAINS(refusal(own + "f(x) -> x + x"), "declares a sort Int of its own");
  const std::string both = "data Bit = 0 | 1\n" + int_streams +
                           "bit :: Bit -> Int\nbit(0) -> 0\nbit(1) -> 1 + 1\ndiv(x, y) -> x * y\n";
  CHECK(value_of(both, "div(bit(1), 5)") == "10");
}

TEST_CASE("a specification with integers is written so that it reads back") {
  const std::string text = int_streams +
                           "f(0, n) -> n - (1 - n) * -2 : f(any, n) when !(n > 0 || n == -1) && "
                           "mod(n, 2) != 0\nstart f(0, 1 + 2)";
  const std::string written = Problem::parse(text).translate(Language::spec).text;
  CHECK(spec(written).rules.all() == spec(text).rules.all());
  CHECK(spec(written).starts == spec(text).starts);
  CHECK_THROWS_WITH_AS(Problem::parse(text).translate(Language::ari), doctest::Contains("integers"),
                       InputError);
}

TEST_CASE("errors about integers and guards") {
  CHECK_CONTAINS(refusal(int_streams + "f(n + 1) -> n : f(n)"), "cannot stand in a left side");
  CHECK_CONTAINS(refusal(int_streams + "f(n) -> n : f(n) when m > 0"), "'m' is not bound");
  CHECK_CONTAINS(refusal(int_streams + "f(n) -> n : f(n) when n"), "comparison");
  CHECK_CONTAINS(refusal(int_streams + "f(n) -> n : f(n) when n = 0"), "equality is written ==");
  CHECK_CONTAINS(refusal(int_streams + "g(n) -> n + 0\nf(n) -> n : f(n) when g(n) > 0"),
                 "a guard holds only");
  CHECK_CONTAINS(refusal(int_streams + "f(n) -> n : f(n) when any > 0"), "a guard holds only");
  CHECK_CONTAINS(refusal(int_streams + "f(n) -> n : f(n / 2)"), "div(x, y)");
  CHECK_CONTAINS(refusal(int_streams + "f(xs) -> 0 : xs when xs > 0"), "sort clash");
}

TEST_CASE("what only Haskell has points there") {
  for (const char* rule :
       {"f(n) -> if n then 0 : f(n) else f(n)", "f(n) -> let m = n in m : f(n)",
        "f(n) -> g((n, n))", "a -> [0, 1]", "map(f, x : xs) -> f(x) : map(f, xs)",
        "inc(n) -> n + 1\nmap(g, xs) -> xs\na -> 0 : map(inc, a)"}) {
    CHECK_CONTAINS(refusal(int_streams + rule), "Haskell");
  }
}

TEST_CASE("a YES opens with its gist, in the user's names") {
  const auto gist = [](const char* name) {
    return nlohmann::json::parse(
               proved(name, {.timeout = 600, .repeatable = true}).render(Format::json))["gist"]
        .get<std::string>();
  };
  CHECK_CONTAINS(gist("digit_sums.spec"), "The recursion in ds (line 5) ends, since n falls");
  CHECK_CONTAINS(gist("reversed_sums.spec"), "are finite");
  CHECK_CONTAINS(gist("hamming_without_repeats.spec"), "The numbers play no part");
  CHECK(gist("filter_by_if.spec").find('_') == std::string::npos);
}

TEST_CASE("a NO names the element, however late, and the rule that never fires") {
  const Result late = proved("below_a_bound.spec");
  const nlohmann::json witness = nlohmann::json::parse(late.render(Format::json))["witness"];
  CHECK(witness["kind"] == "dry");
  CHECK(witness["element"] == 3000);
  CHECK(witness["prefix"] == "1 : 2 : 3 : 4 : 5 : 6 : 7 : 8 : ... 2997 : 2998 : 2999 : ?");
  CHECK_CONTAINS(late.render(), "when x < 3000   (here always x >= 3000, line 5)");
  CHECK_CONTAINS(proved("chase_in_element.spec").render(), "Element 5 of f(0) never gets a value");
  CHECK_CONTAINS(proved("factorial_without_guard.spec").render(), "rules have no priority");
}

TEST_CASE("a MAYBE names the user's rules, and says how far evaluation came") {
  const Prover prover;
  const Options few{.timeout = 600,
                    .without = {"specialization", "dry-run", "stall", "reduction-pair",
                                "monotone-reduction-pair", "path-order", "guarded-interpretation",
                                "pair-refinement", "loop", "rule-removal", "flow-analysis"}};
  const std::string text =
      prover
          .prove(Problem::parse("f(0 : xs) -> 0 : f(xs)\nf(1 : xs) -> f(xs)\nones -> 1 : ones\n"
                                "e(xs, xs) -> xs\ne(xs, ys) -> ys\nstart f(0 : 0 : e(ones, ones))"),
                 few)
          .render();
  CHECK(text.starts_with("MAYBE"));
  CHECK_CONTAINS(text, "keeps producing:\n  f(1 : xs) -> f(xs)   (line 2)");
  CHECK_CONTAINS(text, "e(xs, xs) -> xs   (a repeated variable, line 4)");
  CHECK_CONTAINS(text, "gave 2 elements");
  CHECK(text.find_first_of("#U") == std::string::npos);
}

}  // namespace artesian::test
