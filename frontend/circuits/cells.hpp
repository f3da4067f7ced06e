// Yosys's cells as gates.
#pragma once

#include <functional>

#include "core/problem.hpp"

namespace artesian {

/// What a cell needs from the netlist around it.
struct CellPorts {
  /// The wires of an input port, least significant first; none if there is no such port.
  std::function<Indices(const char*)> input;
  /// Whether a parameter is set and not 0.
  std::function<bool(const char*)> flag;
  /// A new wire.
  std::function<std::size_t(Gate, Indices)> gate;
  /// A new wire that is x.
  std::function<std::size_t()> undefined;
  /// The wires that the cell drives.
  Indices output;
};

bool is_clocked_cell(std::string_view type);
/// The name of the port that the cell drives.
const char* output_port(std::string_view type);
/// The value of each output bit, or none if the cell is unknown. A latch reads its own output.
/// Throws std::out_of_range if a port is missing or too narrow.
std::optional<Indices> lower_cell(std::string_view type, const CellPorts& ports);

}  // namespace artesian
