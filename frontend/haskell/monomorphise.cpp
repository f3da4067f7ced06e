// Copies each definition for each type at which the subjects reach it. A method at a known type is
// that of the one instance for the type, so no dictionary is left. A definition that uses anything
// without a model becomes an unknown value.
#include <list>

#include "core/limits.hpp"
#include "frontend/haskell/changes.hpp"
#include "frontend/haskell/instances.hpp"
#include "frontend/haskell/passes.hpp"
#include "frontend/haskell/primitives.hpp"
#include "frontend/haskell/types.hpp"
#include "text/unicode.hpp"

namespace artesian::haskell {
namespace {

constexpr std::size_t most_definitions = 20'000;
constexpr const char* no_match = "no pattern or guard matches";
constexpr std::string_view primitive_prefix = "model:Model.Primitives.";

const Json& without_places(const Json& expression) {
  return expression[0] == "at" ? without_places(expression[2]) : expression;
}

/// Empty unless it is a literal.
std::string text_of(const Json& expression) {
  const Json& literal = without_places(expression);
  std::string text;
  for (std::size_t i = 0; literal[0] == "string" && i < literal[1].size(); ++i) {
    const char32_t code = literal[1][i];
    text += is_control(code)
                ? " "
                : encode_utf8(code >= 0xD800 && code < 0xE000 ? replacement_character : code);
  }
  return text;
}

class Monomorphiser {
 public:
  Monomorphiser(const Core& core, const std::optional<Legend::Change>& change, Legend& legend,
                const Poll& poll)
      : core_(core),
        changes_{change, legend.changes},
        legend_(legend),
        poll_(poll),
        types_(core, program_) {}

  Program run() {
    for (const Json& subject : core_.subjects())
      add_subject(*core_.binding(subject[0]), subject[1]);
    if (program_.subjects.empty()) {
      const Expression none(
          {Form::unknown, Program::integer, 0, {}, "a module without a constant"});
      program_.subjects.push_back({program_.add({"main", none->type, {}, none})});
      legend_.subjects.emplace_back();
    }
    for (; !pending_.empty(); pending_.pop_front()) define(pending_.front());
    return std::move(program_);
  }

 private:
  struct Local;
  struct Scope {
    TypeArguments types{};
    std::map<std::int64_t, Expression> variables{};
    std::map<std::int64_t, Local*> locals{};
  };
  /// The copies that a `let` has been asked for.
  using Group = std::deque<std::tuple<const Local*, WrittenTypes, Expression>>;
  struct Local {
    const Json* binder;
    const Json* definition;
    const Scope* scope;
    Group* group;
    std::map<WrittenTypes, Expression> copies{};
  };
  struct Copy {
    const Json* binding;
    WrittenTypes arguments;
    std::size_t function;
  };

  // A start expression is a function of (), and an IO action or a function is no constant.
  void add_subject(const Json& binding, const Json& defaults) {
    const std::string name = binding["shown"];
    const bool is_start = name.starts_with("start ");
    Legend::Subject subject{name, core_.place(binding["place"])};
    Expression value;
    try {
      WrittenTypes arguments;
      TypeArguments known;
      const Json* type = &binding["type"];
      for (; type->is_array() && (*type)[0] == "forall"; type = &(*type)[2])
        known[(*type)[1]] =
            arguments.emplace_back(types_.evaluate(defaults.at(arguments.size()), {}));
      if (!is_start && type->is_array() && (*type)[0] == "->") return;
      const Written written = types_.evaluate(is_start ? (*type)[2] : *type, known);
      if (!is_start && program_.is_function(types_.representation(written))) return;
      if (!arguments.empty()) subject.type = types_.text(written);
      value = copy_of(binding, arguments);
      if (is_start)
        value = program_.apply(value, {construct(program_.types[value->type].parts[0], 0)});
    } catch (const Unmodelled& cause) {
      value = Expression({Form::unknown, Program::integer, 0, {}, cause.what, subject.place});
    }
    program_.subjects.push_back({program_.add({"main", value->type, {}, value})});
    legend_.subjects.push_back(std::move(subject));
  }

  Expression copy_of(const Json& binding, const WrittenTypes& arguments) {
    const Type type = type_of(binding["type"], {}, arguments);
    const auto [entry, added] =
        copies_.emplace(std::pair(&binding, arguments), program_.functions.size());
    if (added) {
      const std::string shown = binding["shown"];
      const bool is_users = binding["name"].get_ref<const std::string&>().starts_with("main:");
      // GHC names the methods of instances "$cname", and the defaults of a class "$dmname".
      const std::size_t mark = shown.starts_with("$dm") ? 3 : (shown.starts_with("$c") ? 2 : 0);
      const bool is_start = shown.starts_with("start ");
      program_.add({is_start ? "main" : shown.substr(mark),
                    type,
                    {},
                    {},
                    is_users ? core_.place(binding["place"]) : Span(),
                    mark == 0 && !is_start});
      pending_.push_back({&binding, arguments, entry->second});
    }
    return program_.call(entry->second, {});
  }

