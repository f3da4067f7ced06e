#include "checker/productivity/periodic.hpp"
#include "core/graph.hpp"
#include "prover/productivity/demands.hpp"
#include "prover/termination/semi_unification.hpp"
#include "tests/support/support.hpp"

namespace artesian::test {

TEST_CASE("matching and unification") {
  const System s = trs("f(x, g(a)) -> b");
  const auto t = [&](const char* text) { return term(s, text); };
  CHECK(is_instance(t("f(a, a)"), t("f(x, x)")));
  CHECK_FALSE(is_instance(t("f(a, b)"), t("f(x, x)")));
  CHECK_FALSE(is_instance(t("x"), t("a")));
  CHECK((*unify(t("f(x, g(x))"), t("f(g(y), z)")))(t("z")) == t("g(g(y))"));
  CHECK_FALSE(unify(t("f(x, x)"), t("f(y, g(y))")));
  CHECK(unifiable_apart(t("x"), t("g(x)")));
  const auto closing = semi_unify(t("f(x, g(a))"), t("f(g(x), y)"), 2);
  CHECK(is_instance((*closing)(t("f(g(x), y)")), (*closing)(t("f(x, g(a))"))));
}

TEST_CASE("a term past the limits cannot be made") {
  Term deep = Term::apply(0);
  Term wide = deep;
  CHECK_THROWS_AS(for (;;) deep = Term::apply(1, {deep}), LimitExceeded);
  CHECK_THROWS_AS(for (;;) wide = Term::apply(2, {wide, wide}), LimitExceeded);
  CHECK(deep.depth() == limits::term_depth);
}

TEST_CASE("the index finds exactly the compatible left sides") {
  const System s = trs("f(a, x) -> a  f(g(x), b) -> a  f(x, g(a)) -> a  g(f(x, y)) -> a  x -> a");
  for (const char* text :
       {"x", "a", "f(x, b)", "f(g(a), y)", "f(b, g(x))", "g(x)", "g(a)", "f(f(a, a), a)"}) {
    const Term query = term(s, text);
    Indices expected = all_indices(s.rules.size());
    std::erase_if(expected, [&](std::size_t i) { return !compatible(query, s.rules[i].lhs); });
    CHECK(s.rules.candidates(query) == expected);
  }
}

TEST_CASE("strong components come after those that they reach") {
  CHECK(strong_components({{1}, {2}, {1, 3}, {}, {4, 0}}) ==
        std::vector<Indices>{{3}, {1, 2}, {0}, {4}});
  CHECK(cyclic_components({{1}, {2}, {1, 3}, {}, {4, 0}}) == std::vector<Indices>{{1, 2}, {4}});
  Graph ring(300'000);
  for (std::size_t i = 0; i < ring.size(); ++i) ring[i] = {(i + 1) % ring.size()};
  CHECK(strong_components(ring).size() == 1);
}

TEST_CASE("periodic functions compose and compare as their values do") {
  const std::vector<Periodic> functions{
      {{1, 1}, 2, 1}, {{2}, 1, 2}, {{0, 0, 1, 3, 3}, 3, 4},   {{0, 5}, 1, 0},
      {{0}, 1, 1},    {{9}, 1, 1}, {{1, 1, 1, 1, 1, 2}, 5, 6}};
  for (const Periodic& f : functions) {
    REQUIRE(periodic::is_well_formed(f));
    for (const Periodic& g : functions) {
      bool below = true;
      for (std::size_t k = 1; k < 300; ++k) {
        REQUIRE(periodic::value(periodic::compose(f, g), k) ==
                periodic::value(f, periodic::value(g, k)));
        below = below && periodic::value(f, k) <= periodic::value(g, k);
      }
      CHECK(periodic::at_most(f, g) == below);
    }
  }
  CHECK_FALSE(periodic::is_well_formed({{1, 5}, 2, 1}));
  CHECK(guess_periodic({1, 1, 2, 2, 3, 3, 4, 4})->period == 2);
  CHECK_FALSE(guess_periodic({1, 4, 9, 16, 25, 36, 49, 64}));
}

TEST_CASE("components come in the order that certificates rely on") {
  CHECK(strong_components({{3, 1}, {2}, {1}, {4}, {3}, {5}}) ==
        std::vector<Indices>{{3, 4}, {1, 2}, {0}, {5}});
}

#ifdef ARTESIAN_ASSERTIONS
TEST_CASE("a broken invariant throws") {
  CHECK_THROWS_AS(Term::variable(0).symbol(), BrokenInvariant);
  CHECK_THROWS_AS(Term::apply(0).var(), BrokenInvariant);
  CHECK_THROWS_AS(Term::generic(0, 2)[2], BrokenInvariant);
}
#endif

}  // namespace artesian::test
