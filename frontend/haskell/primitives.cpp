#include "frontend/haskell/primitives.hpp"

namespace artesian::haskell {
namespace {

constexpr std::size_t longest_string = 100;

Expression abstracted(Program& program, std::span<const Expression> parameters, Expression body,
                      Type result) {
  for (std::size_t i = parameters.size(); i-- > 0;) {
    result = program.function_type(parameters[i]->type, result);
    body = Expression({Form::lambda, result, 0, {parameters[i], body}});
  }
  return body;
}

Expression comparison(Builtin relation, Expressions parts) {
  const Type type = parts[2]->type;
  return Expression({Form::test, type, static_cast<std::size_t>(relation), std::move(parts)});
}

}  // namespace

Expression primitive_function(Program& program, std::string_view name, Type type) {
  static const std::map<std::string_view, Builtin> binary{
      {"+.", Builtin::add},        {"-.", Builtin::subtract},   {"*.", Builtin::multiply},
      {"divide", Builtin::divide}, {"modulo", Builtin::modulo}, {"==.", Builtin::equal},
      {"<.", Builtin::less}};
  const auto builtin = binary.find(name);
  const Expression x = program.new_variable(program.types[type].parts[0], "x");
  if (builtin == binary.end()) {
    const Type result = program.after(type, 1);
    return abstracted(program, {&x, 1},
                      name == "wrap" ? Expression({Form::wrap, result, 0, {x}}) : x, result);
  }
  const Type result = program.after(type, 2);
  const Expression y = program.new_variable(Program::integer, "y");
  const Expression body =
      result == Program::integer
          ? operation(builtin->second, x, y)
          : comparison(builtin->second, {x, y, construct(result, 1), construct(result, 0)});
  return abstracted(program, Expressions{x, y}, body, result);
}

Expression constructor_function(Program& program, Type result, std::size_t index) {
  const Expression value = program.pattern(result, index);
  return abstracted(program, value->parts, value, result);
}

Expression to_tag_function(Program& program, Type type) {
  const Expression x = program.new_variable(type, "x");
  Expressions cases;
  for (std::size_t i = 0; i < program.types[type].constructors.size(); ++i)
    cases.insert(cases.end(), {program.pattern(type, i), number(i, Program::machine_integer)});
  return abstracted(program, {&x, 1}, match(x, cases, Program::machine_integer),
                    Program::machine_integer);
}

// GHC uses it on enumerations only, and only on numbers that it has checked.
Expression from_tag_function(Program& program, Type type) {
  const Expression n = program.new_variable(Program::machine_integer, "n");
  const auto among = [&](const auto& self, std::size_t from, std::size_t to) -> Expression {
    if (from + 1 == to) return construct(type, from);
    const std::size_t middle = (from + to) / 2;
    return comparison(Builtin::less,
                      {n, number(middle), self(self, from, middle), self(self, middle, to)});
  };
  const Expression value = among(among, 0, program.types[type].constructors.size());
  return abstracted(program, {&n, 1}, match(n, {program.new_variable(n->type), value}, type), type);
}

Expression string_literal(Program& program, std::span<const std::uint32_t> codes, Type type) {
  Expression rest = construct(type, 0);
  for (std::size_t i = codes.size(); i-- > 0;) {
    rest = construct(type, 1, {number(codes[i], Program::character), rest});
    if (i > 0 && i % longest_string == 0)
      rest = program.call(program.add({"text", type, {}, rest}), {});
  }
  return rest;
}

}  // namespace artesian::haskell
