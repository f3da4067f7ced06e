// Compares linear arithmetic with bit-blasting. Each component of the dependency graph of each ARI
// file is put to both encodings of the same interpretations, with the same budget.
#include <fmt/core.h>

#include <chrono>
#include <fstream>
#include <sstream>

#include "checker/termination/dependency_pairs.hpp"
#include "checker/termination/estimate.hpp"
#include "frontend/ari/ari.hpp"
#include "prover/termination/reduction_pair.hpp"

namespace {

using namespace artesian;

std::vector<PairProblem> components_of(const std::span<char*> files, const Stop& stop) {
  std::vector<PairProblem> components;
  for (const char* file : files) {
    std::ostringstream text;
    text << std::ifstream(file).rdbuf();
    const PairProblem all = dependency_pairs(read_ari(Source(text.str())).system, stop);
    for (const Indices& cycle : cyclic_components(Estimate(all, stop).graph()))
      components.push_back(all.with(pick(all.pairs, cycle)));
  }
  return components;
}

void compare(const std::vector<PairProblem>& components, const Stop& stop) {
  Solver solver;
  fmt::print("{} components\ninterpretation\tconstants\tfound\tout of budget\tseconds\n",
             components.size());
  for (const auto& [name, base] : {std::pair("coefficients 0 and 1", PolynomialShape{}),
                                   {"coefficients 0 to 3", {.coefficient_bits = 2}},
                                   {"matrices of dimension 2", {.dimension = 2}}}) {
    for (const unsigned bits : {0, 2}) {
      PolynomialShape shape = base;
      shape.constant_bits = bits;
      std::size_t found = 0;
      std::size_t gave_up = 0;
      const auto start = std::chrono::steady_clock::now();
      for (const PairProblem& component : components) {
        Attempt attempt{stop, solver};
        found += find_polynomial_pair(component, attempt, shape).size();
        gave_up += attempt.gave_up ? 1 : 0;
      }
      const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start;
      fmt::print("{}\t{}\t{}\t{}\t{:.1f}\n", name, bits == 0 ? "reals" : "2 bits", found, gave_up,
                 spent.count());
    }
  }
}

}  // namespace

int main(int argc, char** argv) {
  try {
    const Stop stop;
    compare(components_of({argv + 1, argv + argc}, stop), stop);
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
  }
}
