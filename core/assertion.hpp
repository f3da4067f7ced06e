// States what the code takes for granted. Assertions are on wherever the tests are built. One that
// fails throws, since the library never ends its host: it becomes an internal fault, not a verdict.
#pragma once

#include <stdexcept>

namespace artesian {

struct BrokenInvariant : std::logic_error {
  using std::logic_error::logic_error;
};

[[noreturn, gnu::cold]] void fail_assertion(const char* condition, const char* file, int line);

}  // namespace artesian

/// For what follows a switch that has a case for every value.
#define ARTESIAN_UNREACHABLE() ::artesian::fail_assertion("unreachable", __FILE_NAME__, __LINE__)

#ifdef ARTESIAN_ASSERTIONS
#define ARTESIAN_ASSERT(...) \
  ((__VA_ARGS__) ? void() : ::artesian::fail_assertion(#__VA_ARGS__, __FILE_NAME__, __LINE__))
#else
#define ARTESIAN_ASSERT(...) (true || (__VA_ARGS__) ? void() : void())
#endif
