#include "frontend/haskell/core.hpp"

namespace artesian::haskell {

Core::Core(const Json& model, Json modules, PlaceOf place_of)
    : modules_(std::move(modules)), place_of_(std::move(place_of)) {
  for (const Json* part : {&model, &std::as_const(modules_)}) {
    for (const Json& binding : (*part)["bindings"]) bindings_.emplace(binding["name"], &binding);
    for (const Json& method : (*part)["methods"]) methods_.emplace(method["name"], &method);
    for (const Json& type : (*part)["types"]) declarations_.emplace(type["name"], &type);
    for (const Json& instance : (*part)["instances"])
      instances_.emplace(instance["class"], &instance);
  }
}

const Json* Core::find(const Index& index, const std::string& name) {
  const auto found = index.find(name);
  return found == index.end() ? nullptr : found->second;
}

std::vector<const Json*> Core::instances_of(const std::string& type_class) const {
  std::vector<const Json*> instances;
  for (auto [entry, end] = instances_.equal_range(type_class); entry != end; ++entry)
    instances.push_back(entry->second);
  return instances;
}

// In "package:Some.Module.name", only the last part may hold a colon or start with a dot.
std::string plain_name(std::string_view name, bool is_qualified) {
  const auto is_capital = [&] { return !name.empty() && name[0] >= 'A' && name[0] <= 'Z'; };
  if (!is_capital() && name.find(':') != std::string_view::npos)
    name.remove_prefix(name.find(':') + 1);
  while (!is_qualified && is_capital() && name.find('.') < name.size() - 1)
    name.remove_prefix(name.find('.') + 1);
  return std::string(name);
}

}  // namespace artesian::haskell
