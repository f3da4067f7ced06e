// The opening of an answer, for a reader who knows the input but not the techniques.
#pragma once

#include "report/explanation.hpp"

namespace artesian {

/// Why a YES holds, in two or three sentences that use only the input's own names.
std::string gist_of(const CheckedProof& proof);
/// For a MAYBE on a specification: the user's rules that the search did not get past.
std::vector<Block> doubts_about(const Specification& specification, const CheckedProof& attempt);

}  // namespace artesian
