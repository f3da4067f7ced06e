#include "frontend/haskell/program.hpp"

#include <set>

#include "core/limits.hpp"

namespace artesian::haskell {

Expression::Expression(Node node) {
  node.size = node.depth = 1;
  node.hash = static_cast<std::size_t>(node.form) * 31 + node.id;
  if (node.form == Form::number) node.hash += std::hash<std::string>()(node.text);
  node.is_uncertain = node.form == Form::unknown || node.form == Form::unspecified;
  for (const Expression& part : node.parts) {
    node.is_uncertain = node.is_uncertain || part->is_uncertain;
    node.size += part->size;
    node.depth = std::max(node.depth, part->depth + 1);
    node.hash = node.hash * 1'000'003 + part->hash;
  }
  if (node.depth > limits::input_depth || node.size > limits::term_size / 16)
    throw LimitExceeded("an expression is too large");
  node_ = std::make_shared<const Node>(std::move(node));
}

const Expression& Expression::operator[](std::size_t i) const {
  ARTESIAN_ASSERT(i < node_->parts.size());
  return node_->parts[i];
}

bool Expression::is(Form form) const { return node_->form == form; }

Expression Expression::with(Expressions parts) const {
  return Expression(
      {node_->form, node_->type, node_->id, std::move(parts), node_->text, node_->place});
}

Expression Expression::at(const Span& place) const {
  Node node = *node_;
  node.place = place;
  return Expression(std::move(node));
}

bool operator==(const Expression& a, const Expression& b) {
  if (a.node_ == b.node_) return !a || !a->is_uncertain;
  if (!a || !b || a->is_uncertain || a->hash != b->hash || a->form != b->form || a->id != b->id)
    return false;
  return (a->type == b->type || a.is(Form::number)) &&
         (a.is(Form::variable) || a->text == b->text) && a->parts == b->parts;
}

Program::Program()
    : types{{TypeInfo::integer, "Integer"},
            {TypeInfo::machine_integer, "Int"},
            {TypeInfo::character, "Char"}} {}

Type Program::function_type(Type argument, Type result) {
  const auto [entry, added] = function_types.emplace(std::pair(argument, result), types.size());
  if (added) types.push_back({TypeInfo::function, "Function", {argument, result}});
  return entry->second;
}

Type Program::function_type(std::span<const Expression> arguments, Type result) {
  for (std::size_t i = arguments.size(); i-- > 0;)
    result = function_type(arguments[i]->type, result);
  return result;
}

Type Program::after(Type type, std::size_t arguments) const {
  for (; arguments > 0; --arguments) {
    ARTESIAN_ASSERT(is_function(type));
    type = types[type].parts[1];
  }
  return type;
}

Expression Program::new_variable(Type type, std::string name) {
  return Expression({Form::variable, type, variable_count++, {}, std::move(name)});
}

std::size_t Program::add(Function function) {
  functions.push_back(std::move(function));
  return functions.size() - 1;
}

Expression Program::call(std::size_t function, Expressions arguments) {
  const Type whole = function_type(functions[function].parameters, functions[function].result);
  const Type type = after(whole, arguments.size());
  return Expression({Form::call, type, function, std::move(arguments)});
}

Expression Program::apply(const Expression& function, const Expressions& arguments) const {
  if (arguments.empty()) return function;
  Node node = *function.operator->();
  if (!function.is(Form::call) && !function.is(Form::application) && !function.is(Form::failure) &&
      !function.is(Form::unknown)) {
    node = {Form::application, function->type, 0, {function}};
  }
  node.type = after(function->type, arguments.size());
  if (node.form == Form::call || node.form == Form::application)
    node.parts.insert(node.parts.end(), arguments.begin(), arguments.end());
  return Expression(std::move(node));
}

Expression Program::pattern(Type type, std::size_t index) {
  Expressions fields;
  for (Type field : types[type].constructors[index].fields) fields.push_back(new_variable(field));
  return construct(type, index, std::move(fields));
}

Expression number(const Integer& value, Type type) {
  return Expression({Form::number, type, 0, {}, value.get_str()});
}

Expression operation(Builtin builtin, const Expression& left, const Expression& right) {
  return Expression(
      {Form::operation, Program::integer, static_cast<std::size_t>(builtin), {left, right}});
}

Expression construct(Type type, std::size_t index, Expressions fields) {
  return Expression({Form::construction, type, index, std::move(fields)});
}

Expression match(const Expression& scrutinee, Expressions cases, Type result) {
  cases.insert(cases.begin(), scrutinee);
  return Expression({Form::match, result, 0, std::move(cases)});
}

Expressions free_variables(const Expression& expression) {
  std::set<std::size_t> excluded;
  const auto bind = [&](const Expression& pattern) {
    for_each_part(pattern, [&](const Expression& part) {
      if (part.is(Form::variable)) excluded.insert(part->id);
    });
  };
  Expressions free;
  for_each_part(expression, [&](const Expression& part) {
    if (part.is(Form::lambda)) bind(part[0]);
    for (std::size_t i = 1; (part.is(Form::let) || part.is(Form::match)) && i < part->parts.size();
         i += 2)
      bind(part[i]);
    if (part.is(Form::variable) && excluded.insert(part->id).second) free.push_back(part.at({}));
  });
  return free;
}

}  // namespace artesian::haskell
