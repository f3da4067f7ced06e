// The syntax of a specification: text in, items out. Names are resolved in reader.cpp.
#pragma once

#include "core/integers.hpp"
#include "frontend/syntax.hpp"
#include "text/source.hpp"

namespace artesian {

struct SpecItems {
  /// A constructor is its name with its argument sorts as arguments.
  struct SortDeclaration {
    Syntax name;
    bool codata;
    std::vector<Syntax> constructors;
  };
  struct Typing {
    Syntax function;  // with its argument sorts as arguments
    Syntax result;
  };
  /// A rule, or a start term if it has one side.
  struct Statement {
    std::vector<Syntax> sides;
    Span span{};
    std::optional<Syntax> guard{};
  };

  std::vector<SortDeclaration> sorts;
  std::vector<Typing> signatures;
  std::vector<Statement> statements;
  /// Where the first operator, negative numeral or guard stands, if there is one.
  std::optional<std::size_t> first_operator;
};

/// An operator is a name with its operands as arguments.
SpecItems parse_specification(const Source& source);
Syntax parse_term(const Source& source);
/// What to add to an error about something that only Haskell has.
inline constexpr std::string_view haskell_hint =
    "; for that, write it in Haskell, in a file that ends in .hs";

}  // namespace artesian
