#include "cli/options.hpp"

namespace artesian::cli {

std::vector<Option> options_for(Option::Use use) {
  std::vector<Option> options = OptionSet::descriptions();
  std::erase_if(options, [&](const Option& option) { return !option.has_use(use); });
  return options;
}

void set_option(OptionSet& options, const Option& option, const std::string& value) {
  try {
    options.set(option.name(), value);
  } catch (const InputError& error) {
    throw std::invalid_argument(error.diagnostic().message);
  }
  const bool is_number =
      option.type() == Option::Type::seconds || option.type() == Option::Type::count;
  if (is_number && std::strtod(value.c_str(), nullptr) == 0) {
    throw std::invalid_argument(std::string(option.name()) + " takes a positive number, not " +
                                value);
  }
}

}  // namespace artesian::cli
