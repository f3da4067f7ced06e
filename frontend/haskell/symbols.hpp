// The sorts and symbols of a program's specification, made as they are needed. Names stay close to
// the program's, and are names of the specification language.
#pragma once

#include "frontend/haskell/program.hpp"
#include "semantics/legend.hpp"

namespace artesian::haskell {

class Symbols {
 public:
  Symbols(const Program& program, Legend& legend);

  /// A type is codata if its values may be infinite.
  Sort sort_of(Type type);
  /// A type without constructors gets one, which stands for all its values.
  Symbol constructor(Type type, std::size_t index);
  Symbol add_function(const std::string& name, const Expressions& parameters, Type result);
  /// Puts data below a codata constructor, since a start term must be codata.
  Symbol wrapper(Type type);
  const Signature& signature() const { return signature_; }

  static std::string legal_name(std::string_view name, std::string_view otherwise);

 private:
  std::string name_of(Type type, std::size_t depth = 0) const;
  Symbol add(const std::string& name, std::vector<Sort> arguments, Sort sort, bool is_constructor);

  const Program& program_;
  Legend& legend_;
  Signature signature_ = integer_signature();
  NameSupply names_{signature_};
  NameSupply sort_names_;
  std::vector<bool> is_codata_;
  std::map<Type, Sort> sorts_;
  std::map<std::pair<Type, std::size_t>, Symbol> constructors_;
  std::map<Type, Symbol> wrappers_;
  bool has_infix_ = false;
};

}  // namespace artesian::haskell
