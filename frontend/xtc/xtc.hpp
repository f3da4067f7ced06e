// XTC, the XML format of the Termination Problem Database.
#pragma once

#include "frontend/system_builder.hpp"

namespace artesian {

bool looks_like_xtc(const Source& source);
SystemFile read_xtc(const Source& source);
std::string write_xtc(const System& system, std::vector<std::string>& warnings);

}  // namespace artesian
