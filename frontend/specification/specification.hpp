// The specification language (docs/language.md).
#pragma once

#include "core/problem.hpp"
#include "text/source.hpp"

namespace artesian {

Specification read_specification(const Source& source, std::vector<Message>& warnings);
Term read_ground_term(const Source& source, const Signature& signature);

/// `comments` maps the number of a rule to a remark that goes before it.
std::string write_specification(const Specification& specification,
                                const std::unordered_map<std::size_t, std::string>& comments = {});

}  // namespace artesian