  void define(const Copy& copy) {
    const Type type = program_.functions[copy.function].result;
    Expression body;
    const auto give_up = [&](const std::string& what, const Span& place) {
      body = Expression({Form::unknown, type, 0, {}, what, place});
    };
    depth_ = 0;
    place_ = {};
    try {
      if (program_.functions.size() > most_definitions)
        throw LimitExceeded("there are too many definitions");
      body = of_type(type, translate((*copy.binding)["body"], Scope(), copy.arguments));
    } catch (const Unmodelled& cause) {
      give_up(cause.what, cause.place);
    } catch (const LimitExceeded&) {
      give_up("a definition of this size", program_.functions[copy.function].place);
    }
    program_.functions[copy.function].body = std::move(body);
  }

  Type type_of(const Json& type, const TypeArguments& known, const WrittenTypes& arguments = {}) {
    return types_.representation(types_.evaluate(type, known, arguments));
  }

  /// Casts are gone, and only those of newtypes leave the type as it is.
  static Expression of_type(Type type, Expression expression) {
    if (expression->type != type) throw Unmodelled{"a type family, or an equality of types"};
    return expression;
  }

  Expression bind(const Json& binder, Scope& scope) {
    return scope.variables[binder[0]] =
               program_.new_variable(type_of(binder[2], scope.types), binder[1]);
  }

  /// The expression on these type arguments.
  Expression translate(const Json& expression, const Scope& scope,
                       const WrittenTypes& arguments = {}) {
    poll_();
    if (++depth_ > limits::input_depth) throw LimitExceeded("the nesting is too deep");
    const auto& tag = expression[0].get_ref<const std::string&>();
    Expression result = tag == "at"        ? placed(expression, scope, arguments)
                        : tag == "generic" ? instantiated(expression, scope, arguments)
                        : tag == "lambda"  ? lambda(expression, scope, arguments)
                        : tag == "let"     ? let(expression, scope, arguments)
                        : tag == "case"    ? cases(expression, scope, arguments)
                                           : application(expression, scope, arguments);
    --depth_;
    return result;
  }

  Expression placed(const Json& expression, const Scope& scope, const WrittenTypes& arguments) {
    const Span place = core_.place(expression[1]);
    try {
      const Span outer = std::exchange(place_, place);
      const Expression inner = translate(expression[2], scope, arguments);
      place_ = outer;
      return inner->place.line == 0 ? with_seed(program_, inner.at(place), changes_) : inner;
    } catch (Unmodelled& cause) {
      if (cause.place.line == 0) cause.place = place;
      throw;
    }
  }

  Expression instantiated(const Json& expression, Scope scope, const WrittenTypes& arguments) {
    if (arguments.empty()) throw Unmodelled{"a polymorphic argument or field"};
    scope.types[expression[1]] = arguments[0];
    return translate(expression[2], scope, {arguments.begin() + 1, arguments.end()});
  }

  Expression lambda(const Json& expression, Scope scope, const WrittenTypes& arguments) {
    if (!arguments.empty()) throw Unmodelled{"a polymorphic argument or field"};
    const Expression variable = bind(expression[1], scope);
    const Expression body = translate(expression[2], scope);
    return Expression(
        {Form::lambda, program_.function_type(variable->type, body->type), 0, {variable, body}});
  }

  Expression let(const Json& expression, Scope scope, const WrittenTypes& arguments) {
    Group group;
    std::list<Local> locals;
    for (const Json& binding : expression[1]) {
      scope.variables.erase(binding[0][0]);
      scope.locals[binding[0][0]] =
          &locals.emplace_back(Local{&binding.front(), &binding.back(), &scope, &group});
    }
    Expressions parts{translate(expression[2], scope, arguments)};
    for (; !group.empty(); group.pop_front()) {
      if (parts.size() > most_definitions) throw LimitExceeded("there are too many definitions");
      const auto& [local, types, variable] = group.front();
      parts.insert(parts.end(), {variable, of_type(variable->type,
                                                   translate(*local->definition, scope, types))});
    }
    return parts.size() == 1 ? parts[0] : Expression({Form::let, parts[0]->type, 0, parts});
  }

