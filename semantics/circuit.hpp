// The structure and the values of a circuit.
#pragma once

#include <functional>

#include "core/graph.hpp"
#include "core/problem.hpp"

namespace artesian {

/// Names that the user did not write start with '$', as they do in Yosys.
inline bool is_named(const Wire& wire) { return wire.name.find('$') != 0; }

/// An edge from each wire to its operands.
Graph operand_graph(const std::vector<Wire>& wires);

/// A strongly connected set of wires with a loop in it.
struct LoopGroup {
  /// Both ascending.
  Indices wires;
  Indices feedback;
};
/// No group depends on a later one.
std::vector<LoopGroup> loop_groups(const Circuit& circuit);
/// "the loop through q, r"
std::string describe_group(const Circuit& circuit, const LoopGroup& group);

/// The logic that drives some wires, back to inputs, feedback wires and a cut.
struct Cone {
  /// Each gate comes after its operands.
  Indices gates;
  Indices leaves;
};
/// The cone of the operands of `driven`.
Cone cone_behind(const std::vector<Wire>& wires, const Indices& driven,
                 const std::function<bool(std::size_t)>& is_cut = {});

/// 64 valuations at once, one in each bit.
using Lanes = std::uint64_t;
struct LaneLogic {
  static Lanes constant(bool value) { return value ? ~Lanes{0} : 0; }
  static Lanes choose(Lanes condition, Lanes if_1, Lanes if_0) {
    return (condition & if_1) | (~condition & if_0);
  }
};
using WireValues = std::unordered_map<std::size_t, Lanes>;
/// What the wire's gate gives; for a feedback wire, the value that it wants to take.
Lanes drive(const Wire& wire, const WireValues& values);
/// Computes the gates of the cone from its leaves.
void propagate(const std::vector<Wire>& wires, const Cone& cone, WireValues& values);
/// The lanes of the i-th variable of a truth table, for the rows 64 * block and on.
Lanes truth_column(std::size_t i, std::size_t block);

}  // namespace artesian
