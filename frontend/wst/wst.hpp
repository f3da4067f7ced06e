// WST, the old text format of the Termination Problem Database.
#pragma once

#include "frontend/system_builder.hpp"

namespace artesian {

inline constexpr std::string_view wst_punctuation = "(),|\"";

bool looks_like_wst(const Source& source);
SystemFile read_wst(const Source& source);
std::string write_wst(const System& system, std::vector<std::string>& warnings);

}  // namespace artesian
