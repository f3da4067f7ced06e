// Reads the JSON that Yosys writes, and flattens its hierarchy.
#include <fmt/core.h>

#include <nlohmann/json.hpp>
#include <set>

#include "core/limits.hpp"
#include "core/notation.hpp"
#include "frontend/circuits/cells.hpp"
#include "frontend/circuits/netlist.hpp"
#include "semantics/circuit.hpp"

namespace artesian {
namespace {

constexpr std::size_t most_wires = 2'000'000;
constexpr std::size_t most_instances = 1'000'000;
constexpr std::size_t deepest_hierarchy = 100;

class NetlistReader {
 public:
  using Json = nlohmann::json;

  NetlistReader(const Json& modules, const Source& source, bool from_verilog)
      : modules_(modules), source_(source), from_verilog_(from_verilog) {}

  Netlist read(const std::string& top) {
    netlist_.top = top.empty() ? only_top() : top;
    if (!modules_.contains(netlist_.top)) source_.fail(0, "there is no module " + quote(top));
    Instance instance{modules_.at(netlist_.top), ""};
    name_wires(instance);
    for (const auto& [name, port] : part(instance.module, "ports").items()) {
      if (is_output(port, name)) continue;
      for (std::size_t wire : wires_of(instance, port.at("bits"))) connect(wire, Gate::input, {});
    }
    add_cells(instance, 0);
    // A wire that nothing drives is z, but it matters only if something reads it.
    std::vector<bool> is_read(netlist_.wires.size());
    for (const Wire& wire : netlist_.wires) {
      for (std::size_t operand : wire.operands) is_read[operand] = true;
    }
    for (std::size_t i = 0; i < is_read.size(); ++i) {
      if (!driven_[i] && is_read[i]) netlist_.undefined.push_back(i);
    }
    warn_of_triggered_loops();
    return std::move(netlist_);
  }

 private:
  struct Instance {
    const Json& module;
    std::string prefix;
    std::unordered_map<std::int64_t, std::size_t> wires{};
  };

  const Json& part(const Json& object, const char* key) const {
    return object.contains(key) ? object.at(key) : nothing_;
  }

  static bool is_set(const Json& values, const char* key) {
    if (!values.contains(key)) return false;
    const Json& value = values.at(key);
    return value.is_string() ? value.get_ref<const std::string&>().find('1') != std::string::npos
                             : value != 0;
  }

  /// A conversion would round 2.5 to 2, and so join two wires.
  std::int64_t integer(const Json& value, const char* what) const {
    if (!value.is_number_integer() || std::abs(value.get<double>()) > INT32_MAX) {
      source_.fail(
          0, fmt::format(
                 "this is not a netlist as Yosys writes it: {} is {}, not an integer of 32 bits",
                 what, value.is_number() ? value.dump() : value.type_name()));
    }
    return value.get<std::int64_t>();
  }

  /// Where the Verilog declares the item, or where the JSON names it.
  std::size_t offset_of(const Json& item, const std::string& name, bool search) const {
    if (!from_verilog_) return search ? source_.text().find('"' + name + '"') + 1 : 0;
    const std::string place = part(item, "attributes").value("src", "");
    const std::size_t mark = place.find("<stdin>:");
    return mark == std::string::npos
               ? 0
               : source_.offset_of_line(std::strtoul(&place[mark + 8], nullptr, 10));
  }

  [[noreturn]] void refuse(const Json& item, const std::string& name,
                           const std::string& text) const {
    source_.fail(offset_of(item, name, true), text);
  }

  bool is_output(const Json& port, const std::string& name) const {
    if (port.at("direction") == "inout")
      refuse(port, name,
             "the inout port " + quote(name) +
                 " may have several drivers, which the model does not cover");
    return port.at("direction") == "output";
  }

  std::string only_top() const {
    std::set<std::string> candidates;
    for (const auto& [name, module] : modules_.items()) {
      if (is_set(part(module, "attributes"), "top")) return name;
      if (!name.starts_with('$') && !is_set(part(module, "attributes"), "blackbox"))
        candidates.insert(name);
    }
    for (const auto& [name, module] : modules_.items()) {
      for (const Json& cell : part(module, "cells")) {
        // With parameters, the type is $paramod\name\... or $paramod$hash\name.
        std::string type = cell.at("type");
        if (type.starts_with("$paramod")) type.erase(0, type.find('\\') + 1);
        candidates.erase(type.substr(0, type.find('\\')));
      }
    }
    if (candidates.size() == 1) return *candidates.begin();
    if (candidates.empty()) source_.fail(0, "there is no module that could be the top one");
    source_.fail(0, "several modules could be the top one (" +
                        join({candidates.begin(), candidates.end()}, ", ") +
                        "); name it with --top");
  }