  Expression application(const Json& whole, const Scope& scope, WrittenTypes types) {
    std::vector<const Json*> arguments;
    const Json* head = &whole;
    for (; (*head)[0] == "apply"; head = &(*head)[1])
      arguments.insert(arguments.begin(), &(*head)[2]);
    if (!arguments.empty() && !types.empty()) throw Unmodelled{"a polymorphic argument or field"};
    for (; (*head)[0] == "instance"; head = &(*head)[1])
      types.insert(types.begin(), types_.evaluate((*head)[2], scope.types));
    Expression function = special(*head, types, arguments);
    if (!function) function = head_of(*head, scope, types);
    for (const Json* given : arguments) {
      if (!program_.is_function(function->type))
        throw Unmodelled{"a type family, or an equality of types"};
      const Type wanted = program_.types[function->type].parts[0];
      function = program_.apply(function, {of_type(wanted, translate(*given, scope))}).at({});
    }
    return function;
  }

  /// The primitives whose first argument is only a text for the user. It takes that away.
  Expression special(const Json& head, const WrittenTypes& types,
                     std::vector<const Json*>& arguments) {
    if (head[0] != "global" || types.size() != 1) return {};
    const std::string name = head[1];
    const bool is_unspecified = name == std::string(primitive_prefix) + "unspecified";
    static const std::map<std::string, std::string> causes{
        {"error", "error"},
        {"undefined", "undefined"},
        {"mismatch", no_match},
        {"no field", "the record lacks this field"},
        {"no method", "the instance lacks this method"}};
    if (!causes.contains(name) && !is_unspecified) return {};
    const Type type = types_.representation(types[0]);
    if (name == "undefined") return Expression({Form::failure, type, 0, {}, "undefined"});
    if (arguments.empty()) {
      const Expression message = program_.new_variable(string_type());
      return Expression({Form::lambda,
                         program_.function_type(message->type, type),
                         0,
                         {message, Expression({Form::failure, type, 0, {}, "error"})}});
    }
    const std::string text = text_of(*arguments[0]);
    arguments.erase(arguments.begin());
    if (is_unspecified) return Expression({Form::unspecified, type, 0, {}, text});
    if (name == "error")
      return Expression({Form::failure, type, 0, {}, text.empty() ? name : "error: " + text});
    return Expression({Form::failure, type, 0, {}, causes.at(name), place_});
  }

  Type string_type() {
    return types_.representation(types_.named("GHC.Types.[]", {types_.named("Char")}));
  }

  Type algebraic(Written written) {
    const Type type = types_.representation(written);
    if (program_.types[type].kind != TypeInfo::algebraic)
      throw Unmodelled{type >= most_types ? "a program with this many types"
                                          : "the type " + types_.text(written)};
    return type;
  }

  Expression head_of(const Json& head, const Scope& scope, const WrittenTypes& types) {
    const auto& tag = head[0].get_ref<const std::string&>();
    if (tag == "unknown") throw Unmodelled{head[1]};
    if (tag == "global") return global(head[1], types);
    if (tag == "local") return local(head, scope, types);
    if (tag == "string")
      return string_literal(program_, head[1].get<std::vector<std::uint32_t>>(), string_type());
    if (tag == "double")
      return Expression({Form::unspecified,
                         types_.representation(types_.named("GHC.Types.Double")),
                         0,
                         {},
                         "the value of a Double"});
    if (tag == "number")
      return number(Integer(head[2].get<std::string>()),
                    types_.representation(types_.named(head[1])));
    if (tag != "constructor") return translate(head, scope, types);
    if (types.size() != head[3]) throw Unmodelled{"a polymorphic argument or field"};
    const Type type = algebraic(types_.named(head[1], types));
    const std::size_t index = head[2];
    if (program_.types[type].constructors[index].fields.empty()) return construct(type, index);
    const auto [entry, added] = constructors_.emplace(std::pair(type, index), 0);
    if (added) entry->second = add_helper("make", constructor_function(program_, type, index));
    return program_.call(entry->second, {});
  }

  std::size_t add_helper(std::string name, const Expression& body) {
    return program_.add({std::move(name), body->type, {}, body});
  }

  Expression local(const Json& head, const Scope& scope, const WrittenTypes& types) {
    if (const auto variable = scope.variables.find(head[1]); variable != scope.variables.end())
      return variable->second;
    const auto found = scope.locals.find(head[1]);
    if (found == scope.locals.end()) return global(head[2], types);
    Local& known = *found->second;
    const Type type = type_of((*known.binder)[2], known.scope->types, types);
    const auto [copy, added] = known.copies.emplace(types, Expression());
    if (added)
      known.group->emplace_back(&known, types,
                                copy->second = program_.new_variable(type, (*known.binder)[1]));
    return copy->second;
  }

