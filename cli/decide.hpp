// Reading and proving under one time limit.
#pragma once

#include <artesian/artesian.hpp>

namespace artesian::cli {

/// `read` gets the options to parse with. The time that it takes counts against the time limit.
Result read_and_prove(const Prover& prover, const std::function<Problem(const OptionSet&)>& read,
                      OptionSet options);

/// A prover that is never destroyed, so that no solver can delay the end of the program.
const Prover& lasting_prover();

}  // namespace artesian::cli
