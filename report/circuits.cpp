// Circuits, their model and their oscillations, in words and as waveforms.
#include "report/narrator.hpp"
#include "semantics/circuit.hpp"

namespace artesian {
namespace {

std::string name_list(const Circuit& circuit, const Indices& wires) {
  std::vector<std::string> names;
  for (std::size_t i = 0; i < std::min<std::size_t>(wires.size(), 40); ++i)
    names.push_back(circuit[wires[i]].name);
  if (names.size() < wires.size())
    names.push_back(fmt::format("and {} more", wires.size() - names.size()));
  return join(names, ", ");
}

/// The inputs and feedback wires that bear on the wires that change, and those wires themselves.
Indices sources_of(const Circuit& circuit, const steps::Oscillation& step) {
  Indices wires = concatenate(cone_behind(*circuit.wires, step.changes).leaves, step.changes);
  std::ranges::sort(wires, {}, [&](std::size_t i) {
    return std::tuple(circuit[i].feedback, std::string_view(circuit[i].name), i);
  });
  wires.erase(std::unique(wires.begin(), wires.end()), wires.end());
  return wires;
}

struct CircuitNarrator {
  const Circuit& circuit;
  const Telling& out;

  void operator()(const steps::LoopGroups& step) const {
    out.section.title = "One group of loops at a time";
    const std::vector<LoopGroup> groups = loop_groups(circuit);
    std::vector<Entry> entries;
    for (std::size_t i = 0; i < std::min(groups.size(), most_entries); ++i) {
      entries.push_back(plain(
          describe_group(circuit, groups[i]),
          step.cuts[i].empty() ? "" : "for all values of " + name_list(circuit, step.cuts[i])));
    }
    note_omitted(entries, groups.size());
    out.say(groups.empty() ? "The circuit has no loop."
                           : "The circuit settles if each group of loops does. Each becomes a "
                             "specification that produces an element "
                             "whenever the group has settled:",
            std::move(entries));
  }

  void operator()(const steps::Oscillation& step) const {
    out.section.title = "Oscillation";
    Counterexample& example = out.counterexample.emplace(Counterexample{"oscillation"});
    std::vector<bool> state(circuit.size());
    for (std::size_t i : step.high) state[i] = true;
    std::vector<Entry> inputs;
    std::vector<Entry> feedback;
    const Indices relevant = sources_of(circuit, step);
    for (std::size_t i : relevant) {
      (circuit[i].feedback ? feedback : inputs)
          .push_back(plain(fmt::format("{} = {:d}", circuit[i].name, bool{state[i]})));
    }
    for (std::size_t i = 0; i < circuit.size(); ++i) {
      if (circuit[i].feedback) example.state.emplace_back(circuit[i].name, state[i]);
      if (circuit[i].gate == Gate::input) example.inputs.emplace_back(circuit[i].name, state[i]);
    }
    if (!inputs.empty()) out.say("Hold these inputs:", std::move(inputs));
    out.say("Start with these feedback wires:", std::move(feedback));
    if (relevant.size() < example.state.size() + example.inputs.size())
      out.say("The other inputs and feedback wires do not matter.");
    std::vector<Entry> changes;
    for (std::size_t i : step.changes) {
      state[i].flip();
      example.changes.push_back(circuit[i].name);
      changes.push_back(
          plain(fmt::format("{} {}", circuit[i].name, state[i] ? "rises to 1" : "falls to 0")));
    }
    out.say(
           "Each of these changes is one that the logic asks for, and together they restore the "
           "first state:",
           std::move(changes))
        .waveform = waveform_of(circuit, step, 24);
  }
};

}  // namespace

Waveform waveform_of(const Circuit& circuit, const steps::Oscillation& step,
                     std::size_t most_wires) {
  const Cone cone = cone_behind(*circuit.wires, step.changes);
  const Indices sources = sources_of(circuit, step);
  Indices shown = sources;
  for (std::size_t i : cone.gates) {
    if (is_named(circuit[i])) shown.push_back(i);
  }
  if (shown.size() > most_wires) {
    std::stable_partition(shown.begin(), shown.end(),
                          [&](std::size_t i) { return std::ranges::count(step.changes, i) > 0; });
    shown.resize(most_wires);
  }
  WireValues values;
  for (std::size_t i : sources) values[i] = 0;
  for (std::size_t i : step.high) values[i] = 1;
  Waveform waveform{{}, std::vector<std::vector<bool>>(shown.size())};
  for (std::size_t i : shown) waveform.names.push_back(circuit[i].name);
  for (std::size_t instant = 0; instant <= 2 * step.changes.size(); ++instant) {
    propagate(*circuit.wires, cone, values);
    for (std::size_t k = 0; k < shown.size(); ++k)
      waveform.values[k].push_back((values[shown[k]] & 1) != 0);
    values[step.changes[instant % step.changes.size()]] ^= 1;
  }
  return waveform;
}

std::string render_vcd(const Waveform& waveform) {
  std::string out = "$version Artesian $end\n$timescale 1ns $end\n$scope module circuit $end\n";
  for (std::size_t k = 0; k < waveform.names.size(); ++k) {
    // A name that starts like a keyword is escaped, as Verilog does it.
    const std::string& name = waveform.names[k];
    out += fmt::format("$var wire 1 w{} {}{} $end\n", k, name.starts_with('$') ? "\\" : "", name);
  }
  out += "$upscope $end\n$enddefinitions $end\n";
  const std::size_t length = waveform.values[0].size();
  for (std::size_t instant = 0; instant < length; ++instant) {
    out += fmt::format("#{}\n{}", 10 * instant, instant == 0 ? "$dumpvars\n" : "");
    for (std::size_t k = 0; k < waveform.names.size(); ++k) {
      const bool value = waveform.values[k][instant];
      if (instant == 0 || value != waveform.values[k][instant - 1])
        out += fmt::format("{:d}w{}\n", value, k);
    }
    if (instant == 0) out += "$end\n";
  }
  return out + fmt::format("#{}\n", 10 * length);
}

void tell(const Circuit& circuit, const Telling& telling) {
  narrate<Circuit>(CircuitNarrator{circuit, telling}, *telling.proof.step);
}

Claim claim_about(const Circuit& /*circuit*/) {
  return {"circuit", "settles for all inputs and all initial states", "can oscillate for ever"};
}

std::vector<Block> describe(const Circuit& circuit) {
  Indices feedback = all_indices(circuit.size());
  std::erase_if(feedback, [&](std::size_t i) { return !circuit[i].feedback; });
  std::vector<Block> blocks{
      {"The model: every loop is cut at a feedback wire, and the logic between them is "
       "instantaneous. Inputs hold still until the "
       "circuit has settled. Any one unsettled feedback wire may change next."},
      {feedback.empty() ? "There is no feedback wire."
                        : "The feedback wires: " + name_list(circuit, feedback) + "."}};
  if (!circuit.registers.empty()) {
    blocks.push_back({"The outputs of clocked registers count as free inputs: " +
                      name_list(circuit, circuit.registers) + "."});
  }
  return blocks;
}

}  // namespace artesian
