#include "cli/decide.hpp"

#include <chrono>

namespace artesian::cli {

Result read_and_prove(const Prover& prover, const std::function<Problem(const OptionSet&)>& read,
                      OptionSet options) {
  const auto start = std::chrono::steady_clock::now();
  ReadOptions& reading = options.reading();
  Options& proving = options.proving();
  reading.timeout = proving.timeout;
  reading.cancellation = proving.cancellation;
  try {
    const Problem problem = read(options);
    const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start;
    proving.timeout = std::max(proving.timeout - spent.count(), 0.0);
    return prover.decide(problem, options);
  } catch (const Interrupted& cause) {
    return Result::interrupted(cause, reading.name);
  } catch (const std::bad_alloc&) {
    return Result::interrupted(Interrupted("The memory limit was reached."), reading.name);
  }
}

const Prover& lasting_prover() {
  static const Prover* const prover = new Prover;
  return *prover;
}

}  // namespace artesian::cli
