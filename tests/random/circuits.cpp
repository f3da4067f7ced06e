// Random netlists, against a simulation of all their states at once.
#include <nlohmann/json.hpp>

#include "tests/random/judges.hpp"

namespace naive {
namespace {

struct Gate {
  std::string type;
  std::vector<std::size_t> operands;
};

/// The first wires are inputs, and have the type "input".
class Netlist {
 public:
  explicit Netlist(Random& random)
      : inputs_(random.below(4)), gates(inputs_ + 2 + random.below(7), {"input", {}}) {
    for (std::size_t i = inputs_; i < gates.size(); ++i) {
      const auto type = random.one_of<std::string>(
          {"AND", "AND", "AND", "OR", "OR", "OR", "MUX", "MUX", "NOT", "XOR", "NAND", "NOR"});
      gates[i] = {type, std::vector<std::size_t>(type == "NOT" ? 1 : (type == "MUX" ? 3 : 2))};
      for (std::size_t& operand : gates[i].operands)
        operand = random.below(i == 0 || random.chance(35) ? gates.size() : i);
    }
  }

  static std::string name(std::size_t i) { return "w" + std::to_string(i); }

  std::string json() const {
    nlohmann::json module;
    for (std::size_t i = 0; i < gates.size(); ++i) {
      module["netnames"][name(i)]["bits"] = {i + 2};
      if (i < inputs_) module["ports"][name(i)] = {{"direction", "input"}, {"bits", {i + 2}}};
      if (i < inputs_) continue;
      nlohmann::json& cell =
          module["cells"]["g" + name(i)] = {{"type", "$_" + gates[i].type + "_"}};
      cell["connections"]["Y"] = {i + 2};
      for (std::size_t k = 0; k < gates[i].operands.size(); ++k)
        cell["connections"][std::string(1, "ABS"[k])] = {gates[i].operands[k] + 2};
    }
    return nlohmann::json{{"modules", {{"m", module}}}}.dump();
  }

  std::string verilog() const {
    std::string ports;
    std::string body;
    for (std::size_t i = 0; i < gates.size(); ++i) {
      ports += (i == 0 ? "" : ", ") + std::string(i < inputs_ ? "input " : "output ") + name(i);
      if (i < inputs_) continue;
      const std::string& type = gates[i].type;
      const auto in = [&](std::size_t k) { return name(gates[i].operands[k]); };
      const std::string sign = type.ends_with("AND") ? " & " : (type == "XOR" ? " ^ " : " | ");
      body += "assign " + name(i) + " = " + (type[0] == 'N' ? "~(" : "(") +
              (type == "NOT" ? in(0)
                             : (type == "MUX" ? in(2) + " ? " + in(1) + " : " + in(0)
                                              : in(0) + sign + in(1))) +
              ");\n";
    }
    return "module m(" + ports + ");\n" + body + "endmodule\n";
  }

  /// Sets of wires are bit masks. Whether every loop passes through the set.
  bool is_cut_by(unsigned held) const {
    for (std::size_t round = 0; round < gates.size(); ++round) {
      for (std::size_t i = 0; i < gates.size(); ++i) {
        const std::vector<std::size_t>& in = gates[i].operands;
        if (std::all_of(in.begin(), in.end(), [&](std::size_t k) { return (held >> k & 1) != 0; }))
          held |= 1U << i;
      }
    }
    return held + 1 == 1U << gates.size();
  }

  bool is_unsettled(std::size_t i, unsigned feedback, unsigned state) const {
    return output(i, feedback, state) != ((state >> i & 1) != 0);
  }

  /// Takes away the states that have no way on, until none is left or none goes.
  bool oscillates(unsigned feedback) const {
    std::set<unsigned> alive;
    for (unsigned state = 0; state < 1U << gates.size(); ++state)
      alive.insert(state & (feedback | ((1U << inputs_) - 1)));
    const auto is_dead_end = [&](unsigned state) {
      for (std::size_t i = 0; i < gates.size(); ++i) {
        if ((feedback >> i & 1) != 0 && alive.contains(state ^ 1U << i) &&
            is_unsettled(i, feedback, state))
          return false;
      }
      return true;
    };
    for (std::size_t erased = 1; erased > 0;) erased = std::erase_if(alive, is_dead_end);
    return !alive.empty();
  }

