// Random testing. Problem number n is the same on every machine, so `--first n --count 1` repeats
// it.
#include <CLI/CLI.hpp>

#include "tests/random/generators.hpp"
#include "tests/random/judges.hpp"

namespace {

naive::Judgement try_problem(const naive::Bench& bench, const std::string& kind,
                             std::uint64_t number, std::string& text) {
  if (kind == "circuit") return naive::judge_random_circuit(bench, number, text);
  naive::Random random(number);
  const auto is = [&](const char* name, std::uint64_t turn) {
    return kind == name || (kind == "mixed" && number % 3 == turn);
  };
  naive::Problem problem = is("system", 0) ? naive::random_system(random)
                                           : naive::random_specification(random, is("integers", 2));
  naive::Judgement judgement = naive::judge(bench, problem, ~number);
  if (!judgement.complaint.empty()) {
    problem = naive::shrunk(problem, [&](const naive::Problem& smaller) {
      const naive::Judgement again = naive::judge(bench, smaller, ~number);
      const bool fails = again.verdict == judgement.verdict && !again.complaint.empty();
      if (fails) judgement = again;
      return fails;
    });
  }
  text = problem.text();
  return judgement;
}

int run(int argc, char** argv) {
  CLI::App app("Holds Artesian's verdicts on random problems against a naive rewriter.");
  std::string kind = "mixed";
  std::string shown;
  std::uint64_t first = 0;
  std::uint64_t count = 1000;
  std::size_t most_failures = 5;
  double timeout = 0.04;
  bool strict = false;
  app.add_option("--kind", kind)
      ->check(CLI::IsMember({"system", "specification", "integers", "mixed", "circuit"}));
  app.add_option("--first", first, "The number of the first problem");
  app.add_option("--count", count);
  app.add_option("--show", shown, "Print the problems that get this verdict");
  app.add_option("--failures", most_failures, "Stop after this many");
  app.add_option("--timeout", timeout, "Seconds for each problem");
  app.add_flag("--strict", strict, "Fail also if a problem is only suspicious");
  CLI11_PARSE(app, argc, argv);
  const artesian::Prover prover;
  std::map<std::string, std::size_t> verdicts;
  std::map<std::string, std::size_t> techniques;
  std::size_t failures = 0;
  std::size_t suspicious = 0;
  for (std::uint64_t number = first; number < first + count && failures < most_failures; ++number) {
    std::string text;
    const naive::Judgement judgement = try_problem({prover, timeout}, kind, number, text);
    ++verdicts[judgement.verdict];
    for (const std::string& name : judgement.techniques) ++techniques[name];
    if (judgement.verdict == shown) std::cout << text << "\f\n";
    const bool fails = !judgement.complaint.empty();
    if (!fails && judgement.suspicion.empty()) continue;
    ++(fails ? failures : suspicious);
    const std::string file =
        (fails ? "failure-" : "suspicious-") + kind + "-" + std::to_string(number) + ".txt";
    std::ofstream(file) << text;
    std::cout << file << ": " << judgement.verdict << ", but "
              << (fails ? judgement.complaint : judgement.suspicion) << "\n"
              << text << std::endl;
  }
  for (const auto& tally : {verdicts, techniques}) {
    for (const auto& [name, number] : tally) std::cout << name << " " << number << "; ";
    std::cout << "\n";
  }
  // A prover that decided nothing would disagree with nothing.
  const bool is_lopsided = count >= 100 && std::min(verdicts["YES"], verdicts["NO"]) < count / 10;
  std::cout << suspicious << " suspicious, " << failures << " disagreements"
            << (is_lopsided && failures == 0 ? ", but too few of one verdict\n" : "\n");
  return failures == 0 && !is_lopsided && !(strict && suspicious > 0) ? 0 : 1;
}

}  // namespace

int main(int argc, char** argv) {
  try {
    return run(argc, argv);
  } catch (const std::exception& error) {
    std::cerr << error.what() << "\n";
    return 2;
  }
}