  std::size_t new_wire(Gate gate, Indices operands, bool driven) {
    source_.poll();
    if (netlist_.wires.size() >= most_wires)
      source_.fail(0, fmt::format("the circuit has more wires than the limit of {}", most_wires));
    netlist_.wires.push_back(
        {"$" + std::to_string(netlist_.wires.size()), gate, std::move(operands)});
    netlist_.offsets.push_back(offset_);
    driven_.push_back(driven);
    return netlist_.wires.size() - 1;
  }

  Indices wires_of(Instance& instance, const Json& bits) {
    Indices wires;
    for (const Json& bit : bits.get_ref<const Json::array_t&>()) {
      if (bit.is_string()) {
        wires.push_back(new_wire(bit == "1" ? Gate::one : Gate::zero, {}, true));
        if (bit != "0" && bit != "1") netlist_.undefined.push_back(wires.back());
        continue;
      }
      const auto [entry, added] =
          instance.wires.emplace(integer(bit, "a wire's number"), netlist_.wires.size());
      if (added) new_wire(Gate::zero, {}, false);
      wires.push_back(entry->second);
    }
    return wires;
  }

  void connect(std::size_t index, Gate gate, Indices operands) {
    Wire& wire = netlist_.wires[index];
    if (driven_[index]) {
      source_.fail(netlist_.offsets[index],
                   (is_named(wire) ? "the wire " + quote(wire.name) : "a wire") +
                       " has several drivers, which the model does not cover");
    }
    driven_[index] = true;
    wire.gate = gate;
    wire.operands = std::move(operands);
  }

  void name_wires(Instance& instance) {
    if (is_set(part(instance.module, "attributes"), "blackbox"))
      refuse(instance.module, netlist_.top, "the top module is a black box");
    for (const auto& [name, net] : part(instance.module, "netnames").items()) {
      if (name.starts_with('$') || name.find("$func$") != std::string::npos) continue;
      offset_ = offset_of(net, name, false);
      const Indices wires = wires_of(instance, net.at("bits"));
      std::string full = instance.prefix + name;
      std::ranges::replace_if(
          full, [](unsigned char c) { return c <= ' ' || c == 0x7F; }, '_');
      if (!netlist_.names.emplace(full, wires).second) {
        refuse(net, name,
               "two wires are named " + quote(full) + "; hierarchical names are not supported");
      }
      const std::int64_t first =
          net.contains("offset") ? integer(net.at("offset"), "an offset") : 0;
      for (std::size_t i = 0; i < wires.size(); ++i) {
        const auto index =
            static_cast<std::int64_t>(is_set(net, "upto") ? wires.size() - 1 - i : i);
        const std::string bit =
            wires.size() == 1 ? full : fmt::format("{}[{}]", full, first + index);
        netlist_.names[bit] = {wires[i]};
        Wire& wire = netlist_.wires[wires[i]];
        if (!is_named(wire) || bit.size() < wire.name.size()) wire.name = bit;
      }
    }
  }

  void add_cells(Instance& instance, std::size_t depth) {
    for (const auto& [name, cell] : part(instance.module, "cells").items()) {
      source_.poll();
      offset_ = offset_of(cell, name, false);
      const std::string type = cell.at("type");
      if (modules_.contains(type) && !is_set(part(modules_.at(type), "attributes"), "blackbox")) {
        if (depth >= deepest_hierarchy)
          refuse(cell, name,
                 fmt::format("modules are nested deeper than the limit of {}", deepest_hierarchy));
        if (++instances_ > most_instances)
          refuse(
              cell, name,
              fmt::format("the circuit has more instances than the limit of {}", most_instances));
        add_instance(instance, name, cell, depth + 1);
      } else if (!add_primitive(instance, type, cell)) {
        refuse(cell, name,
               !type.starts_with('$')
                   ? fmt::format("{} is a black box (instance {}), which the model does not cover",
                                 quote(type), quote(name))
               : type.find("TBUF") != std::string::npos || type == "$tribuf"
                   ? "a tri-state buffer drives z, which the model does not cover"
                   : fmt::format("the cell type {} is not supported{}", quote(type),
                                 from_verilog_ ? "" : "; run Yosys's techmap before write_json"));
      }
    }
  }

