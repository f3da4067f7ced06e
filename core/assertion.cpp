#include "core/assertion.hpp"

#include <string>

namespace artesian {

void fail_assertion(const char* condition, const char* file, int line) {
  throw BrokenInvariant(std::string(file) + ":" + std::to_string(line) +
                        ": an invariant is broken: " + condition);
}

}  // namespace artesian
