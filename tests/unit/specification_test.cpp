// Reading specifications, their properness, and their μ-TRS.
#include "frontend/specification/specification.hpp"

#include "core/notation.hpp"
#include "frontend/formats.hpp"
#include "semantics/properness.hpp"
#include "semantics/translation.hpp"
#include "tests/support/support.hpp"

namespace artesian::test {
namespace {

std::string spec_error(const std::string& text) {
  try {
    spec(text);
    return "no error";
  } catch (const BadInput& error) {
    return std::to_string(error.message.line) + ":" + std::to_string(error.message.column) + ": " +
           error.what();
  }
}

Strings warnings_of(const std::string& text) {
  std::vector<Message> warnings;
  read_specification(Source(text), warnings);
  Strings texts;
  for (const Message& warning : warnings) texts.push_back(warning.text);
  return texts;
}

const std::string naturals = "data Nat = 0 | s(Nat)\ncodata Stream = Nat : Stream\n";

}  // namespace

TEST_CASE("items come in any order and go on over lines; sorts are inferred") {
  const Specification s = spec(R"(
    start take(s(0),
               from(0))   -- a comment
    from(n) → n :
       from(s(n))
    take(0, _) -> nil
    take(s(n), (x : xs)) ->
      x : take(n, xs)
    codata List = nil
                | Nat : List
    data Nat =
      0 | s(Nat))");
  CHECK(write_specification(s) == R"(codata List = nil | Nat : List
data Nat = 0 | s(Nat)

from :: Nat -> List
from(n) -> n : from(s(n))

take :: Nat, List -> List
take(0, x) -> nil
take(s(n), x : xs) -> x : take(n, xs)

start take(s(0), from(0))
)");
  CHECK(s.rules[2].span.line == 7);
}

TEST_CASE("keywords are names where they cannot be keywords") {
  const Specification s = spec("start -> 0 : data\ndata -> 1 : start\nstart start");
  CHECK(show(s, s.rules.all()) == Strings{"start -> 0 : data", "data -> 1 : start"});
  CHECK(s.starts.size() == 1);
}

TEST_CASE("an error has its place and its cause") {
  CHECK(spec_error("a -> 0 : 1") ==
        "1:10: sort clash: '1' has sort Bit, but Stream is expected here");
  CHECK_CONTAINS(spec_error("and(1, y) -> y\nf(x : s) -> and(1, x) : s\ny -> 0 : y"),
                 "'y' in the pattern on line 1 is no variable, but the function on line 3");
  CHECK(spec_error("tail(x : s) -> s\na -> 0 : tial(a)") ==
        "2:10: unknown function 'tial'; did you mean 'tail'?");
  CHECK(spec_error("f(x : xs) -> x : f(ys)") ==
        "1:20: the variable 'ys' is not bound on the left side; did you mean 'xs'?");
  CHECK(spec_error("поток -> 0 : поток(1)") ==
        "1:14: 'поток' has 1 argument here, but is declared with 0 on line 1");
  CHECK(spec_error("0 : xs -> xs") == "1:3: a rule may not rewrite the constructor ':'");
  CHECK(spec_error("f(x -> x\ng -> g") == "1:2: this '(' is never closed");
  CHECK(spec_error("id(x) -> x") ==
        "1:1: the rules leave a sort of 'id' open; add its signature, id :: ? -> ?");
  CHECK_CONTAINS(spec_error("f x -> x"),
                 "1:3: '->' is expected here, not 'x'; arguments go in parentheses");
  CHECK_CONTAINS(spec_error("a -> 0 : a\nstart 0"), "2:7: a start term must have a codata sort");
  CHECK_CONTAINS(spec_error("a -> 0 : a\nstart x : a"), "2:7: 'x' is unknown");
  CHECK_CONTAINS(spec_error("f(_) -> 0 : _"), "1:13: the variable '_' is not bound");
  CHECK_CONTAINS(spec_error("data D = d(S)\ncodata S = c"),
                 "1:12: a constructor of the data sort D takes data only");
  CHECK_CONTAINS(spec_error("data D = d | d"), "1:14: 'd' is already declared on line 1");
  CHECK_CONTAINS(spec_error("data D = d\na -> d : a"), "2:8: no sort has the constructor ':'");
  CHECK_CONTAINS(spec_error("f :: Bit -> Bit -> Bit"),
                 "1:17: argument sorts are separated by commas");
  CHECK_CONTAINS(spec_error("f :: Straem"), "1:6: unknown sort 'Straem'; did you mean 'Stream'?");
  CHECK_CONTAINS(spec_error("-- nothing"), "nothing but comments");
}

TEST_CASE("habits from other languages") {
  CHECK_CONTAINS(spec_error("a -> 1 :: a"), "1:8: '::' follows the name in a signature");
  CHECK_CONTAINS(spec_error("a : Stream"), "a signature needs '::'");
  CHECK_CONTAINS(spec_error("data List a = nil"), "a sort takes no parameters");
  CHECK_CONTAINS(spec_error("map(f, x : xs) -> f(x) : map(f, xs)"), "rules are first-order");
  CHECK_CONTAINS(spec_error("codata Stream = Bit : Stream"), "has no default ones");
  CHECK_CONTAINS(spec_error(naturals + "a -> 1 : a"), "use the built-in sort Int");
  for (const char* first_line : {"// ones", "{- ones -}", "; ones", "module Main where"}) {
    CHECK(recognise_format(Source(std::string(first_line) + "\na -> 1 : a")).name == "spec");
  }
}

TEST_CASE("warnings") {
  CHECK_CONTAINS(warnings_of("b -> 0 : b\nf(b) -> b").at(0),
                 "'b' is not a variable but the function on line 1");
  CHECK_CONTAINS(warnings_of(naturals + "a -> 0 : a\nf(1 : xs) -> 1 : xs").at(0),
                 "'1' is a variable here");
  CHECK_CONTAINS(warnings_of("start -> 0 : start").at(0), "without an arrow");
  const std::string lists = "data Bool = true | false\ncodata List = nil | Bool : List\n";
  CHECK_CONTAINS(warnings_of(lists + "f :: Bool -> List\nf(ture) -> nil").at(0),
                 "did you mean the constructor 'true'?");
  CHECK(warnings_of(lists + "f :: Bool -> List\nf(ture) -> ture : nil").empty());
  CHECK(warnings_of("a -> 0 : a\ntail(x : xs) -> xs").empty());
  CHECK(warnings_of("tail(x : xs) -> xs") ==
        Strings{"the sort Stream has no ground term, so the claim about it is empty"});
}

TEST_CASE("exhaustiveness ranges over the ground normal forms of the data rules") {
  const auto missing = [](const std::string& rules) {
    return find_missing_case(spec(naturals + rules), Stop()).value_or("none");
  };
  const std::string both = "f(0) -> 0 : f(0)\nf(s(n)) -> n : f(n)\n";
  CHECK(missing(both) == "none");
  CHECK(missing("f(0) -> 0 : f(0)") == "no rule matches f(s(x)) (see line 3)");
  CHECK_CONTAINS(missing(both + "pred(s(n)) -> n"), "f(pred(0))");
  CHECK(missing(both + "pred(s(n)) -> n\npred(0) -> 0") == "none");
  CHECK(missing("c :: Nat\n" + both + "f(c) -> f(0)") == "none");
  CHECK_CONTAINS(missing("g(x : 0 : xs) -> xs\ng(0 : s(n) : xs) -> xs"), "g(s(x) : s(y) : z)");
  CHECK_CONTAINS(missing("head(0 : xs) -> 0"), "head(s(x) : y)");
}

TEST_CASE("unfolding shares the symbol of a common prefix") {
  const Specification s =
      unfold_nested_patterns(spec("f(x : 0 : xs) -> xs\nf(y : 1 : z : ys) -> ys"));
  CHECK(show(s, s.rules.all()) == Strings{"f(x : y) -> f'(x, y)", "f'(x, 0 : xs) -> xs",
                                          "f'(y, 1 : x) -> f'_1(y, x)", "f'_1(y, z : ys) -> ys"});
}

TEST_CASE("the replacement map counts patterns below the root, and all arguments of data") {
  const Specification s =
      spec("d(x, y) -> 0\nf(x : xs, ys) -> d(x, x) : g(ys, ys)\ng(f(xs, y : ys), zs) -> zs");
  const std::vector<Indices> map = least_replacement_map(s);
  CHECK(map[symbol(s, ":")] == Indices{0});
  CHECK(map[symbol(s, "d")] == Indices{0, 1});
  CHECK(map[symbol(s, "f")] == Indices{0, 1});
  CHECK(map[symbol(s, "g")] == Indices{0});
}

}  // namespace artesian::test
