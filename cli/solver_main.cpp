// `solver`, the entry point of the Termination Competition.
#include <CLI/CLI.hpp>

#include "cli/decide.hpp"
#include "cli/io.hpp"

namespace artesian::cli {
namespace {

int run_solver(int argc, char** argv) {
  CLI::App app("Artesian's entry point for the Termination Competition.", "solver");
  bool wants_name = false;
  double timeout = 60;
  std::string category;
  std::string file;
  app.add_flag("--name", wants_name, "Print the tool's name");
  app.add_option("--timeout", timeout, "Seconds of wall clock")->check(CLI::PositiveNumber);
  app.add_option("--category", category, "TRS_Contextsensitive, TRS_Standard or TRS_Outermost");
  app.add_option("file", file, "The problem");
  try {
    app.parse(argc, argv);
    if (!wants_name && file.empty()) throw CLI::RequiredError("file");
  } catch (const CLI::ParseError& error) {
    const int code = app.exit(error);
    std::cout.flush();
    return code == 0 ? success : bad_input;
  }
  if (wants_name) {
    print("Artesian\n");
    return success;
  }
  OptionSet options;
  if (category == "TRS_Outermost") {
    options.set("strategy", "outermost");
  } else if (category == "TRS_Standard" || category == "TRS_Contextsensitive") {
    options.set("strategy", "full");
  } else if (!category.empty()) {
    print("MAYBE\nThe category " + display_name(category) + " is not supported.\n");
    return success;
  }
  // The answer has to be out before the competition's own clock ends the process.
  options.proving().timeout = timeout - std::min(1.0, timeout / 10);
  const auto read = [&](const OptionSet& limited) { return load_problem(file, limited); };
  print(read_and_prove(lasting_prover(), read, options).render());
  return success;
}

}  // namespace
}  // namespace artesian::cli

int main(int argc, char** argv) {
  artesian::cli::run_main([&] { return artesian::cli::run_solver(argc, argv); });
}
