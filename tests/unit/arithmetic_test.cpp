// Integers as terms, and the checker's reasoning about them.
#include "semantics/arithmetic.hpp"

#include <random>

#include "tests/support/support.hpp"

namespace artesian::test {
namespace {

bool follows(const std::string& facts, const std::string& claim) {
  return entails(condition(facts), condition(claim), Stop());
}

/// Conditions on x and y with small numbers.
class RandomConditions {
 public:
  Term number(int depth) {
    if (depth == 0 || below(4) == 0)
      return below(2) == 0 ? Term::variable(below(2))
                           : Term::integer(static_cast<int>(below(11)) - 4);
    const auto operation = static_cast<Builtin>(static_cast<Symbol>(Builtin::add) + below(5));
    const Term left = number(depth - 1);
    return make(operation, left, number(depth - 1));
  }

  Term test(int depth) {
    if (depth > 0 && below(5) == 0) return negated(test(depth - 1));
    const Term left = depth == 0 ? number(2) : test(depth - 1);
    if (depth > 0)
      return make(below(3) == 0 ? Builtin::either : Builtin::both, left, test(depth - 1));
    const auto comparison = static_cast<Builtin>(static_cast<Symbol>(Builtin::equal) + below(6));
    return make(comparison, left, number(1));
  }

 private:
  unsigned below(unsigned bound) { return static_cast<unsigned>(random_() % bound); }
  std::mt19937 random_{1};
};

/// With 0 for a quotient or a remainder by zero.
Term total_value(const Term& term) {
  Term inner = map_arguments(term, [](std::size_t, const Term& t) { return total_value(t); });
  return is_division(inner) && inner[1] == Term::integer(0) ? inner[1] : fold_arithmetic(inner);
}

}  // namespace

TEST_CASE("quotients round down, and a division by zero has no value") {
  CHECK(fold_arithmetic(arithmetic("div(-7, 2)")) == Term::integer(-4));
  CHECK(fold_arithmetic(arithmetic("mod(-7, 2)")) == Term::integer(1));
  CHECK(fold_arithmetic(arithmetic("mod(7, -2)")) == Term::integer(-1));
  CHECK(fold_arithmetic(arithmetic("1 - 2 - 3 * 4")) == Term::integer(-13));
  CHECK(fold_arithmetic(arithmetic("4294967296 * 4294967296")) ==
        Term::integer(Integer("18446744073709551616")));
  CHECK(fold_arithmetic(arithmetic("1 + div(1, 1 - 1)")) == arithmetic("1 + div(1, 0)"));
  CHECK_FALSE(is_true(condition("div(1, 0) == 0")));
  CHECK_FALSE(is_true(condition("!(div(1, 0) == 0)")));
  CHECK(is_true(condition("div(1, 0) == 0 || 1 > 0")));
}

TEST_CASE("what follows over the integers") {
  CHECK(follows("x > 0", "x >= 1"));
  CHECK(follows("2 * x >= 2 * y + 1", "x > y"));
  CHECK(follows("mod(x, 2) == 0", "mod(x + 1, 2) == 1"));
  CHECK(follows("mod(x, 6) == 3", "mod(x, 2) != 0"));
  CHECK(follows("mod(x, 7) != 3", "mod(3 - x, 7) > mod(3 - (x + 1), 7)"));
  CHECK(follows("y > 0", "mod(x, y) >= 0 && mod(x, y) < y"));
  CHECK(follows("x > 0 && y > 1", "div(x, y) < x"));
  CHECK(follows("x * x <= y", "x <= y"));
  CHECK(follows("x >= 2 && y >= 1", "x * y > y"));
  CHECK(follows("mod(x, 4) == 1", "mod(x * x, 4) == 1"));
  CHECK_FALSE(follows("x >= 0", "div(x, 2) < x"));
  CHECK_FALSE(follows("y != 0", "mod(x, y) >= 0"));
  CHECK_FALSE(follows("x >= 0 && y >= 0", "x * y >= y"));
  CHECK(range_of(arithmetic("3 * x + 1"), condition("x > 0 && x < 5"), Stop()) ==
        Range{4, 13, 3, 1});
  CHECK_FALSE(range_of(arithmetic("x"), condition("2 * x == 2 * y + 1"), Stop()).has_value());
}

TEST_CASE("a range holds every value, on random conditions") {
  RandomConditions random;
  std::size_t empty = 0;
  for (int round = 0; round < 400; ++round) {
    const Term facts = random.test(round % 3);
    const Term objective = random.number(2);
    IntegerSet range;
    try {
      range = range_of(objective, facts, Stop());
    } catch (const LimitExceeded&) {
      continue;
    }
    empty += range ? 0 : 1;
    bool holds = true;
    for_each_tuple({15, 15}, [&](const Indices& point) {
      const Substitution values({Term::integer(static_cast<int>(point[0]) - 7),
                                 Term::integer(static_cast<int>(point[1]) - 7)});
      if (is_true(total_value(values(facts))))
        holds = holds && range && is_true(within(total_value(values(objective)), *range));
    });
    CHECK_MESSAGE(holds, "round ", round);
  }
  CHECK(empty > 40);
}

TEST_CASE("large numbers count against the budget") {
  const std::string large(200'000, '7');
  CHECK_THROWS_AS(
      may_hold(condition(large + " * x > y && " + large + "1 * y > x + z && z > 0"), Stop()),
      LimitExceeded);
}

TEST_CASE("a growing range stops at landmarks, and keeps its residue") {
  GrowingRange range;
  int rounds = 0;
  for (int value = 1; value < 90; value += 2)
    rounds += range.include(Range::only(value), {50, 99}) ? 1 : 0;
  CHECK(range.get() == Range{1, 99, 2, 1});
  CHECK(rounds < 8);
}

}  // namespace artesian::test
