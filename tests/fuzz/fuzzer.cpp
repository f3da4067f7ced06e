// The entry point for libFuzzer. The variable ARTESIAN_FUZZ names the target; see scripts/fuzz.
#include <cstdint>
#include <cstdlib>

#include "tests/fuzz/targets.hpp"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const char* const name = std::getenv("ARTESIAN_FUZZ");
  static const artesian::test::FuzzTarget target =
      artesian::test::fuzz_targets().at(name != nullptr ? name : "spec");
  target({reinterpret_cast<const char*>(data), size});
  return 0;
}
