// Terms as they were written, before names are resolved; shared by all readers.
#pragma once

#include <string>
#include <vector>

namespace artesian {

struct Syntax {
  std::string name;
  std::size_t offset = 0;
  std::vector<Syntax> arguments{};
};

}  // namespace artesian
