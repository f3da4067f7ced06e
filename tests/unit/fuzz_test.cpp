// Replays the fuzzers' seeds, and the inputs with which they found a fault.
#include "tests/fuzz/targets.hpp"
#include "tests/support/support.hpp"

namespace artesian::test {

TEST_CASE("the fuzz corpus passes") {
  for (const auto& target : fuzz_targets()) {
    for (const std::filesystem::path& path : files_in("tests/fuzz/corpus/" + target.first)) {
      INFO(path.string());
      CHECK_NOTHROW(target.second(contents(path)));
    }
  }
}

}  // namespace artesian::test
