// Verilog, as far as it is looked at before Yosys reads it.
#pragma once

#include "text/source.hpp"

namespace artesian {

bool looks_like_verilog(const Source& source);
void note_verilog_comments(const Source& source);

/// Runs Yosys on the text, with included files looked up from `directory`, and returns its JSON.
std::string run_yosys(const Source& verilog, const std::string& directory);

}  // namespace artesian
