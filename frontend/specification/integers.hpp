// When a specification has the built-in integers, and how they are spelt.
#pragma once

#include "frontend/specification/parser.hpp"

namespace artesian {

/// Whether a declaration uses a sort of this name.
bool mentions_sort(const SpecItems& items, std::string_view name);
/// A file has the built-in integers only if it could not be read without them, so their names are
/// free in any other.
bool needs_integers(const SpecItems& items, const Source& source);
/// Digits, perhaps after a minus.
bool is_numeral(std::string_view name);
Term read_literal(const Source& source, const Syntax& numeral);
/// The built-in symbol that is written so.
std::optional<Builtin> builtin_named(std::string_view name);
/// It is written with marks, so no file can define it.
bool is_operator(const std::string& name);

}  // namespace artesian
