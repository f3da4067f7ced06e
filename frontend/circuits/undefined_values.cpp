// Yosys gives x to the branches of a multiplexer that a process never takes. Such an x is harmless,
// and one that the user wrote is not; they differ in whether the selectors can let it through.
#include <set>

#include "core/limits.hpp"
#include "frontend/circuits/netlist.hpp"
#include "semantics/circuit.hpp"
#include "semantics/gates.hpp"

namespace artesian {
namespace {

class UndefinedFlow {
 public:
  UndefinedFlow(const Netlist& netlist, const Source& source)
      : netlist_(netlist), source_(source), readers_(reversed(operand_graph(netlist.wires))) {}

  void follow_from(std::size_t origin) {
    origin_ = origin;
    visits_ = 0;
    follow(origin, 0);
  }

 private:
  /// A wire, and the value that it must have.
  using Literal = std::pair<std::size_t, bool>;

  void follow(std::size_t index, std::size_t depth) {
    source_.poll();
    const std::vector<Wire>& wires = netlist_.wires;
    if (is_named(wires[index]) || depth > 2000 || ++visits_ > 100'000) {
      if (depth <= 2000 && visits_ <= 100'000 && !may_hold()) return;
      const std::string name =
          is_named(wires[index]) ? "the wire " + quote(wires[index].name) : "a wire";
      source_.fail(netlist_.offsets[index],
                   index == origin_ && is_named(wires[index])
                       ? name + " has no driver, or is x or z, which the model does not cover"
                       : name + " may be x or z, which the model does not cover");
    }
    for (std::size_t reader : std::set(readers_[index].begin(), readers_[index].end())) {
      const Wire& gate = wires[reader];
      const std::size_t size = conditions_.size();
      // A condition that may itself be x holds nothing back.
      const std::optional<Literal> condition = passing_condition(gate, index);
      if (condition && !std::ranges::binary_search(tainted_, condition->first))
        conditions_.push_back(*condition);
      const bool contradicted =
          conditions_.size() > size &&
          std::ranges::count(conditions_,
                             Literal(conditions_.back().first, !conditions_.back().second)) > 0;
      if (!contradicted) follow(reader, depth + 1);
      conditions_.resize(size);
    }
  }

  /// What another operand must be for the gate to depend on this one, if the gate's table tells.
  static std::optional<Literal> passing_condition(const Wire& gate, std::size_t operand) {
    const Indices& in = gate.operands;
    if (std::ranges::count(in, operand) > 1 || in.size() > 6) return std::nullopt;
    const auto table_with = [&](bool value) {
      return gate_value(gate.gate, LaneLogic(), [&](std::size_t i) {
        return in[i] == operand ? LaneLogic::constant(value) : truth_column(i, 0);
      });
    };
    const Lanes depends = table_with(false) ^ table_with(true);
    for (std::size_t i = 0; i < in.size(); ++i) {
      if ((depends & ~truth_column(i, 0)) == 0) return Literal(in[i], true);
      if ((depends & truth_column(i, 0)) == 0) return Literal(in[i], false);
    }
    return std::nullopt;
  }

  /// By truth table over the named wires behind the conditions; true if there are too many.
  bool may_hold() const {
    const std::vector<Wire>& wires = netlist_.wires;
    const auto is_free = [&](std::size_t i) { return is_named(wires[i]) || cyclic_.contains(i); };
    Indices driven;
    WireValues values;
    Indices leaves;
    for (const auto& [wire, value] : conditions_) {
      (is_free(wire) || wires[wire].gate == Gate::input ? leaves : driven).push_back(wire);
    }
    const Cone cone = cone_behind(wires, driven, is_free);
    leaves.insert(leaves.end(), cone.leaves.begin(), cone.leaves.end());
    std::ranges::sort(leaves);
    leaves.erase(std::unique(leaves.begin(), leaves.end()), leaves.end());
    if (leaves.size() > 18) return true;
    for (std::size_t block = 0; block << 6 < std::size_t{1} << leaves.size(); ++block) {
      source_.poll();
      for (std::size_t i = 0; i < leaves.size(); ++i) values[leaves[i]] = truth_column(i, block);
      propagate(wires, cone, values);
      for (std::size_t wire : driven) values[wire] = drive(wires[wire], values);
      Lanes rows = ~Lanes{0};
      for (const auto& [wire, value] : conditions_) rows &= value ? values[wire] : ~values[wire];
      if (rows != 0) return true;
    }
    return false;
  }

  /// What an x reaches before it reaches a named wire.
  Indices behind_undefined() const {
    Graph graph = readers_;
    for (Indices& readers : graph)
      std::erase_if(readers, [&](std::size_t i) { return is_named(netlist_.wires[i]); });
    return reachable_from(graph, netlist_.undefined);
  }

  /// The wires on loops that pass through no named wire.
  static std::unordered_set<std::size_t> unnamed_loops(const std::vector<Wire>& wires) {
    Graph graph = operand_graph(wires);
    for (std::size_t i = 0; i < wires.size(); ++i) {
      if (is_named(wires[i])) graph[i].clear();
    }
    std::unordered_set<std::size_t> found;
    for (const Indices& loop : cyclic_components(graph)) found.insert(loop.begin(), loop.end());
    return found;
  }

  const Netlist& netlist_;
  const Source& source_;
  Graph readers_;
  std::unordered_set<std::size_t> cyclic_ = unnamed_loops(netlist_.wires);
  Indices tainted_ = behind_undefined();
  std::vector<Literal> conditions_;
  std::size_t origin_ = 0;
  std::size_t visits_ = 0;
};

}  // namespace

void refuse_undefined_values(const Netlist& netlist, const Source& source) {
  if (netlist.undefined.empty()) return;
  UndefinedFlow flow(netlist, source);
  for (std::size_t origin : netlist.undefined) flow.follow_from(origin);
}

}  // namespace artesian
