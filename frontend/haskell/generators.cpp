// Gives each argument of a subject, and each value that is not known, a *generator*: a constant
// whose choices make every value of its type.
//
// A fully defined function is made as one of two closures over a result. One ignores its argument.
// The other first evaluates it to some depth, which is all that any such function can do to it.
#include <set>

#include "frontend/haskell/numbers.hpp"
#include "frontend/haskell/passes.hpp"

namespace artesian::haskell {
namespace {

class Generators {
 public:
  Generators(Program& program, Legend& legend)
      : program_(program), legend_(legend), unit_(program.types.size()) {
    program_.types.push_back({TypeInfo::algebraic, "Done", {}, {{"done"}}});
  }

  void run() {
    const std::size_t count = program_.functions.size();
    for (std::size_t f = 0; f < count; ++f) {
      const Expression body = replaced(Expression(program_.functions[f].body));
      program_.functions[f].body = body;
    }
    for (std::size_t i = 0; i < program_.subjects.size(); ++i)
      complete(program_.subjects[i], legend_.subjects[i].place);
  }

 private:
  /// Calls `test` on the type and on those of the values in it, but not through functions.
  template <class Test>
  bool holds(Type type, const Test& test) const {
    std::set<Type> seen{type};
    for (std::vector<Type> open{type}; !open.empty();) {
      const Type next = open.back();
      open.pop_back();
      if (test(next)) return true;
      for (const Constructor& constructor : program_.types[next].constructors) {
        std::ranges::copy_if(constructor.fields, std::back_inserter(open),
                             [&](Type field) { return seen.insert(field).second; });
      }
    }
    return false;
  }

  /// What keeps the choices from being just the fully defined values of the type.
  std::optional<std::string> flaw_of_input(Type type, std::set<Type>& seen) const {
    std::optional<std::string> flaw;
    holds(type, [&](Type inner) {
      const TypeInfo& info = program_.types[inner];
      if (!seen.insert(inner).second) return false;
      for (std::size_t i = 0; info.kind == TypeInfo::function && i < 2 && !flaw; ++i)
        flaw = flaw_of_input(info.parts[i], seen);
      if ((info.kind == TypeInfo::opaque && info.name != "Double") || info.name == "Ratio")
        flaw = info.name == "State#" ? "input and output" : "an argument of the type " + info.name;
      for (const Constructor& constructor : info.constructors) {
        for (std::size_t i = 0; i < constructor.fields.size(); ++i) {
          if (constructor.strict[i] &&
              holds(constructor.fields[i], [&](Type below) { return below == inner; }))
            flaw =
                "an argument of the type " + info.name + ", which is recursive in a strict field";
        }
      }
      return flaw.has_value();
    });
    return flaw;
  }

  void complete(Subject& subject, const Span& place) {
    const Function function = program_.functions[subject.function];
    std::optional<std::string> flaw;
    if (holds(function.result, [&](Type type) { return program_.is_function(type); }))
      flaw = "a function inside a value that is to be printed";
    std::set<Type> seen;
    for (const Expression& parameter : function.parameters) {
      if (!flaw) flaw = flaw_of_input(parameter->type, seen);
    }
    if (flaw) {
      const Expression body =
          replaced(Expression({Form::unknown, Program::integer, 0, {}, *flaw, place}));
      subject.function = program_.add({"main", Program::integer, {}, body});
      return;
    }
    for (const Expression& parameter : function.parameters)
      subject.arguments.push_back(generator(parameter->type, false));
  }

  Expression replaced(const Expression& expression) {
    if (!expression.is(Form::unknown) && !expression.is(Form::unspecified))
      return map_parts(expression, [&](const Expression& part) { return replaced(part); });
    const auto [entry, added] = gaps_.emplace(
        std::tuple(expression->text, expression->type, expression->form, expression->place.line),
        Expression());
    if (added) {
      const Expression value = generator(expression->type, expression.is(Form::unknown));
      const std::string name = "unknown_" + std::to_string(gaps_.size());
      legend_.gaps.push_back({expression->text, expression->place, name});
      entry->second = program_.call(program_.add({name, value->type, {}, value}), {});
    }
    return entry->second.at(expression->place);
  }

