#include "checker/orders/weighted_path_order.hpp"

#include "checker/require.hpp"

namespace artesian {

WeightedPathOrder::WeightedPathOrder(const Signature& signature, const PathOrder& order,
                                     const Stop& stop)
    : signature_(signature), stop_(stop), weights_(signature, order.weights, stop) {
  require(order.weights.dimension == 1, "the weights of a path order must be numbers");
  for (const PathSymbol& entry : order.symbols) {
    require(entry.symbol < signature.size() && entries_.emplace(entry.symbol, &entry).second,
            "a symbol of the path order does not exist or is listed twice");
    const Term call = Term::generic(entry.symbol, signature[entry.symbol].arity());
    const Indices compared = entry.collapse ? Indices{*entry.collapse} : entry.status;
    require_indices(compared, call.arity(), "argument");
    for (std::size_t i : compared) {
      require(weights_.compare(call, call[i]) != Comparison::none,
              "a symbol may weigh less than an argument in its status");
      require(!entry.collapse || weights_.compare(call[i], call) != Comparison::none,
              "a collapsed symbol may weigh more than its argument");
    }
  }
}

const PathSymbol& WeightedPathOrder::entry_of(Symbol symbol) const {
  const auto found = entries_.find(symbol);
  if (found == entries_.end()) throw Rejection(signature_[symbol].name + " has no precedence");
  return *found->second;
}

// An argument in the status, or one that a symbol collapses to, is one that its weight covers.
bool WeightedPathOrder::regards(Symbol symbol, std::size_t argument) const {
  return weights_.regards(symbol, argument);
}

const Term& WeightedPathOrder::collapsed(const Term& term) const {
  if (term.is_variable()) return term;
  const std::optional<std::size_t> argument = entry_of(term.symbol()).collapse;
  return argument ? collapsed(term[*argument]) : term;
}

Comparison WeightedPathOrder::compare(const Term& left, const Term& right) {
  stop_.poll();
  const Rule key{collapsed(left), collapsed(right)};
  if (key.lhs == key.rhs) return Comparison::weak;
  if (const auto known = known_.find(key); known != known_.end()) return known->second;
  Comparison result = weights_.compare(key.lhs, key.rhs);
  if (result == Comparison::weak) result = compare_paths(key.lhs, key.rhs);
  known_.emplace(key, result);
  return result;
}

Comparison WeightedPathOrder::compare_paths(const Term& s, const Term& t) {
  if (s.is_variable()) {
    const bool least = !t.is_variable() && entry_of(t.symbol()).precedence == 0 &&
                       entry_of(t.symbol()).status.empty();
    return least ? Comparison::weak : Comparison::none;
  }
  const PathSymbol& f = entry_of(s.symbol());
  for (std::size_t i : f.status) {
    if (compare(s[i], t) != Comparison::none) return Comparison::strict;
  }
  if (t.is_variable()) return Comparison::none;
  const PathSymbol& g = entry_of(t.symbol());
  if (f.precedence < g.precedence) return Comparison::none;
  for (std::size_t j : g.status) {
    if (compare(s, t[j]) != Comparison::strict) return Comparison::none;
  }
  if (f.precedence > g.precedence) return Comparison::strict;
  for (std::size_t k = 0; k < g.status.size(); ++k) {
    if (k == f.status.size()) return Comparison::none;
    const Comparison result = compare(s[f.status[k]], t[g.status[k]]);
    if (result != Comparison::weak) return result;
  }
  return f.status.size() > g.status.size() ? Comparison::strict : Comparison::weak;
}

}  // namespace artesian
