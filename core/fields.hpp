// Lets a struct list its members, so that a certificate can hold it with no code of its own.
#pragma once

#include <string_view>
#include <tuple>

/// Lists all members, in their order; leaving one out does not compile. The names are the keys in a
/// certificate, so renaming a member needs a new version of the format and a migration.
#define ARTESIAN_FIELDS(...)                                    \
  static constexpr std::string_view field_names = #__VA_ARGS__; \
  static auto fields(auto& self) {                              \
    auto& [__VA_ARGS__] = self;                                 \
    return std::tie(__VA_ARGS__);                               \
  }

namespace artesian {

/// Calls `visit(name, member)` for each member.
template <class Struct, class Visit>
void for_each_field(Struct& value, Visit&& visit) {
  if constexpr (!std::is_empty_v<Struct>) {
    std::string_view names = Struct::field_names;
    const auto next_name = [&] {
      const std::string_view name = names.substr(0, names.find(','));
      names.remove_prefix(name.size() < names.size() ? name.size() + 2 : name.size());
      return name;
    };
    std::apply([&](auto&... member) { (visit(next_name(), member), ...); }, Struct::fields(value));
  }
}

}  // namespace artesian
