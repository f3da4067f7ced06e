// GHC's Core as haskell/exporter writes it, for the user's modules and for the model of base.
//
//   type        = variable | [name, type...] | ["", type, type] | ["forall", variable, type]
//               | ["family", name]
//   binder      = [variable, name, type]
//   place       = [file, line, column, end line, end column] | null
//   expression  = ["local", variable, name] | ["global", name] | ["number", type name, digits]
//               | ["string", [code...]] | ["constructor", type name, index, type parameters]
//               | ["apply", expression, expression] | ["instance", expression, type]
//               | ["lambda", binder, expression] | ["generic", variable, expression]
//               | ["let", [[binder, expression]...], expression] | ["at", place, expression]
//               | ["case", expression, binder, type, [alternative...]] | ["unknown", what]
//               | ["double"]
//   alternative = ["otherwise", expression] | ["literal", expression, number]
//               | ["unboxed", expression, [binder]]
//               | ["constructor", expression, [binder...], index, place of the pattern]
#pragma once

#include <functional>
#include <map>
#include <nlohmann/json.hpp>

#include "core/rule.hpp"

namespace artesian::haskell {

using Json = nlohmann::json;

class Core {
 public:
  using PlaceOf = std::function<Span(const Json&)>;
  /// The model must outlive it.
  Core(const Json& model, Json modules, PlaceOf place_of);
  Core(const Core&) = delete;
  Core& operator=(const Core&) = delete;

  /// Each is null if there is none of that name.
  const Json* binding(const std::string& name) const { return find(bindings_, name); }
  const Json* method(const std::string& name) const { return find(methods_, name); }
  const Json* declaration(const std::string& name) const { return find(declarations_, name); }
  std::vector<const Json*> instances_of(const std::string& type_class) const;
  /// The name of each binding that is asked about, with a type for each of its type variables.
  const Json& subjects() const { return modules_["subjects"]; }
  Span place(const Json& place) const { return place.is_null() ? Span() : place_of_(place); }

 private:
  using Index = std::unordered_map<std::string, const Json*>;
  static const Json* find(const Index& index, const std::string& name);

  Json modules_;
  PlaceOf place_of_;
  Index bindings_;
  Index methods_;
  Index declarations_;
  std::multimap<std::string, const Json*> instances_;
};

/// Something that the translation has no model of: "Data.Map.insert", "an implicit parameter".
struct Unmodelled {
  std::string what;
  Span place{};
};

/// A name without its package, and with `is_qualified` false also without its module.
std::string plain_name(std::string_view name, bool is_qualified = false);

}  // namespace artesian::haskell
