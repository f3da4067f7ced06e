// From text and options to a problem.
#include "api/state.hpp"
#include "frontend/formats.hpp"
#include "prover/resources.hpp"

namespace artesian {

Problem Problem::parse(std::string_view text, const ReadOptions& options) {
  return read(text, OptionSet(options, {}));
}

Problem Problem::read(std::string_view text, const OptionSet& options) {
  const ReadOptions& reading = options.reading();
  const Clock::time_point deadline =
      reading.timeout ? deadline_after(*reading.timeout) : Clock::time_point::max();
  const std::function<void()> poll = [&] {
    if (reading.cancellation.is_cancelled())
      throw Interrupted("The request was cancelled while the input was being read.");
    if (Clock::now() > deadline)
      throw Interrupted("The time limit was reached while the input was being read.");
    if (reading.memory_mb > 0 && resident_bytes() >> 20 >= reading.memory_mb) {
      throw Interrupted("The memory limit was reached while the input was being read.");
    }
  };
  const Asked asked{reading.strategy ? std::optional(from_public(*reading.strategy)) : std::nullopt,
                    Access::of(options).adopted_strategy,
                    from_public(reading.property.value_or(Property::strong)),
                    reading.top,
                    reading.feedback,
                    reading.directory,
                    Access::of(options).language,
                    reading.name,
                    Access::of(options).starts,
                    Access::of(options).includes,
                    Access::of(options).evaluated};
  Input input = reading_from(reading.name, [&] { return read_input(text, asked, poll); });
  State state{std::move(input.question), reading.name, std::move(input.reading)};
  if (input.program) {
    state.program = std::move(input.program);
    state.read_with_start = [text = std::string(text), asked](const std::string& start) {
      Asked other = asked;
      other.starts = {start};
      other.evaluated.clear();
      return read_input(text, other);
    };
  }
  for (const Message& warning : input.warnings) {
    state.warnings.push_back(diagnostic_of(warning, reading.name));
  }
  return Access::make(std::move(state));
}

std::vector<std::string> Problem::extensions() {
  std::vector<std::string> all;
  for (const InputFormat& format : input_formats()) {
    all.insert(all.end(), format.extensions.begin(), format.extensions.end());
  }
  std::ranges::sort(all);
  return all;
}

}  // namespace artesian