  /// With `may_fail`, any part of the value may be missing.
  Expression generator(Type type, bool may_fail) {
    const auto [entry, added] =
        generators_.emplace(std::pair(type, may_fail), program_.functions.size());
    const std::size_t function = entry->second;
    if (!added) return program_.call(function, {});
    program_.add({may_fail ? "anything" : "some", type});
    Expressions choices = values_of(type, may_fail);
    if (may_fail) choices.push_back(program_.call(function, {}));
    program_.functions[function].body = Expression({Form::choice, type, 0, std::move(choices)});
    return program_.call(function, {});
  }

  Expressions values_of(Type type, bool may_fail) {
    const TypeInfo info = program_.types[type];
    if (info.is_number()) {
      const Expression any(
          {Form::operation, Program::integer, static_cast<std::size_t>(Builtin::any)});
      if (type == Program::machine_integer) return {Expression({Form::wrap, type, 0, {any}})};
      return {type == Program::character
                  ? operation(Builtin::modulo, any, number(bounds_of(type)->second + 1))
                  : any};
    }
    if (info.kind == TypeInfo::opaque) return {construct(type, 0)};
    if (info.kind == TypeInfo::function) return functions_of(type, may_fail);
    Expressions values;
    for (const Constructor& constructor : info.constructors) {
      Expressions fields;
      for (Type field : constructor.fields) fields.push_back(generator(field, may_fail));
      values.push_back(construct(type, values.size(), std::move(fields)));
    }
    return values;
  }

  Expressions functions_of(Type type, bool may_fail) {
    const Expression argument = program_.new_variable(program_.types[type].parts[0], "x");
    const Expression result = program_.new_variable(program_.after(type, 1), "result");
    const Expression value = generator(result->type, may_fail);
    const Expression lazy = program_.call(
        program_.add({"ignoring", result->type, {result, argument}, result}), {value});
    if (may_fail) return {lazy};
    const Expression depth = program_.new_variable(Program::integer, "depth");
    const Expression body = after_reading(depth, argument, result);
    const std::size_t strict =
        program_.add({"reading", result->type, {depth, result, argument}, body});
    return {lazy, program_.call(strict, {generator(Program::integer, false), value})};
  }

  /// `rest`, once the value has been evaluated to the depth.
  Expression after_reading(const Expression& depth, const Expression& value,
                           const Expression& rest) {
    if (program_.types[value->type].is_number())
      return match(value, {program_.new_variable(value->type), rest}, rest->type);
    return match(program_.call(reader(value->type), {depth, value}), {construct(unit_, 0), rest},
                 rest->type);
  }

  std::size_t reader(Type type) {
    const auto [entry, added] = readers_.emplace(type, program_.functions.size());
    const std::size_t function = entry->second;
    if (!added) return function;
    const Expression given = program_.new_variable(Program::integer, "depth");
    const Expression depth = program_.new_variable(Program::integer, "depth");
    const Expression value = program_.new_variable(type, "x");
    program_.add({"read", unit_, {given, value}});
    const Expression done = construct(unit_, 0);
    const auto reading = [&](const Expressions& parts) {
      Expression all = done;
      for (const Expression& part : parts)
        all = after_reading(operation(Builtin::subtract, depth, number(1)), part, all);
      return all;
    };
    Expressions cases;
    for (std::size_t i = 0; i < program_.types[type].constructors.size(); ++i) {
      const Expression pattern = program_.pattern(type, i);
      cases.insert(cases.end(), {pattern, reading(pattern->parts)});
    }
    if (cases.empty()) cases = {program_.new_variable(type), done};
    const Expression deeper =
        program_.is_function(type)
            ? reading({program_.apply(value, {generator(program_.types[type].parts[0], false)})})
            : match(value, cases, unit_);
    const Expression test({Form::test,
                           unit_,
                           static_cast<std::size_t>(Builtin::less),
                           {number(0), depth, deeper, done}});
    program_.functions[function].body = match(given, {depth, test}, unit_);
    return function;
  }

  Program& program_;
  Legend& legend_;
  Type unit_;
  std::map<std::pair<Type, bool>, std::size_t> generators_;
  std::map<Type, std::size_t> readers_;
  std::map<std::tuple<std::string, Type, Form, std::uint32_t>, Expression> gaps_;
};

}  // namespace

Program add_generators(Program program, Legend& legend) {
  Generators(program, legend).run();
  return program;
}

}  // namespace artesian::haskell
