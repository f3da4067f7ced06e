// What is done with a fuzzer's input. A target returns normally or throws std::logic_error; bad
// input is not a finding.
#pragma once

#include <map>
#include <string>
#include <string_view>

namespace artesian::test {

using FuzzTarget = void (*)(std::string_view);
/// By name: spec, ari, wst, xtc, netlist and certificate.
std::map<std::string, FuzzTarget> fuzz_targets();

}  // namespace artesian::test
