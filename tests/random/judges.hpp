// Holds the prover's answers against the naive rewriter, and against each other.
#pragma once

#include <artesian/artesian.hpp>

#include "tests/random/naive.hpp"

namespace naive {

struct Bench {
  const artesian::Prover& prover;
  double timeout;
};

/// The seed fixes which techniques are left out, and the choices of the naive rewriter.
Judgement judge(const Bench& bench, const Problem& problem, std::uint64_t seed);

/// Generates a circuit and compares its verdict with an exhaustive simulation. `text` gets the
/// circuit; after a complaint, one from which no gate can be taken.
Judgement judge_random_circuit(const Bench& bench, std::uint64_t seed, std::string& text);

/// The techniques that a certificate uses.
std::set<std::string> techniques_in(const std::string& certificate);

}  // namespace naive
