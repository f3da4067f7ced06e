#include "frontend/haskell/symbols.hpp"

#include "core/graph.hpp"
#include "text/unicode.hpp"

namespace artesian::haskell {

Symbols::Symbols(const Program& program, Legend& legend)
    : program_(program), legend_(legend), is_codata_(program.types.size()) {
  for (const char* keyword : {"data", "codata", "start", "when", "if", "let", "case", "_"})
    names_.fresh(keyword);
  for (const SortInfo& sort : signature_.sorts) sort_names_.fresh(sort.name);
  Graph fields(program.types.size());
  for (Type type = 0; type < program.types.size(); ++type) {
    for (const Constructor& constructor : program.types[type].constructors)
      fields[type] = concatenate(fields[type], constructor.fields);
  }
  Indices recursive;
  for (const Indices& cycle : cyclic_components(fields)) recursive = concatenate(recursive, cycle);
  for (Type type : reachable_from(reversed(fields), recursive)) is_codata_[type] = true;
}

std::string Symbols::legal_name(std::string_view name, std::string_view otherwise) {
  static const std::map<std::string_view, std::string_view> operators{
      {"[]", "nil"},    {":", "cons"},     {"()", "unit"},  {"(,)", "pair"}, {":%", "ratio"},
      {"++", "append"}, {"!!", "index"},   {"+", "plus"},   {"-", "minus"},  {"*", "times"},
      {"/", "over"},    {"^", "power"},    {"==", "equal"}, {">>=", "bind"}, {"<*>", "apply"},
      {"<$>", "fmap"},  {"<>", "combine"}, {".", "compose"}};
  if (const auto word = operators.find(name); word != operators.end())
    return std::string(word->second);
  if (name.starts_with("(,")) return "tuple";
  for (std::string_view rest = name; !rest.empty();
       rest.remove_prefix(first_character(rest).length)) {
    if (!is_alphanumeric(first_character(rest).code) && rest[0] != '_' && rest[0] != '\'')
      return std::string(otherwise);
  }
  return name.empty() ? std::string(otherwise) : composed(name);
}

std::string Symbols::name_of(Type type, std::size_t depth) const {
  const TypeInfo& info = program_.types[type];
  std::string name = info.name == "[]" ? "List" : legal_name(info.name, "Type");
  name[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(name[0])));
  for (std::size_t i = 0; depth < 2 && i < info.parts.size(); ++i)
    name += "_" + name_of(info.parts[i], depth + 1);
  return name;
}

Symbol Symbols::add(const std::string& name, std::vector<Sort> arguments, Sort sort,
                    bool is_constructor) {
  const std::size_t arity = arguments.size();
  return signature_.add(
      {names_.fresh(name), std::vector(arity, true), std::move(arguments), sort, is_constructor});
}

Sort Symbols::sort_of(Type root) {
  if (program_.types[root].is_number()) return integer_sort;
  std::vector<Type> fresh;
  const auto declare = [&](Type type) {
    if (program_.types[type].is_number()) return integer_sort;
    const auto [entry, added] = sorts_.emplace(type, signature_.sorts.size());
    if (added)
      signature_.sorts.push_back(
          {sort_names_.fresh(name_of(type)), is_codata_[fresh.emplace_back(type)]});
    return entry->second;
  };
  const Sort result = declare(root);
  for (std::size_t done = 0; done < fresh.size(); ++done) {
    const Type type = fresh[done];
    const TypeInfo& info = program_.types[type];
    const std::vector<Constructor> constructors =
        info.constructors.empty() ? std::vector<Constructor>{{"<" + info.name + ">"}}
                                  : info.constructors;
    for (std::size_t i = 0; i < constructors.size(); ++i) {
      const auto& [name, fields, strict] = constructors[i];
      Legend::Constructor shown{info.kind == TypeInfo::function ? "<" + name + ">" : name};
      std::vector<Sort> arguments;
      for (Type field : fields)
        arguments.push_back(declare(field)),
            shown.characters.push_back(field == Program::character);
      // The one infix constructor of a specification goes to the first list.
      const bool is_infix = name == ":" && !std::exchange(has_infix_, true);
      const std::string wish =
          is_infix ? name : legal_name(name, info.constructors.empty() ? "value" : "cons");
      const Symbol symbol = add(info.kind == TypeInfo::function ? "to_" + wish : wish,
                                std::move(arguments), sorts_[type], true);
      constructors_[{type, i}] = symbol;
      legend_.constructors[signature_[symbol].name] = std::move(shown);
    }
  }
  return result;
}

Symbol Symbols::constructor(Type type, std::size_t index) {
  sort_of(type);
  return constructors_.at({type, index});
}

Symbol Symbols::add_function(const std::string& name, const Expressions& parameters, Type result) {
  const Sort sort = sort_of(result);
  std::vector<Sort> arguments;
  for (const Expression& parameter : parameters) arguments.push_back(sort_of(parameter->type));
  return add(legal_name(name, "operator"), std::move(arguments), sort, false);
}

Symbol Symbols::wrapper(Type type) {
  if (const auto known = wrappers_.find(type); known != wrappers_.end()) return known->second;
  const Sort inner = sort_of(type);
  signature_.sorts.push_back({sort_names_.fresh("Result"), true});
  const Symbol symbol = add("result", {inner}, signature_.sorts.size() - 1, true);
  legend_.constructors[signature_[symbol].name] = {"", {type == Program::character}};
  return wrappers_[type] = symbol;
}

}  // namespace artesian::haskell
