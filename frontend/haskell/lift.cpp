// Lambda lifting (Johnsson). Each lambda, each local definition, and each match or test that is not
// at the top of a body becomes a function of its free variables. A body is then a tree of matches
// and tests over *terms*, which bind nothing. A local value is no longer shared, which changes only
// the time that it takes.
#include "frontend/haskell/passes.hpp"

namespace artesian::haskell {
namespace {

class Lifter {
 public:
  Lifter(Program& program, const Poll& poll) : program_(program), poll_(poll) {}

  void run() {
    const std::size_t count = program_.functions.size();
    for (std::size_t f = 0; f < count; ++f) define(f, Expression(program_.functions[f].body));
  }

 private:
  /// The lambdas at the top of the body become further parameters.
  void define(std::size_t function, Expression body) {
    const std::size_t outer = std::exchange(owner_, function);
    Expressions parameters = program_.functions[function].parameters;
    for (; body.is(Form::lambda); body = Expression(body[1])) parameters.push_back(body[0]);
    const Type result =
        program_.after(program_.functions[function].result,
                       parameters.size() - program_.functions[function].parameters.size());
    program_.functions[function].parameters = std::move(parameters);
    program_.functions[function].result = result;
    body = tree(body);
    program_.functions[function].body = std::move(body);
    owner_ = outer;
  }

  /// The variables that the expression needs, with those of the local definitions that it uses.
  Expressions captured_by(const Expression& expression) const {
    Expressions captured;
    for (const Expression& variable : free_variables(expression)) {
      const auto call = lifted_.find(variable->id);
      for (const Expression& needed :
           call == lifted_.end() ? Expressions{variable} : call->second->parts) {
        if (std::ranges::count(captured, needed) == 0) captured.push_back(needed);
      }
    }
    return captured;
  }

  Expression declare(const std::string& name, Type type, const Expressions& captured,
                     const Span& place) {
    const std::string shown = name.empty() ? program_.functions[owner_].name : name;
    return program_.call(program_.add({shown, type, captured, {}, place, !name.empty()}), captured);
  }

  Expression without_lets(Expression expression) {
    for (; expression.is(Form::let); expression = Expression(expression[0])) {
      const Expressions& parts = expression->parts;
      Expressions definitions = parts;
      definitions[0] = parts[1];
      const Expressions captured = captured_by(expression.with(std::move(definitions)));
      for (std::size_t i = 1; i < parts.size(); i += 2)
        lifted_[parts[i]->id] =
            declare(parts[i]->text, parts[i]->type, captured, parts[i + 1]->place);
      for (std::size_t i = 1; i < parts.size(); i += 2)
        define(lifted_[parts[i]->id]->id, parts[i + 1]);
    }
    return expression;
  }

  Expression tree(const Expression& given) {
    const Expression expression = without_lets(given);
    if (!expression.is(Form::match) && !expression.is(Form::test)) return term(expression);
    Expressions parts = expression->parts;
    for (std::size_t i = 0; i < parts.size(); ++i) {
      const bool is_body = expression.is(Form::match) ? i > 0 && i % 2 == 0 : i >= 2;
      parts[i] = is_body ? tree(parts[i]) : term(parts[i]);
    }
    return expression.with(std::move(parts));
  }

  Expression term(const Expression& given) {
    poll_();
    const Expression expression = without_lets(given);
    if (expression.is(Form::variable)) {
      const auto call = lifted_.find(expression->id);
      return call == lifted_.end() ? expression : call->second.at(expression->place);
    }
    if (expression.is(Form::lambda) || expression.is(Form::match) || expression.is(Form::test)) {
      const Expression call = declare("", expression->type, captured_by(expression), {});
      define(call->id, expression);
      return call.at(expression->place);
    }
    Expression result = map_parts(expression, [&](const Expression& part) { return term(part); });
    if (!result.is(Form::application)) return result;
    return program_.apply(result[0], {result->parts.begin() + 1, result->parts.end()})
        .at(result->place);
  }

  Program& program_;
  const Poll& poll_;
  std::size_t owner_ = 0;
  /// The call that stands for each variable of a `let`.
  std::unordered_map<std::size_t, Expression> lifted_;
};

}  // namespace

Program lift(Program program, const Poll& poll) {
  Lifter(program, poll).run();
  return program;
}

}  // namespace artesian::haskell