  Expression global(const std::string& name, const WrittenTypes& types) {
    if (name == "toTag" && types.size() == 1) return to_tag_function(program_, algebraic(types[0]));
    if (name == "fromTag" && types.size() == 1)
      return from_tag_function(program_, algebraic(types[0]));
    if (const Json* method = core_.method(name)) {
      const Implementation chosen = implementation_of(*method, types, core_, types_);
      return global(chosen.name, chosen.types);
    }
    const Json* binding = core_.binding(name);
    if (binding == nullptr) {
      const std::string plain = plain_name(name);
      throw Unmodelled{plain.starts_with("$dm") ? "the default of the method " + plain.substr(3)
                                                : plain_name(name, true)};
    }
    if (!name.starts_with(primitive_prefix)) return copy_of(*binding, types);
    const auto [entry, added] = copies_.emplace(std::pair(binding, types), 0);
    if (added) {
      const std::string plain = name.substr(primitive_prefix.size());
      entry->second = add_helper(
          plain, primitive_function(program_, plain, type_of((*binding)["type"], {}, types)));
    }
    return program_.call(entry->second, {});
  }

  Expression cases(const Json& expression, Scope scope, const WrittenTypes& arguments) {
    const Expression scrutinee = translate(expression[1], scope);
    const Expression value = bind(expression[2], scope);
    const Type result = type_of(expression[3], scope.types, arguments);
    const Json& alternatives = expression[4];
    const auto body_of = [&](const Json& alternative) {
      return of_type(result, translate(alternative[1], scope, arguments));
    };
    Expression otherwise({Form::failure, result, 0, {}, no_match, place_});
    Expressions constructed;
    for (const Json& alternative : alternatives) {
      if (alternative[0] == "unboxed") scope.variables[alternative[2][0][0]] = value;
      if (alternative[0] == "literal") {
        otherwise = Expression(
            {Form::test,
             result,
             static_cast<std::size_t>(Builtin::equal),
             {value, translate(alternative[2], scope), body_of(alternative), otherwise}});
      } else if (alternative[0] != "constructor") {
        otherwise = body_of(alternative);
      } else {
        constructed.push_back(pattern(alternative, expression[2][2], scope));
        constructed.push_back(body_of(alternative));
        if (is_made_lazy(alternatives, alternative))
          return lazy_match(program_, of_type(value->type, scrutinee), value, constructed[0],
                            constructed[1]);
      }
    }
    if (!constructed.empty()) {
      constructed.insert(constructed.end(), {program_.new_variable(value->type), otherwise});
      otherwise = match(value, std::move(constructed), result);
    }
    return match(of_type(value->type, scrutinee), {value, otherwise}, result);
  }

  Expression pattern(const Json& alternative, const Json& type, Scope& scope) {
    const Type whole = algebraic(types_.evaluate(type, scope.types));
    const std::vector<Type> wanted = program_.types[whole].constructors[alternative[3]].fields;
    Expressions fields;
    for (const Json& binder : alternative[2])
      fields.push_back(of_type(wanted.at(fields.size()), bind(binder, scope)));
    return construct(whole, alternative[3], std::move(fields));
  }

  /// A tilde means the same as the pattern where that is the only one that does not fail.
  bool is_made_lazy(const Json& alternatives, const Json& alternative) {
    const auto fails = [&](const Json& other) {
      const Json* head = &without_places(other[1]);
      while ((*head)[0] == "apply" || (*head)[0] == "instance") head = &(*head)[1];
      return &other == &alternative || ((*head)[0] == "global" && (*head)[1] == "mismatch");
    };
    return !alternative[4].is_null() &&
           std::all_of(alternatives.begin(), alternatives.end(), fails) &&
           changes_.offer({Legend::Change::lazy_pattern, core_.place(alternative[4])});
  }

  const Core& core_;
  Changes changes_;
  Legend& legend_;
  const Poll& poll_;
  Program program_;
  Types types_;
  std::map<std::pair<const Json*, WrittenTypes>, std::size_t> copies_;
  std::map<std::pair<Type, std::size_t>, std::size_t> constructors_;
  std::deque<Copy> pending_;
  std::size_t depth_ = 0;
  /// Of the innermost expression of the user that is being translated.
  Span place_;
};

}  // namespace

Program monomorphise(const Core& core, const std::optional<Legend::Change>& change, Legend& legend,
                     const Poll& poll) {
  return Monomorphiser(core, change, legend, poll).run();
}

}  // namespace artesian::haskell
