// From Verilog or Yosys JSON to a circuit.
#pragma once

#include <map>

#include "core/problem.hpp"
#include "text/source.hpp"

namespace artesian {

/// A flat netlist before its feedback wires are chosen.
struct Netlist {
  std::string top;
  std::vector<Wire> wires;
  Indices registers;
  /// The bits behind each name: a wire, a bus, or one bit of a bus.
  std::map<std::string, Indices> names;
  /// Wires that are x or z. They are constants 0 that must never be seen.
  Indices undefined;
  /// Where each wire was declared, as an offset into the source.
  Indices offsets;
  std::vector<Message> warnings;
};

bool looks_like_netlist(const Source& source);
/// Flattens the module `top`, or the only one that no other uses. `source` is the JSON itself, or
/// the Verilog that it was made from.
Netlist read_netlist(std::string_view json, const Source& source, const std::string& top);

/// Makes equal gates without a name one gate.
void share_equal_gates(Netlist& netlist);
/// Fails if an x or z can reach a named wire. Yosys leaves them in branches that are never taken.
void refuse_undefined_values(const Netlist& netlist, const Source& source);
/// Cuts every loop at the named wires, or at a minimal set if none are named.
Circuit choose_feedback(Netlist netlist, const std::vector<std::string>& names,
                        const Source& source);

}  // namespace artesian
