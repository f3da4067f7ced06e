#include "cli/decide.hpp"

#include <chrono>

namespace artesian::cli {

Result read_and_prove(const Prover& prover, const std::function<Problem(const ReadOptions&)>& read,
                      ReadOptions reading, Options options) {
  const auto start = std::chrono::steady_clock::now();
  reading.timeout = options.timeout;
  reading.memory_mb = options.memory_mb;
  reading.cancellation = options.cancellation;
  try {
    const Problem problem = read(reading);
    const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start;
    options.timeout = std::max(options.timeout - spent.count(), 0.0);
    return prover.prove(problem, options);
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
