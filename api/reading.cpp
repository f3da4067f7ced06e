// From text and options to a problem.
#include <fmt/core.h>

#include "api/state.hpp"
#include "frontend/circuits/netlist.hpp"
#include "frontend/formats.hpp"
#include "prover/engine.hpp"

namespace artesian {
namespace {

System read_system(const Source& source, InputFormat format, const ReadOptions& options) {
  System system = format == InputFormat::ari
                      ? read_ari(source)
                      : (format == InputFormat::xtc ? read_xtc(source) : read_wst(source));
  if (options.strategy == RewriteStrategy::full && system.strategy == Rewriting::outermost) {
    throw BadInput("the file states the outermost strategy, but the full one was asked for");
  }
  if (options.strategy == RewriteStrategy::outermost) {
    if (system.signature->has_frozen_argument())
      throw BadInput("outermost rewriting with a replacement map is not supported");
    system.strategy = Rewriting::outermost;
  }
  return system;
}

Circuit read_circuit(const Source& source, InputFormat format, const ReadOptions& options,
                     const std::function<void()>& poll, Access::ProblemState& state) {
  Reading& reading = state.reading;

  Netlist netlist =
      format == InputFormat::verilog
          ? read_netlist(run_yosys(source, options.directory, poll), source, options.top)
          : read_netlist(source.text(), source, options.top);
  reading.top = netlist.top;
  for (const Message& warning : netlist.warnings)
    state.warnings.push_back(diagnostic_of(warning, options.name));
  share_equal_gates(netlist);
  refuse_undefined_values(netlist, source);
  Circuit circuit = choose_feedback(std::move(netlist), options.feedback, source);
  for (const Wire& wire : *circuit.wires) {
    if (wire.feedback) reading.feedback.push_back(wire.name);
  }
  return circuit;
}

/// An option that asks another question than the input's is never ignored.
void refuse_foreign_options(InputFormat format, const ReadOptions& options) {
  const bool is_circuit = format == InputFormat::verilog || format == InputFormat::yosys_json;
  const bool is_specification = format == InputFormat::spec;
  const char* what =
      is_circuit ? "a circuit" : (is_specification ? "a specification" : "a rewrite system");
  const auto refuse_if = [&](bool condition, const char* option) {
    if (condition) throw BadInput(fmt::format("{} does not apply to {}", option, what));
  };
  refuse_if(options.strategy == RewriteStrategy::outermost && (is_circuit || is_specification),
            "the outermost strategy");
  refuse_if(options.property == Property::weak && !is_specification, "weak productivity");
  refuse_if(!is_circuit && !options.top.empty(), "a top module");
  refuse_if(!is_circuit && !options.feedback.empty(), "a feedback wire");
}

}  // namespace

Problem Problem::parse(std::string_view text, const ReadOptions& options) {
  const Clock::time_point deadline =
      options.timeout ? deadline_after(*options.timeout) : Clock::time_point::max();
  const std::function<void()> poll = [&] {
    if (options.cancellation.is_cancelled())
      throw Interrupted("The request was cancelled while the input was being read.");
    if (Clock::now() > deadline)
      throw Interrupted("The time limit was reached while the input was being read.");
    if (options.memory_mb > 0 && resident_bytes() >> 20 >= options.memory_mb) {
      throw Interrupted("The memory limit was reached while the input was being read.");
    }
  };
  return reading_from(options.name, [&] {
    const Source source(text, poll);
    const InputFormat format = recognise_format(source);
    refuse_foreign_options(format, options);
    State state{{}, options.name};
    if (format == InputFormat::spec) {
      std::vector<Message> warnings;
      Specification specification = read_specification(source, warnings);
      if (options.property == Property::weak)
        state.reading.property = specification.property = Productivity::weak;
      for (const Message& warning : warnings)
        state.warnings.push_back(diagnostic_of(warning, options.name));
      state.question = std::move(specification);
    } else if (format == InputFormat::verilog || format == InputFormat::yosys_json) {
      state.question = read_circuit(source, format, options, poll, state);
    } else {
      state.reading.strategy =
          state.question.emplace<System>(read_system(source, format, options)).strategy;
    }
    return Access::make(std::move(state));
  });
}

ReadOptions options_for_certificate(std::string_view certificate,
                                    const std::string& certificate_name, ReadOptions options) {
  const Reading reading = reading_from(certificate_name, [&] {
    return read_certificate(Source(certificate, {}, limits::certificate_bytes), false).reading;
  });
  if (!options.strategy && reading.strategy == Rewriting::outermost)
    options.strategy = RewriteStrategy::outermost;
  if (!options.property && reading.property == Productivity::weak)
    options.property = Property::weak;
  if (options.top.empty()) options.top = reading.top;
  if (options.feedback.empty()) options.feedback = reading.feedback;
  return options;
}

}  // namespace artesian
