#include "frontend/circuits/cells.hpp"

namespace artesian {
namespace {

class Lowering {
 public:
  explicit Lowering(const CellPorts& ports) : ports_(ports) {}

  /// `kind` is the type in lower case, without its '$' and underscores at the ends.
  std::optional<Indices> run(const std::string& kind) const {
    Indices result;
    if (const std::optional<std::size_t> truth = predicate(kind)) result.push_back(*truth);
    const bool is_predicate = !result.empty();
    for (std::size_t i = result.size(); i < ports_.output.size(); ++i) {
      const std::optional<std::size_t> value =
          is_predicate ? ports_.gate(Gate::zero, {}) : bitwise(kind, i);
      if (!value) return std::nullopt;
      result.push_back(*value);
    }
    return result;
  }

 private:
  std::size_t invert(std::size_t a) const { return ports_.gate(Gate::inverter, {a}); }
  std::size_t both(std::size_t a, std::size_t b) const {
    return ports_.gate(Gate::conjunction, {a, b});
  }
  std::size_t either(std::size_t a, std::size_t b) const {
    return ports_.gate(Gate::disjunction, {a, b});
  }
  std::size_t differ(std::size_t a, std::size_t b) const {
    return ports_.gate(Gate::parity, {a, b});
  }
  std::size_t select(std::size_t s, std::size_t if_low, std::size_t if_high) const {
    return ports_.gate(Gate::multiplexer, {s, if_low, if_high});
  }

  /// Bit i of a port, which is extended by its sign or by zeros.
  std::size_t bit(const char* port, std::size_t i) const {
    const Indices bits = ports_.input(port);
    const std::size_t top = bits.at(bits.size() - 1);
    if (i < bits.size()) return bits[i];
    const bool is_signed =
        ports_.flag("A_SIGNED") && (ports_.input("B").empty() || ports_.flag("B_SIGNED"));
    return is_signed ? top : ports_.gate(Gate::zero, {});
  }

  std::size_t reduce(Gate gate, const Indices& bits) const {
    std::size_t result = bits.at(0);
    for (std::size_t i = 1; i < bits.size(); ++i) result = ports_.gate(gate, {result, bits[i]});
    return result;
  }

  std::optional<std::size_t> predicate(const std::string& kind) const {
    const auto any = [&](const char* port) {
      return reduce(Gate::disjunction, ports_.input(port));
    };
    if (kind == "reduce_or" || kind == "reduce_bool") return any("A");
    if (kind == "reduce_and") return reduce(Gate::conjunction, ports_.input("A"));
    if (kind == "reduce_xor") return reduce(Gate::parity, ports_.input("A"));
    if (kind == "reduce_xnor") return invert(reduce(Gate::parity, ports_.input("A")));
    if (kind == "logic_not") return invert(any("A"));
    if (kind == "logic_and" || kind == "logic_or") {
      const std::size_t a = any("A");
      return kind == "logic_and" ? both(a, any("B")) : either(a, any("B"));
    }
    if (kind != "eq" && kind != "ne") return std::nullopt;
    Indices differences(std::max(ports_.input("A").size(), ports_.input("B").size()));
    for (std::size_t i = 0; i < differences.size(); ++i) {
      differences[i] = ports_.gate(Gate::parity, {bit("A", i), bit("B", i)});
    }
    const std::size_t unequal = reduce(Gate::disjunction, differences);
    return kind == "ne" ? unequal : invert(unequal);
  }

  std::optional<std::size_t> bitwise(const std::string& kind, std::size_t i) const {
    if (kind == "dlatch" || kind == "dlatch_p" || kind == "dlatch_n") {
      const std::size_t enable = bit(kind == "dlatch" ? "EN" : "E", 0);
      const bool on_high = kind == "dlatch" ? ports_.flag("EN_POLARITY") : kind == "dlatch_p";
      return on_high ? select(enable, ports_.output[i], bit("D", i))
                     : select(enable, bit("D", i), ports_.output[i]);
    }
    if (ports_.input("A").empty()) return std::nullopt;
    const std::size_t a = bit("A", i);
    if (kind == "buf" || kind == "pos") return a;
    if (kind == "not") return invert(a);
    if (ports_.input("B").empty()) return std::nullopt;
    const std::size_t b = bit("B", i);
    if (kind == "and" || kind == "nand") return kind == "and" ? both(a, b) : invert(both(a, b));
    if (kind == "or" || kind == "nor") return kind == "or" ? either(a, b) : invert(either(a, b));
    if (kind == "xor" || kind == "xnor") return kind == "xor" ? differ(a, b) : invert(differ(a, b));
    if (kind == "andnot") return both(a, invert(b));
    if (kind == "ornot") return either(a, invert(b));
    if (kind == "mux") return select(bit("S", 0), a, b);
    if (kind == "nmux") return invert(select(bit("S", 0), a, b));
    if (kind != "pmux") return std::nullopt;
    const Indices selectors = ports_.input("S");
    const Indices cases = ports_.input("B");
    std::size_t result = a;
    std::size_t some = ports_.gate(Gate::zero, {});
    std::size_t several = some;
    for (std::size_t k = 0; k < selectors.size(); ++k) {
      result = select(selectors[k], result, cases.at(k * ports_.output.size() + i));
      several = either(several, both(some, selectors[k]));
      some = either(some, selectors[k]);
    }
    return select(several, result, ports_.undefined());
  }

  const CellPorts& ports_;
};

std::string cell_kind(std::string_view type) {
  if (!type.starts_with('$')) return "";
  std::string kind(type.substr(type.starts_with("$_") ? 2 : 1));
  if (kind.ends_with('_')) kind.pop_back();
  for (char& c : kind) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  return kind;
}

}  // namespace

bool is_clocked_cell(std::string_view type) {
  const std::string kind = cell_kind(type);
  return std::ranges::any_of(std::initializer_list<const char*>{"dff", "adff", "sdff", "aldff"},
                             [&](const char* prefix) { return kind.starts_with(prefix); });
}

const char* output_port(std::string_view type) {
  return is_clocked_cell(type) || cell_kind(type).starts_with("dlatch") ? "Q" : "Y";
}

std::optional<Indices> lower_cell(std::string_view type, const CellPorts& ports) {
  if (ports.output.empty()) return std::nullopt;
  return Lowering(ports).run(cell_kind(type));
}

}  // namespace artesian
