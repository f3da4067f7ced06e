// The readers and writers of each format. Readers throw BadInput.
#pragma once

#include "core/problem.hpp"
#include "frontend/source.hpp"

namespace artesian {

enum class InputFormat { spec, ari, xtc, wst, verilog, yosys_json };

/// Tells the format from the first words of the text.
InputFormat recognise_format(const Source& source);

Specification read_specification(const Source& source, std::vector<Message>& warnings);
Term read_ground_term(const Source& source, const Signature& signature);
System read_ari(const Source& source);
System read_xtc(const Source& source);
System read_wst(const Source& source);

/// `comments` maps the number of a rule to a remark that goes before it.
std::string write_specification(const Specification& specification,
                                const std::unordered_map<std::size_t, std::string>& comments = {});
std::string write_ari(const System& system, std::vector<std::string>& warnings);
/// These two formats have no sorts, so the system must have none.
std::string write_xtc(const System& system, std::vector<std::string>& warnings);
std::string write_wst(const System& system, std::vector<std::string>& warnings);

}  // namespace artesian
