// Chooses the instance for a method at known types. Where instances overlap, GHC's choice depends
// on more than the type, so none is made.
#include "frontend/haskell/instances.hpp"

namespace artesian::haskell {

Implementation implementation_of(const Json& method, const WrittenTypes& arguments,
                                 const Core& core, Types& types) {
  const std::size_t count = method["parameters"];
  if (arguments.size() < count) throw Unmodelled{"a polymorphic argument or field"};
  std::string wanted = "the instance " + plain_name(method["class"].get<std::string>());
  for (std::size_t i = 0; i < count; ++i) wanted += " " + types.text(arguments[i], true);
  std::vector<std::pair<const Json*, TypeArguments>> found;
  for (const Json* instance : core.instances_of(method["class"])) {
    TypeArguments known;
    const Json& head = (*instance)["head"];
    const auto fits = [&](std::size_t i) { return types.matches(head[i], arguments[i], known); };
    if (head.size() == count && std::ranges::all_of(all_indices(count), fits))
      found.emplace_back(instance, std::move(known));
  }
  if (found.empty()) throw Unmodelled{wanted};
  const auto& [instance, known] = found[0];
  if (found.size() > 1 || (*instance)["overlaps"])
    throw Unmodelled{wanted + ", which overlaps another"};
  const auto defined = (*instance)["methods"].find(method["name"]);
  if (defined == (*instance)["methods"].end()) {
    if (method["default"].is_null()) throw Unmodelled{wanted};
    return {method["default"], arguments};
  }
  WrittenTypes own;
  for (const Json& variable : (*instance)["variables"])
    own.push_back(types.evaluate(variable, known));
  own.insert(own.end(), arguments.begin() + static_cast<std::ptrdiff_t>(count), arguments.end());
  return {*defined, std::move(own)};
}

}  // namespace artesian::haskell
