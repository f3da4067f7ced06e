// ARI, the S-expression format of the Termination Competition: TRS, CSTRS and MSTRS.
#pragma once

#include "frontend/system_builder.hpp"

namespace artesian {

bool looks_like_ari(const Source& source);
SystemFile read_ari(const Source& source);
std::string write_ari(const System& system, std::vector<std::string>& warnings);

}  // namespace artesian
