#include "frontend/haskell/types.hpp"

#include "core/notation.hpp"

namespace artesian::haskell {
namespace {

/// Polymorphic recursion and nested types make ever larger ones.
constexpr std::size_t largest_type = 200;
constexpr std::size_t most_unwrappings = 500;

}  // namespace

Written Types::named(const std::string& head, WrittenTypes arguments) {
  Application application{head, std::move(arguments)};
  for (Written argument : application.arguments) application.size += (*this)[argument].size;
  if (application.size > largest_type)
    throw Unmodelled{"polymorphic recursion, or a very large type"};
  const auto [entry, added] =
      numbers_.emplace(std::pair(head, application.arguments), Written{written_.size()});
  if (added) written_.push_back(std::move(application));
  return entry->second;
}

Written Types::evaluate(const Json& type, TypeArguments known, std::span<const Written> pending) {
  if (type.is_array() && type[0] == "forall") {
    if (pending.empty()) throw Unmodelled{"a polymorphic argument or field"};
    known[type[1]] = pending[0];
    return evaluate(type[2], std::move(known), pending.subspan(1));
  }
  if (!pending.empty()) throw Unmodelled{"a polymorphic argument or field"};
  if (type.is_number()) {
    const auto found = known.find(type);
    if (found == known.end()) throw Unmodelled{"an existential type"};
    return found->second;
  }
  if (type[0] == "family") throw Unmodelled{"the type family " + type[1].get<std::string>()};
  WrittenTypes arguments;
  for (std::size_t i = 1; i < type.size(); ++i) arguments.push_back(evaluate(type[i], known));
  if (!type[0].get_ref<const std::string&>().empty()) return named(type[0], std::move(arguments));
  Application function = (*this)[arguments[0]];
  function.arguments.push_back(arguments[1]);
  return named(function.head, std::move(function.arguments));
}

bool Types::matches(const Json& pattern, Written type, TypeArguments& known) {
  if (pattern.is_number()) return known.emplace(pattern, type).first->second == type;
  Application given = (*this)[type];
  if (pattern[0].get_ref<const std::string&>().empty()) {
    if (given.arguments.empty()) return false;
    const Written last = given.arguments.back();
    given.arguments.pop_back();
    return matches(pattern[1], named(given.head, given.arguments), known) &&
           matches(pattern[2], last, known);
  }
  if (pattern[0] != given.head || pattern.size() != given.arguments.size() + 1) return false;
  return std::ranges::all_of(all_indices(given.arguments.size()), [&](std::size_t i) {
    return matches(pattern[i + 1], given.arguments[i], known);
  });
}

WrittenTypes Types::fields_of(Written type, const Json& constructor) {
  const WrittenTypes& arguments = (*this)[type].arguments;
  if (constructor["variables"].size() != arguments.size())
    throw Unmodelled{"the type " + text(type)};
  TypeArguments known;
  for (std::size_t i = 0; i < arguments.size(); ++i)
    known[constructor["variables"][i]] = arguments[i];
  WrittenTypes fields;
  for (const Json& field : constructor["fields"]) fields.push_back(evaluate(field, known));
  return fields;
}

Type Types::representation(Written type) {
  unwrappings_left_ = most_unwrappings;
  const Type result = represent(type);
  for (; !unfilled_.empty(); unfilled_.pop_front()) {
    const auto [written, made] = unfilled_.front();
    std::vector<Constructor> constructors;
    try {
      for (const Json& given : (*core_.declaration((*this)[written].head))["constructors"]) {
        Constructor& constructor =
            constructors.emplace_back(Constructor{given["name"], {}, given["strict"]});
        for (Written field : fields_of(written, given))
          constructor.fields.push_back(represent(field));
      }
    } catch (const Unmodelled&) {
      constructors.clear();
    }
    if (!constructors.empty()) program_.types[made].kind = TypeInfo::algebraic;
    program_.types[made].constructors = std::move(constructors);
  }
  return result;
}

Type Types::new_type() {
  program_.types.emplace_back();
  return program_.types.size() - 1;
}

Type Types::represent(Written type) {
  if (const auto known = representations_.find(type); known != representations_.end())
    return known->second;
  const auto& [head, arguments, size] = (*this)[type];
  for (Type number : {Program::integer, Program::machine_integer, Program::character}) {
    if (head == program_.types[number].name) return number;
  }
  const Json* declaration = core_.declaration(head);
  if (declaration != nullptr && declaration->contains("newtype") && unwrappings_left_ > 0) {
    --unwrappings_left_;
    try {
      return representations_[type] = unwrap(type, (*declaration)["newtype"]);
    } catch (const Unmodelled&) {
      declaration = nullptr;
    }
  }
  std::vector<Type> parts;
  for (Written argument : arguments) parts.push_back(represent(argument));
  if (head == "->" && parts.size() == 2)
    return representations_[type] = program_.function_type(parts[0], parts[1]);
  const auto [entry, added] = shapes_.emplace(std::pair(head, parts), program_.types.size());
  if (added) {
    program_.types.push_back({TypeInfo::opaque, plain_name(head), std::move(parts)});
    if (declaration != nullptr && declaration->contains("constructors") &&
        entry->second < most_types)
      unfilled_.emplace_back(type, entry->second);
  }
  return representations_[type] = entry->second;
}

// A newtype that holds itself is the type that it wraps, with the knot tied.
Type Types::unwrap(Written type, const Json& constructor) {
  if (const auto open = std::ranges::find(unwrapping_, type, &Unwrapping::type);
      open != unwrapping_.end())
    return open->own ? *open->own : open->own.emplace(new_type());
  const Written inner = fields_of(type, constructor).at(0);
  unwrapping_.push_back({type});
  const Type wrapped = represent(inner);
  const std::optional<Type> own = unwrapping_.back().own;
  unwrapping_.pop_back();
  if (own) replace(*own, wrapped);
  return wrapped;
}

void Types::replace(Type old, Type now) {
  const auto renamed = [&](Type type) { return type == old ? now : type; };
  for (auto& [written, type] : representations_) type = renamed(type);
  for (TypeInfo& info : program_.types) std::ranges::replace(info.parts, old, now);
  for (const auto& [key, type] : std::exchange(program_.function_types, {}))
    program_.function_types.emplace(std::pair(renamed(key.first), renamed(key.second)), type);
  for (const auto& [key, type] : std::exchange(shapes_, {}))
    shapes_.emplace(std::pair(key.first, program_.types[type].parts), type);
}

std::string Types::text(Written type, bool is_argument) const {
  const auto& [head, arguments, size] = (*this)[type];
  std::string name = plain_name(head);
  const bool is_bracket = !arguments.empty() && (name == "[]" || name.starts_with("(,"));
  std::vector<std::string> parts;
  for (Written argument : arguments)
    parts.push_back(
        text(argument,
             !is_bracket && (name != "->" || (parts.empty() && (*this)[argument].head == "->"))));
  if (is_bracket) return name.front() + join(parts, ", ") + name.back();
  if (parts.empty()) return name;
  const std::string whole =
      name == "->" && parts.size() == 2 ? join(parts, " -> ") : name + " " + join(parts, " ");
  return is_argument ? "(" + whole + ")" : whole;
}

}  // namespace artesian::haskell
