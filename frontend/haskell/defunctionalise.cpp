// Defunctionalisation (Reynolds). Each function type becomes an algebraic one, with a constructor
// for each closure of that type, and a function that applies them.
#include "frontend/haskell/passes.hpp"

namespace artesian::haskell {
namespace {

class Defunctionaliser {
 public:
  explicit Defunctionaliser(Program& program) : program_(program) {}

  void run() {
    const std::size_t count = program_.functions.size();
    for (std::size_t f = 0; f < count; ++f) {
      const Expression body = first_order(Expression(program_.functions[f].body));
      program_.functions[f].body = body;
    }
    for (const auto& [type, function] : appliers_) define_applier(type, function);
  }

 private:
  Expression first_order(const Expression& given) {
    Expression expression =
        map_parts(given, [&](const Expression& part) { return first_order(part); });
    if (expression.is(Form::call) &&
        expression->parts.size() < program_.functions[expression->id].parameters.size())
      return construct(expression->type, constructor_for(expression), expression->parts);
    if (!expression.is(Form::application)) return expression;
    Expression result = expression[0];
    for (std::size_t i = 1; i < expression->parts.size(); ++i)
      result = program_.call(applier(result->type), {result, expression[i]}).at(expression->place);
    return result;
  }

  std::size_t constructor_for(const Expression& closure) {
    Indices& functions = closures_[closure->type];
    const auto index =
        static_cast<std::size_t>(std::ranges::find(functions, closure->id) - functions.begin());
    if (index < functions.size()) return index;
    functions.push_back(closure->id);
    const Function& function = program_.functions[closure->id];
    Constructor constructor{function.name};
    for (std::size_t i = 0; i < closure->parts.size(); ++i)
      constructor.fields.push_back(function.parameters[i]->type);
    program_.types[closure->type].constructors.push_back(std::move(constructor));
    return index;
  }

  std::size_t applier(Type type) {
    const auto [entry, added] = appliers_.emplace(type, program_.functions.size());
    if (added) {
      const Expression argument = program_.new_variable(program_.types[type].parts[0], "x");
      program_.add(
          {"apply", program_.after(type, 1), {program_.new_variable(type, "f"), argument}});
    }
    return entry->second;
  }

  // A type without closures has no value, so its applier never gets past its match.
  void define_applier(Type type, std::size_t applier) {
    const Function function = program_.functions[applier];
    Expressions cases;
    for (const std::size_t target : closures_[type]) {
      const Expression pattern = program_.pattern(type, cases.size() / 2);
      Expressions arguments = pattern->parts;
      arguments.push_back(function.parameters[1]);
      cases.insert(cases.end(), {pattern, program_.call(target, std::move(arguments))});
    }
    if (cases.empty())
      cases = {program_.new_variable(type),
               Expression({Form::failure, function.result, 0, {}, "undefined"})};
    program_.functions[applier].body =
        match(function.parameters[0], std::move(cases), function.result);
  }

  Program& program_;
  /// The function of each constructor.
  std::map<Type, Indices> closures_;
  std::map<Type, std::size_t> appliers_;
};

}  // namespace

Program defunctionalise(Program program) {
  Defunctionaliser(program).run();
  return program;
}

}  // namespace artesian::haskell
