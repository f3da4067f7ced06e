// The syntax of a specification: text in, items out. Names are resolved in reader.cpp.
#pragma once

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
  };

  std::vector<SortDeclaration> sorts;
  std::vector<Typing> signatures;
  std::vector<Statement> statements;
};

SpecItems parse_specification(const Source& source);
Syntax parse_term(const Source& source);
bool is_specification_name_character(char32_t code);

}  // namespace artesian
