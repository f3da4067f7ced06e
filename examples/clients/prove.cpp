// Proves the problem in a file, and prints the counterexample if there is one.
#include <artesian/artesian.hpp>
#include <fstream>
#include <iostream>
#include <sstream>

int main(int argc, char** argv) {
  std::ostringstream text;
  if (argc != 2 || !(text << std::ifstream(argv[1]).rdbuf())) {
    std::cerr << "usage: prove_cpp FILE, with a readable file\n";
    return 2;
  }
  try {
    artesian::ReadOptions reading;
    reading.name = argv[1];
    artesian::Options options;
    options.timeout = 30;
    const artesian::Prover prover;
    const artesian::Result result =
        prover.prove(artesian::Problem::parse(text.str(), reading), options);
    std::cout << to_string(result.verdict()) << "\n" << result.summary() << "\n";
    if (const auto witness = result.witness()) {
      for (const auto& step : witness->cycle) std::cout << "  " << step.term << "\n";
    }
    return 0;
  } catch (const std::exception& error) {
    std::cerr << error.what() << "\n";
    return 2;
  }
}
