#include "frontend/specification/integers.hpp"

#include <fmt/core.h>

#include "core/limits.hpp"

namespace artesian {

bool mentions_sort(const SpecItems& items, std::string_view name) {
  const auto takes = [&](const Syntax& symbol) {
    return std::ranges::count(symbol.arguments, name, &Syntax::name) > 0;
  };
  return std::ranges::any_of(
             items.sorts,
             [&](const auto& sort) { return std::ranges::any_of(sort.constructors, takes); }) ||
         std::ranges::any_of(items.signatures, [&](const auto& typing) {
           return takes(typing.function) || typing.result.name == name;
         });
}

bool needs_integers(const SpecItems& items, const Source& source) {
  const bool has_own =
      std::ranges::any_of(items.sorts, [](const auto& sort) { return sort.name.name == "Int"; });
  if (has_own && items.first_operator) {
    source.fail(*items.first_operator,
                "operators and guards are for the built-in integers, but this file declares a sort "
                "Int of its own");
  }
  return !has_own && (items.first_operator || mentions_sort(items, "Int"));
}

bool is_operator(const std::string& name) {
  const std::optional<Builtin> builtin = builtin_named(name);
  return name.starts_with('-') || (builtin && info_of(*builtin).precedence > 0);
}

bool is_numeral(std::string_view name) {
  if (name.starts_with('-')) name.remove_prefix(1);
  return !name.empty() && name.find_first_not_of("0123456789") == std::string_view::npos;
}

Term read_literal(const Source& source, const Syntax& numeral) {
  constexpr std::size_t most_digits = 19 * limits::integer_words;
  if (numeral.name.size() > most_digits) {
    source.fail(numeral.offset,
                fmt::format("a number is longer than the limit of {} digits", most_digits));
  }
  return Term::integer(Integer(numeral.name, 10));
}

std::optional<Builtin> builtin_named(std::string_view name) {
  for (Symbol f = 1; f < builtin_count; ++f) {
    if (name == info_of(static_cast<Builtin>(f)).name) return static_cast<Builtin>(f);
  }
  return std::nullopt;
}

}  // namespace artesian