 private:
  bool output(std::size_t i, unsigned feedback, unsigned state) const {
    const auto in = [&](std::size_t k) {
      const std::size_t wire = gates[i].operands[k];
      return wire < inputs_ || (feedback >> wire & 1) != 0 ? (state >> wire & 1) != 0
                                                           : output(wire, feedback, state);
    };
    const std::string& type = gates[i].type;
    if (type == "NOT") return !in(0);
    if (type == "MUX") return in(2) ? in(1) : in(0);
    if (type == "XOR") return in(0) != in(1);
    return (type.ends_with("AND") ? in(0) && in(1) : in(0) || in(1)) != (type[0] == 'N');
  }

  std::size_t inputs_;

 public:
  std::vector<Gate> gates;
};

std::size_t wire_number(const std::string& name) { return std::stoul(name.substr(1)); }

std::string replay_oscillation(const Netlist& netlist, unsigned feedback,
                               const artesian::Witness& witness) {
  unsigned first = 0;
  for (const auto& values : {witness.inputs, witness.state}) {
    for (const auto& [name, high] : values) first |= (high ? 1U : 0U) << wire_number(name);
  }
  unsigned state = first;
  for (const std::string& name : witness.changes) {
    if (!netlist.is_unsettled(wire_number(name), feedback, state))
      return name + " changes although it is settled";
    state ^= 1U << wire_number(name);
  }
  return state == first && !witness.changes.empty() ? "" : "the oscillation does not come back";
}

Judgement judge_circuit(const Bench& bench, const Netlist& netlist, const std::string& text) try {
  const artesian::Problem problem = artesian::Problem::parse(text);
  const artesian::Result result = bench.prover.prove(problem, {.jobs = 1});
  const std::optional<std::string> certificate = result.certificate();
  if (!certificate || !result.faults().empty())
    return {"MAYBE", "a small circuit is not decided: " + result.summary()};
  Judgement judgement{to_string(result.verdict()), "", techniques_in(*certificate)};
  unsigned feedback = 0;
  for (const std::string& name : artesian::options_for_certificate(*certificate, "", {}).feedback)
    feedback |= 1U << wire_number(name);
  if (!netlist.is_cut_by(feedback)) return {judgement.verdict, "a loop is not cut"};
  for (std::size_t i = 0; i < netlist.gates.size(); ++i) {
    if ((feedback >> i & 1) != 0 && netlist.is_cut_by(feedback ^ 1U << i))
      return {judgement.verdict, "the cut is not minimal"};
  }
  if (const std::optional<artesian::Witness> witness = result.witness())
    judgement.complaint = replay_oscillation(netlist, feedback, *witness);
  if (netlist.oscillates(feedback) != (judgement.verdict == "NO"))
    judgement.complaint = "the simulation disagrees";
  if (!problem.check(*certificate).accepted) judgement.complaint = "the certificate is rejected";
  return judgement;
} catch (const std::exception& error) {
  return {"ERROR", error.what()};
}

}  // namespace

Judgement judge_random_circuit(const Bench& bench, std::uint64_t seed, std::string& text) {
  Random random(seed);
  Netlist netlist(random);
  // Yosys takes most of the time, so only some circuits go through it.
  const bool as_verilog = random.chance(8);
  const auto text_of = [&](const Netlist& n) { return as_verilog ? n.verilog() : n.json(); };
  Judgement judgement = judge_circuit(bench, netlist, text_of(netlist));
  for (std::size_t i = 1; !judgement.complaint.empty() && i < netlist.gates.size(); ++i) {
    Netlist simpler = netlist;
    if (!simpler.gates[i].operands.empty()) simpler.gates[i] = {"OR", {0, 0}};
    if (!judge_circuit(bench, simpler, text_of(simpler)).complaint.empty()) netlist = simpler;
  }
  text = text_of(netlist);
  return judgement;
}

}  // namespace naive
