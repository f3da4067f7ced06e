// The passes from Core to a specification, one at a time.
#include <set>

#include "frontend/haskell/haskell.hpp"
#include "frontend/haskell/numbers.hpp"
#include "frontend/haskell/passes.hpp"
#include "semantics/choices.hpp"
#include "semantics/properness.hpp"
#include "tests/support/support.hpp"

namespace artesian::test {
namespace {

using haskell::Expression;
using haskell::Form;
using haskell::Program;

void never_stop() {}

haskell::Module module_of(const std::string& text, const std::string& start) {
  return haskell::read_module(Source(text), {false, {start}, {}});
}

std::size_t copies_of(const Program& program, const std::string& name) {
  return static_cast<std::size_t>(std::ranges::count_if(
      program.functions, [&](const haskell::Function& f) { return f.name == name && f.is_named; }));
}

std::size_t count_parts(const Program& program,
                        const std::function<bool(const Expression&)>& test) {
  std::size_t count = 0;
  for (const haskell::Function& function : program.functions)
    for_each_part(function.body, [&](const Expression& part) { count += test(part) ? 1 : 0; });
  return count;
}

std::size_t count_form(const Program& program, Form form) {
  return count_parts(program, [&](const Expression& part) { return part.is(form); });
}

std::size_t count_closures(const Program& program) {
  return count_parts(program, [&](const Expression& part) {
    return part.is(Form::call) &&
           part->parts.size() != program.functions[part->id].parameters.size();
  });
}

Strings rules_for(const std::string& text, const std::string& start) {
  const Specification specification = translate(module_of(text, start), never_stop).specification;
  CHECK_FALSE(find_missing_case(specification, Stop()));
  return show(specification, specification.rules.all());
}

}  // namespace

TEST_CASE("each pass leaves fewer forms") {
  const haskell::Module module = module_of(R"(
class Step a where step :: a -> a
instance Step Integer where step = (+ 1)
instance Step Bool where step = not
orbit :: Step a => a -> [a]
orbit x = let rest = orbit (step x) in x : rest
adders :: [Integer -> Integer]
adders = map (\n m -> if m > n then m else n) (orbit 0)
unused = getLine
)",
                                           "zip (orbit True) (map ($ 3) adders)");
  Legend legend;
  Program program = monomorphise(*module.core, std::nullopt, legend, never_stop);
  CHECK(copies_of(program, "orbit") == 2);
  CHECK(copies_of(program, "unused") == 0);
  CHECK(count_form(program, Form::unknown) == 0);
  CHECK(count_form(program, Form::lambda) > 0);

  program = lift(std::move(program), never_stop);
  CHECK(count_form(program, Form::lambda) + count_form(program, Form::let) == 0);
  for (const haskell::Function& function : program.functions) {
    for (const Expression& variable : free_variables(function.body))
      CHECK(std::ranges::count(function.parameters, variable) == 1);
  }

  // Only the functions in the list are not known before it runs.
  program = specialise(std::move(program), never_stop);
  CHECK(count_closures(program) == 1);
  CHECK(count_form(program, Form::application) == 1);
  CHECK(copies_of(program, "$") == 0);

  program = defunctionalise(add_generators(std::move(program), legend));
  CHECK(count_closures(program) + count_form(program, Form::application) +
            count_form(program, Form::choice) ==
        0);

  const Specification specification = make_rules(std::move(program), legend, never_stop);
  CHECK(specification.is_program);
  CHECK(std::ranges::count(choosing_symbols(specification, Stop()), true) == 1);  // any
  CHECK(answer(specification) == Answer::yes);
}

TEST_CASE("a function argument is put into a copy, and a failure is a rule that loops") {
  CHECK(rules_for("fibs = 0 : 1 : zipWith (+) fibs (tail fibs) :: [Integer]", "fibs") ==
        Strings{"fibs -> 0 : 1 : zipWith(fibs, tail(fibs))", "zipWith(nil, x) -> nil",
                "zipWith(a : as, nil) -> nil", "zipWith(a : as, b : bs) -> a + b : zipWith(as, bs)",
                "tail(nil) -> tail(nil)", "tail(x : xs) -> xs"});
}

TEST_CASE("equations match in order, and a bang is a guard") {
  CHECK(rules_for("{-# LANGUAGE BangPatterns #-}\nf :: Integer -> Integer -> [Integer]\nf 0 _ = "
                  "[]\nf n !m = m : f (n - 1) (m * 2)",
                  "f 3 1") == Strings{"main -> f(3, 1)", "f(x, y) -> nil when x == 0",
                                      "f(x, y) -> y : f(x - 1, y * 2) when x != 0 && y == y"});
}

TEST_CASE("an argument is made by overlapping rules") {
  CHECK(rules_for("", "tail :: [Integer] -> [Integer]") ==
        Strings{"main(nil) -> main(nil)", "main(x : xs) -> xs", "some -> nil",
                "some -> some_1 : some", "some_1 -> any"});
}

TEST_CASE("an Int wraps unless the tests before it show that it fits") {
  Program program;
  const Expression n = program.new_variable(Program::machine_integer);
  const Expression less = operation(Builtin::subtract, n, haskell::number(1));
  const auto wrapped = [](const Expression& e) {
    return Expression({Form::wrap, Program::machine_integer, 0, {e}});
  };
  const haskell::NumberFacts none;
  CHECK(none.simplified(wrapped(less)) == wrapped(less));
  CHECK(none.assuming(Builtin::less, haskell::number(0), n, true).simplified(wrapped(less)) ==
        less);
  CHECK(none.assuming(Builtin::less, haskell::number(0), n, false).simplified(wrapped(less)) ==
        wrapped(less));
  CHECK(none.simplified(wrapped(haskell::number(Integer(1) << 63))) ==
        haskell::number(-(Integer(1) << 63)));

  // Two values that are not known need not be the same one.
  const Expression unknown({Form::unspecified, Program::integer, 0, {}, "a value"});
  CHECK(none.decide(Builtin::equal, n, n) == true);
  CHECK_FALSE(none.decide(Builtin::equal, unknown, unknown).has_value());
}

}  // namespace artesian::test
