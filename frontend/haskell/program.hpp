// The language of the passes between Core and a specification: a lazy functional program in which
// everything has one type. Each pass leaves fewer of its forms (docs/haskell.md).
#pragma once

#include <map>
#include <optional>

#include "core/integers.hpp"
#include "core/rule.hpp"

namespace artesian::haskell {

/// Newtypes are gone, so two types are the same if their values are.
using Type = std::size_t;

struct Constructor {
  std::string name;
  std::vector<Type> fields{};
  std::vector<bool> strict{};
};

struct TypeInfo {
  /// Of an opaque value, such as a Double, it is known only whether it is defined.
  enum Kind { integer, machine_integer, character, function, algebraic, opaque };
  Kind kind = opaque;
  std::string name{};
  /// The arguments of an algebraic type; the argument and the result of a function.
  std::vector<Type> parts{};
  std::vector<Constructor> constructors{};

  bool is_number() const { return kind == integer || kind == machine_integer || kind == character; }
};

enum class Form {
  variable,
  number,
  /// Function `id` on its parts, which may be fewer or more than it takes.
  call,
  /// The first part on the others.
  application,
  /// Constructor `id` of the type, on all its fields.
  construction,
  /// The Builtin `id` on its parts.
  operation,
  /// The part modulo 2^64, as an Int.
  wrap,
  /// An error or a failed match; the text says which.
  failure,
  /// Any value at all, or none; the text says what has no model.
  unknown,
  /// Some fully defined value; the text says what the model leaves out.
  unspecified,

  /// A variable and the body.
  lambda,
  /// The body, and then each variable with its definition. All are in scope in all.
  let,
  /// What is evaluated, and then each pattern with its body; the first that fits is taken. A
  /// pattern is a constructor over variables, or a variable.
  match,
  /// Two numbers that Builtin `id` compares, and the bodies for true and false.
  test,
  /// Any one of its parts.
  choice,
};

struct Node;

/// Immutable and shared. Equal expressions have the same value, so equality does not look at
/// places, and one that is uncertain does not even equal itself.
class Expression {
 public:
  Expression() = default;
  /// Throws LimitExceeded if it is too deep to recurse on.
  explicit Expression(Node node);

  explicit operator bool() const { return node_ != nullptr; }
  const Node* operator->() const { return node_.get(); }
  const Expression& operator[](std::size_t i) const;
  bool is(Form form) const;
  Expression with(std::vector<Expression> parts) const;
  Expression at(const Span& place) const;

  friend bool operator==(const Expression& a, const Expression& b);

 private:
  std::shared_ptr<const Node> node_;
};
using Expressions = std::vector<Expression>;

struct Node {
  Form form;
  Type type;
  std::size_t id = 0;
  Expressions parts{};
  /// The name of a variable, the digits of a number, or the cause of a failure.
  std::string text{};
  /// In the user's code. The model has no places.
  Span place{};

  std::size_t size = 1;
  std::size_t depth = 1;
  std::size_t hash = 0;
  /// It holds something unknown or unspecified.
  bool is_uncertain = false;
};

struct ExpressionHash {
  std::size_t operator()(const Expression& expression) const { return expression->hash; }
};

struct Function {
  std::string name;
  Type result = 0;
  Expressions parameters{};
  Expression body{};
  Span place{};
  /// The name is that of a definition in the user's code or in base, and not borrowed from one.
  bool is_named = false;
};

/// What is asked about: a function of the program, on all fully defined arguments.
struct Subject {
  std::size_t function = 0;
  /// The generator of each argument, once there are any.
  Expressions arguments{};
};

struct Program {
  std::vector<TypeInfo> types{};
  std::vector<Function> functions{};
  std::vector<Subject> subjects{};

  static constexpr Type integer = 0;
  static constexpr Type machine_integer = 1;
  static constexpr Type character = 2;
  Program();

  bool is_function(Type type) const { return types[type].kind == TypeInfo::function; }
  Type function_type(Type argument, Type result);
  Type function_type(std::span<const Expression> arguments, Type result);
  /// The type that is left of a function after that many arguments.
  Type after(Type type, std::size_t arguments) const;
  Expression new_variable(Type type, std::string name = "");
  std::size_t add(Function function);
  /// For a function whose parameters are settled.
  Expression call(std::size_t function, Expressions arguments);
  /// Adds to the arguments of a call or an application.
  Expression apply(const Expression& function, const Expressions& arguments) const;
  /// Constructor `index` of the type over new variables.
  Expression pattern(Type type, std::size_t index);

  std::map<std::pair<Type, Type>, Type> function_types;
  std::size_t variable_count = 0;
  /// For variables that were made before the name of their pattern was known.
  std::map<std::size_t, std::string> names;
};

Expression number(const Integer& value, Type type = Program::integer);
Expression operation(Builtin builtin, const Expression& left, const Expression& right);
Expression construct(Type type, std::size_t index, Expressions fields = {});
/// `cases` alternates patterns and bodies.
Expression match(const Expression& scrutinee, Expressions cases, Type result);

template <class Change>
Expression map_parts(const Expression& expression, Change&& change) {
  if (expression->parts.empty()) return expression;
  Expressions parts;
  parts.reserve(expression->parts.size());
  for (const Expression& part : expression->parts) parts.push_back(change(part));
  return expression.with(std::move(parts));
}

/// In preorder.
template <class Visit>
void for_each_part(const Expression& expression, Visit&& visit) {
  visit(expression);
  for (const Expression& part : expression->parts) for_each_part(part, visit);
}

/// In order of first occurrence. No variable is bound in one part and free in another.
Expressions free_variables(const Expression& expression);

}  // namespace artesian::haskell
