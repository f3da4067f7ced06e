// The library's options as the command line and the server offer them.
#pragma once

#include <artesian/artesian.hpp>

namespace artesian::cli {

using Option = OptionSet::Description;

std::vector<Option> options_for(Option::Use use);
/// Throws std::invalid_argument with the cause. To the library a number 0 means "no limit" or "as
/// many as there are"; people say that by leaving the option out.
void set_option(OptionSet& options, const Option& option, const std::string& value);

}  // namespace artesian::cli
