// What the specification of a Haskell program stands for, in the user's terms. No verdict rests on
// it. It goes by the names of symbols, which a part of the specification keeps.
#pragma once

#include <map>

#include "core/rule.hpp"

namespace artesian {

struct Legend {
  struct Constructor {
    /// As Haskell writes it: ":", "(,)". Empty for the wrapper of a subject that is data.
    std::string name;
    /// Which fields are characters.
    std::vector<bool> characters{};
  };

  struct Case {
    /// The place of each subterm of the right side, in preorder.
    std::vector<Span> places{};
    /// Why the program fails here, if it does. The rule then loops.
    std::string failure{};
  };

  struct Function {
    /// Empty unless it is a constant that the user has named.
    std::string constant{};
    Span place{};
    std::vector<Case> rules{};
  };

  /// One for each start term.
  struct Subject {
    std::string name;
    Span place{};
    /// The type at which a polymorphic one is taken; else empty.
    std::string type{};
  };

  /// Something without a model, and the function that stands for it.
  struct Gap {
    std::string what;
    Span place;
    std::string function;
  };

  /// A small edit that might mend a program.
  struct Change {
    enum Kind { lazy_pattern, seed };
    Kind kind;
    Span place;
  };

  std::map<std::string, Constructor> constructors{};
  std::map<std::string, Function> functions{};
  std::vector<Subject> subjects{};
  std::vector<Gap> gaps{};
  std::vector<Change> changes{};
  /// The lines of each file that a place may name; the input itself has the empty name.
  std::map<std::string, std::vector<std::string>> files{};
};

inline bool is_same_place(const Span& a, const Span& b) {
  return std::tie(a.line, a.column, a.end_line, a.end_column) ==
             std::tie(b.line, b.column, b.end_line, b.end_column) &&
         (a.file ? b.file && *a.file == *b.file : !b.file);
}

}  // namespace artesian