  void add_instance(Instance& outer, const std::string& name, const Json& cell, std::size_t depth) {
    Instance inner{modules_.at(cell.at("type").get<std::string>()), outer.prefix + name + "."};
    name_wires(inner);
    for (const auto& [port_name, bits] : part(cell, "connections").items()) {
      const Json& port = inner.module.at("ports").at(port_name);
      Indices from = wires_of(outer, bits);
      Indices to = wires_of(inner, port.at("bits"));
      if (!from.empty() && from.size() != to.size())
        refuse(cell, name, "the port " + quote(port_name) + " is connected with another width");
      if (is_output(port, port_name)) std::swap(from, to);
      for (std::size_t i = 0; i < std::min(from.size(), to.size()); ++i)
        connect(to[i], Gate::buffer, {from[i]});
    }
    add_cells(inner, depth);
  }

  bool add_primitive(Instance& instance, const std::string& type, const Json& cell) {
    std::map<std::string, Indices> connections;
    for (const auto& [port, bits] : part(cell, "connections").items())
      connections[port] = wires_of(instance, bits);
    const CellPorts ports{
        [&](const char* port) { return connections[port]; },
        [&](const char* key) { return is_set(part(cell, "parameters"), key); },
        [&](Gate gate, Indices operands) { return new_wire(gate, std::move(operands), true); },
        [&] { return netlist_.undefined.emplace_back(new_wire(Gate::zero, {}, true)); },
        connections[output_port(type)]};
    if (is_clocked_cell(type)) {
      for (std::size_t wire : ports.output)
        connect(netlist_.registers.emplace_back(wire), Gate::input, {});
      for (const auto& [port, wires] : connections) {
        const bool is_sampled = port == "Q" || port == "D" || port == "E" || port == "EN" ||
                                port == "SRST" || (port == "R" && type.starts_with("$_SDFF"));
        if (!is_sampled && !ports.output.empty()) triggers_.emplace_back(ports.output, wires);
      }
      return true;
    }
    const std::optional<Indices> values = lower_cell(type, ports);
    for (std::size_t i = 0; values && i < values->size(); ++i)
      connect(ports.output[i], Gate::buffer, {(*values)[i]});
    return values.has_value();
  }

  void warn_of_triggered_loops() {
    if (triggers_.empty()) return;
    Graph graph = operand_graph(netlist_.wires);
    for (const auto& [outputs, inputs] : triggers_) {
      for (std::size_t output : outputs) graph[output].push_back(graph.size());
      graph.push_back(inputs);
    }
    for (const Indices& loop : cyclic_components(graph)) {
      if (loop.back() < netlist_.wires.size() || netlist_.warnings.size() >= 20) continue;
      const std::size_t wire = triggers_[loop.back() - netlist_.wires.size()].first[0];
      netlist_.warnings.push_back(source_.at(
          netlist_.offsets[wire],
          "the register " + quote(netlist_.wires[wire].name) +
              " may trigger itself through its clock or an asynchronous input; the model takes it "
              "for a free input, so the verdict says nothing about that loop"));
    }
  }

  const Json& modules_;
  const Source& source_;
  bool from_verilog_;
  const Json nothing_ = Json::object();
  Netlist netlist_;
  std::vector<bool> driven_;
  std::size_t instances_ = 0;
  /// The outputs of a register, and a port that changes them without waiting for a clock edge.
  std::vector<std::pair<Indices, Indices>> triggers_;
  /// The place of what is being read.
  std::size_t offset_ = 0;
};

}  // namespace

bool looks_like_netlist(const Source& source) {
  const std::string_view text = source.text_from(0);
  return text.starts_with('{') && !text.starts_with("{-");
}

Netlist read_netlist(std::string_view json, const Source& source, const std::string& top) {
  const bool from_verilog = json.data() != source.text().data();
  try {
    const nlohmann::json design = nlohmann::json::parse(json);
    if (design.contains("steps"))
      source.fail(0, "this is a certificate, not a problem; see artesian check");
    if (!design.contains("modules") || !design.at("modules").is_object()) {
      source.fail(0, "this JSON is not a netlist from Yosys: it has no \"modules\"");
    }
    return NetlistReader(design.at("modules"), source, from_verilog).read(top);
  } catch (const nlohmann::json::parse_error& error) {
    source.fail(from_verilog ? 0 : error.byte - 1, "malformed JSON");
  } catch (const nlohmann::json::exception& error) {
    source.fail(0, fmt::format("this is not a netlist as Yosys writes it: {}", error.what()));
  } catch (const std::out_of_range&) {
    source.fail(0, "this is not a netlist as Yosys writes it: a cell lacks a port");
  }
}

}  // namespace artesian
